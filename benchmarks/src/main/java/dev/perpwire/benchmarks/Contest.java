package dev.perpwire.benchmarks;

import dev.perpwire.internal.crypto.Eip712Benchmark;
import dev.perpwire.internal.crypto.StarkBenchmark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Two sides, {@code ours} and {@code peer}, that do the same work. */
record Contest(String key, String peer, Fork fork) {
  static final List<Contest> ALL =
      List.of(
          new Contest("eip712-order", "web3j", new Jmh(Eip712Benchmark.class, 4, 2)),
          new Contest("stark-order", "textbook", new Jmh(StarkBenchmark.class, 2, 1)),
          new Contest("place-order", "bare OkHttp", new Jmh(PlaceOrderBenchmark.class, 13, 6)),
          new Contest(
              "place-order-paused",
              "bare OkHttp",
              new Jmh(PlaceOrderAfterPauseBenchmark.class, 1, 6)),
          new Contest("decode-orders", "Jackson", new Jmh(DecodeOrdersBenchmark.class, 2, 2)),
          new Contest("decode-klines", "Jackson", new Jmh(DecodeKlinesBenchmark.class, 2, 2)),
          new Contest("book-update", "XChange", new Jmh(BookUpdateBenchmark.class, 4, 2)),
          new Contest("shared-acquire", "Redis PING", new Jmh(SharedAcquireBenchmark.class, 10, 4)),
          new Contest("stream-latency", "bare OkHttp", (side, log) -> StreamLatency.fork(side)));

  private static final int ROUNDS = 3;
  private static final int ITERATIONS_A_SECOND = 4;
  private static final TimeValue ITERATION = TimeValue.milliseconds(1000 / ITERATIONS_A_SECOND);

  /** Measures one side in a fresh JVM, in microseconds. */
  interface Fork {
    Sample measure(String side, OutputFormat log) throws IOException, RunnerException;
  }

  /** Microseconds for one operation, in each iteration of each side. */
  record Result(Sample ours, Sample peer, Sample roundRatios) {
    double ratio() {
      return ours.median() / peer.median();
    }
  }

  /** The sides take turns, each in a JVM of its own, so that a slow spell falls on both. */
  Result run(OutputFormat log) throws IOException, RunnerException {
    List<Double> ours = new ArrayList<>();
    List<Double> peers = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Sample our = fork.measure("ours", log);
      Sample their = fork.measure("peer", log);
      ours.addAll(our.values());
      peers.addAll(their.values());
      ratios.add(our.median() / their.median());
    }
    return new Result(new Sample(ours), new Sample(peers), new Sample(ratios));
  }

  /**
   * A JMH class with a method for each side.
   *
   * @param warmUpSeconds enough for the JIT compiler to finish on two cores
   */
  private record Jmh(Class<?> benchmark, int warmUpSeconds, int measuredSeconds) implements Fork {
    @Override
    public Sample measure(String side, OutputFormat log) throws RunnerException {
      Options options =
          new OptionsBuilder()
              .include(Pattern.quote(benchmark.getName() + "." + side))
              .mode(Mode.AverageTime)
              .timeUnit(TimeUnit.MICROSECONDS)
              .forks(1)
              .jvmArgs("-Xms512m", "-Xmx512m")
              .warmupIterations(warmUpSeconds)
              .warmupTime(TimeValue.seconds(1))
              .measurementIterations(measuredSeconds * ITERATIONS_A_SECOND)
              .measurementTime(ITERATION)
              .shouldFailOnError(true)
              .build();
      return new Sample(
          new Runner(options, log)
              .runSingle().getBenchmarkResults().stream()
                  .flatMap(fork -> fork.getIterationResults().stream())
                  .map(iteration -> iteration.getPrimaryResult().getScore())
                  .toList());
    }
  }
}
