package dev.perpwire.redis;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.http.Stage;
import dev.perpwire.internal.limit.Budget;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Terms;
import dev.perpwire.internal.limit.Throttle;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.internal.system.SystemScheduler;
import dev.perpwire.internal.wire.Operation;
import io.lettuce.core.api.async.RedisAsyncCommands;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import okhttp3.Request;

/** A Redis server, and the rate-limit layer of a client that pays from it and sends nothing. */
public final class SharedPayments implements AutoCloseable {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final Request UNSENT = new Request.Builder().url("http://127.0.0.1/").build();

  /** A slow spell must be measured, not answered from the local share. */
  private static final Timing NEVER_LOCAL =
      new Timing(MINUTE, MINUTE, Timing.STANDARD.heartbeat(), MINUTE, Duration.ZERO);

  /** Windows so long that Redis's count can be checked at the end. */
  private static final List<Limit> LIMITS =
      List.of(
          new Limit(Limit.Kind.WEIGHT, 1_000_000_000, Limit.LONGEST_WINDOW),
          new Limit(Limit.Kind.ORDERS, 1_000_000_000, Limit.LONGEST_WINDOW));

  @SuppressWarnings("NullAway") // The layer reads only its costs.
  private static final Operation<?, Void> ORDER =
      new Operation<>("placeOrder", 1, true, false, true, false, null, null, null);

  private static final Stage NO_VENUE =
      new Stage() {
        @Override
        @SuppressWarnings("NullAway") // The only value of Void.
        public <R> CompletableFuture<R> send(
            CallContext context, Operation<?, R> operation, Request request) {
          return completedFuture(null);
        }
      };

  private final TestRedis server = new TestRedis();
  private final List<RedisBudgets> processes = new ArrayList<>();
  private final CallRunner runner =
      new CallRunner(new SystemScheduler("perpwire"), SystemPlatform.CLOCK, SystemPlatform.RANDOM);
  private final RedisAsyncCommands<String, String> commands;
  private final SharedCounters counters;
  private final Throttle throttle;
  private long payments;

  public SharedPayments() {
    RedisBudgets redis = RedisBudgets.connect(server.url(), NEVER_LOCAL);
    processes.add(redis);
    counters = redis.counters("measured");
    Budget budget = new Budget(Map.of(), 0, counters);
    redis.join(counters);
    budget.adopt(LIMITS);
    ServerClock clock = new ServerClock(Clock.systemUTC());
    clock.set(System.currentTimeMillis(), Duration.ZERO);
    throttle = new Throttle(budget, MINUTE, clock, Limit.Kind.WEIGHT, code -> false, NO_VENUE);
    commands = requireNonNull(redis.link().current()).commands();
  }

  /** Pays an order's weight and count, as a blocking call does. */
  public void pay() {
    runner.blocking(this::order);
  }

  /** Starts so many payments at once, and waits for them all. */
  public void burst(int size) {
    List<CompletableFuture<Void>> calls = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      calls.add(runner.background(this::order));
    }
    calls.forEach(CompletableFuture::join);
  }

  private CompletableFuture<Void> order(CallContext context) {
    payments++;
    return throttle.send(context.withRank(Rank.ORDER), ORDER, UNSENT);
  }

  /** On the connection that payments use. */
  public String ping() {
    return commands.ping().toCompletableFuture().join();
  }

  /** Adds a process that shares so many further budgets, and makes no calls. */
  public void addIdleProcess(int budgets) {
    RedisBudgets redis = RedisBudgets.connect(server.url(), NEVER_LOCAL);
    processes.add(redis);
    for (int i = 0; i < budgets; i++) {
      SharedCounters idle = redis.counters("idle-" + i);
      idle.setTerms(new Terms(LIMITS, Set.of(), 0));
      redis.join(idle);
    }
  }

  /** The processor time that the server has used, in the kernel too. */
  public double serverMicros() {
    String info = commands.info("cpu").toCompletableFuture().join();
    return Pattern.compile("used_cpu_(?:sys|user):([\\d.]+)")
        .matcher(info)
        .results()
        .mapToDouble(seconds -> Double.parseDouble(seconds.group(1)) * 1e6)
        .sum();
  }

  public long bytesOfAnIdleBudget() {
    return commands.memoryUsage(RedisAddress.key("idle-0")).toCompletableFuture().join();
  }

  /** Fails unless Redis has counted every payment against both limits. */
  @Override
  public void close() {
    SharedState state;
    synchronized (counters.copy) {
      state = requireNonNull(counters.copy.heard());
    }
    processes.forEach(RedisBudgets::close);
    runner.close();
    server.close();
    List<Long> counted = state.windows().values().stream().map(SharedState.Window::spent).toList();
    if (!counted.equals(List.of(payments, payments))) {
      throw new IllegalStateException("Redis counted " + counted + " of " + payments + " payments");
    }
  }
}
