package dev.perpwire.benchmarks;

import dev.perpwire.redis.SharedPayments;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Bursts of payments from a shared budget, and what sharing costs the Redis server. */
final class SharedLoad {
  private static final int PAYMENTS = 30_000;
  private static final int BURSTS = 21;
  private static final int IDLE_PROCESSES = 4;
  private static final int IDLE_BUDGETS = 100;
  private static final Duration IDLE_TIME = Duration.ofSeconds(5);

  private SharedLoad() {}

  static void report() {
    try (SharedPayments payments = new SharedPayments()) {
      double before = payments.serverMicros();
      for (int i = 0; i < PAYMENTS; i++) { // It also warms the JVM up.
        payments.pay();
      }
      double perPayment = (payments.serverMicros() - before) / PAYMENTS;

      Table bursts = new Table("%-8s %8s %16s", "Burst", "ms", "us per payment");
      for (int size : List.of(50, 200, 800)) {
        double micros =
            new Sample(Stream.generate(() -> burst(payments, size)).limit(BURSTS).toList())
                .median();
        bursts.row(size, Table.number(micros / 1e3, 1), Table.number(micros / size, 0));
      }

      Table server = new Table("%-44s %8s", "Redis's cost", "");
      server.row("A payment, us of CPU", Table.number(perPayment, 0));
      server.row("A heartbeat among four processes, us of CPU", Table.number(idle(payments), 0));
      server.row("A budget of four processes, bytes", payments.bytesOfAnIdleBudget());
    }
  }

  private static double burst(SharedPayments payments, int size) {
    long start = System.nanoTime();
    payments.burst(size);
    return (System.nanoTime() - start) / 1e3;
  }

  /** Each process sends one heartbeat a second for each budget. */
  private static double idle(SharedPayments payments) {
    for (int i = 0; i < IDLE_PROCESSES; i++) {
      payments.addIdleProcess(IDLE_BUDGETS);
    }
    double before = payments.serverMicros();
    long start = System.nanoTime();
    while (System.nanoTime() - start < IDLE_TIME.toNanos()) {
      LockSupport.parkNanos(10_000_000);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return (payments.serverMicros() - before) / (seconds * IDLE_PROCESSES * IDLE_BUDGETS);
  }
}
