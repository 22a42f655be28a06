package dev.perpwire.benchmarks;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The same orders one at a time, as a bot sends them: threads are asleep and caches are cold. */
@State(Scope.Thread)
public class PlaceOrderAfterPauseBenchmark extends PlaceOrderBenchmark {
  private static final int WARM_UP_ORDERS = 150_000;
  private static final long PAUSE_MILLIS = 20;

  /** Paused orders alone would never get the code compiled. */
  @Setup(Level.Trial)
  public void warmUp(BenchmarkParams run) {
    Runnable side = run.getBenchmark().endsWith("ours") ? this::ours : this::peer;
    for (int i = 0; i < WARM_UP_ORDERS; i++) {
      side.run();
    }
  }

  @Setup(Level.Invocation)
  public void pause() throws InterruptedException {
    Thread.sleep(PAUSE_MILLIS);
  }
}
