package dev.perpwire.benchmarks;

import dev.perpwire.redis.SharedPayments;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Pays for an order from a budget in Redis. The peer is the least that a round trip can cost. */
@State(Scope.Thread)
public class SharedAcquireBenchmark {
  private final SharedPayments payments = new SharedPayments();

  @Benchmark
  public void ours() {
    payments.pay();
  }

  @Benchmark
  public String peer() {
    return payments.ping();
  }

  @TearDown
  public void close() {
    payments.close();
  }
}
