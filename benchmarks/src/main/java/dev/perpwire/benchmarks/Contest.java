package dev.perpwire.benchmarks;

import dev.perpwire.internal.crypto.Eip712Benchmark;
import dev.perpwire.internal.crypto.StarkBenchmark;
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

/**
 * A JMH class whose methods {@code ours} and {@code peer} do the same work.
 *
 * @param warmUpSeconds enough for the JIT compiler to finish on two cores
 */
record Contest(
    String key, Class<?> benchmark, String peer, int warmUpSeconds, int measuredSeconds) {
  static final List<Contest> ALL =
      List.of(
          new Contest("eip712-order", Eip712Benchmark.class, "web3j", 4, 2),
          new Contest("stark-order", StarkBenchmark.class, "textbook", 2, 1),
          new Contest("place-order", PlaceOrderBenchmark.class, "bare OkHttp", 13, 6),
          new Contest(
              "place-order-paused", PlaceOrderAfterPauseBenchmark.class, "bare OkHttp", 1, 6),
          new Contest("shared-acquire", SharedAcquireBenchmark.class, "Redis PING", 10, 4),
          new Contest("decode-orders", DecodeOrdersBenchmark.class, "Jackson", 2, 2),
          new Contest("decode-klines", DecodeKlinesBenchmark.class, "Jackson", 2, 2));

  private static final int ROUNDS = 3;
  private static final int ITERATIONS_A_SECOND = 4;
  private static final TimeValue ITERATION = TimeValue.milliseconds(1000 / ITERATIONS_A_SECOND);

  /** Microseconds for one operation, in each iteration of each side. */
  record Result(Sample ours, Sample peer, Sample roundRatios) {
    double ratio() {
      return ours.median() / peer.median();
    }
  }

  /** The sides take turns, each in a JVM of its own, so that a slow spell falls on both. */
  Result run(OutputFormat log) throws RunnerException {
    List<Double> ours = new ArrayList<>();
    List<Double> peers = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Sample our = fork("ours", log);
      Sample their = fork("peer", log);
      ours.addAll(our.values());
      peers.addAll(their.values());
      ratios.add(our.median() / their.median());
    }
    return new Result(new Sample(ours), new Sample(peers), new Sample(ratios));
  }

  private Sample fork(String method, OutputFormat log) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method))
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
