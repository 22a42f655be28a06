package dev.perpwire.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.RateLimitException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Prepaid;
import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.http.Stage;
import dev.perpwire.internal.wire.Operation;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import okhttp3.Request;

/** The layer that holds a request back until the budget allows it, and heeds 429 and 418. */
public final class Throttle implements Stage {
  private static final Duration UNSTATED_PAUSE = Duration.ofSeconds(1);
  private static final Duration SHORTEST_BAN = Duration.ofMinutes(2);

  private final Duration maxWait;
  private final Budget budget;
  private final ServerClock clock;
  private final Limit.Kind publicPool;
  private final Predicate<String> isOrderLimitCode;
  private final Stage next;

  /** The weight of public operations counts against {@code publicPool}. */
  public Throttle(
      Budget budget,
      Duration maxWait,
      ServerClock clock,
      Limit.Kind publicPool,
      Predicate<String> isOrderLimitCode,
      Stage next) {
    this.budget = budget;
    this.maxWait = maxWait;
    this.clock = clock;
    this.publicPool = publicPool;
    this.isOrderLimitCode = isOrderLimitCode;
    this.next = next;
  }

  @Override
  public <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request) {
    if (context.isAborted()) {
      return failedFuture(context.aborted()); // Before it pays for a call that will not be made.
    }
    Charge charge =
        new Charge(
            context.rank(),
            operation.signed() && !operation.takesIdentity() ? Limit.Kind.WEIGHT : publicPool,
            operation.weight(),
            operation.spendsOrder(),
            budget.closingOrders);
    Supplier<Moment> now = () -> budget.now(clock, context.nanoTime());
    return pay(context, charge, now)
        .thenCompose(tooLong ->
            tooLong.isPresent()
                ? failedFuture(notSent(operation.id(), tooLong.get()))
                : Futures.attempt(() -> next.send(context, operation, request))
                    .whenComplete((reply, failure) -> {
                      finish(context, charge, now);
                      if (failure != null) {
                        heed(Futures.unwrap(failure), charge, now.get());
                      }
                    }));
  }

  /**
   * Waits until the budget has one order and this much weight, and then runs steps that can spend
   * them at once. What they leave is refunded.
   */
  public <T> CompletableFuture<T> prepaying(
      CallContext context, int weight, Function<Prepaid, CompletableFuture<T>> steps) {
    Prepaid earlier = context.prepaid();
    if (earlier != null && earlier.covers(new Prepaid.Cost(weight, true))) {
      return steps.apply(earlier);
    }
    Supplier<Moment> now = () -> budget.now(clock, context.nanoTime());
    return enter(context, charge(context, new Prepaid.Cost(weight, true)), now)
        .thenCompose(tooLong -> {
          if (tooLong.isPresent()) {
            throw notSent("The order", tooLong.get());
          }
          Prepaid prepaid = new Prepaid(weight);
          budget.queue.expectRefund();
          return Futures.attempt(() -> steps.apply(prepaid))
              .whenComplete((value, failure) -> {
                budget.counters.refund(charge(context, prepaid.takeRest()), now.get());
                budget.queue.refunded();
              });
        });
  }

  /** A request that was paid for ahead is free, but a pause or a ban still holds it up. */
  private CompletableFuture<Optional<Delay>> pay(
      CallContext context, Charge charge, Supplier<Moment> now) {
    Prepaid prepaid = context.prepaid();
    Prepaid.Cost cost = new Prepaid.Cost(charge.weight(), charge.isOrder());
    if (prepaid == null || charge.pool() != Limit.Kind.WEIGHT || !prepaid.covers(cost)) {
      return enter(context, charge, now);
    }
    return enter(context, charge(context, new Prepaid.Cost(0, false)), now)
        .thenCompose(tooLong ->
            tooLong.isPresent() || prepaid.take(cost)
                ? completedFuture(tooLong)
                : enter(context, charge, now));
  }

  /** An order's own deadline bounds its waits, unless the user has set a shorter limit on each. */
  private CompletableFuture<Optional<Delay>> enter(
      CallContext context, Charge charge, Supplier<Moment> now) {
    return budget.queue.enter(context, charge, context.atMost(maxWait), now);
  }

  private Charge charge(CallContext context, Prepaid.Cost cost) {
    return new Charge(
        context.rank(), Limit.Kind.WEIGHT, cost.weight(), cost.isOrder(), budget.closingOrders);
  }

  private void finish(CallContext context, Charge charge, Supplier<Moment> now) {
    Moment ended = now.get();
    Duration doubt = budget.untilCountedForCertain(ended, clock);
    if (doubt.isZero()) {
      budget.counters.finish(charge, ended);
    } else {
      Futures.whenDone(
          context.scheduler().after(doubt),
          (due, never) -> budget.counters.finish(charge, now.get()));
    }
  }

  private static RateLimitException notSent(String what, Delay delay) {
    String reason = delay.ban() ? "the venue's ban lasts" : "the rate limit would hold it for";
    String summary =
        "%s was not sent: %s another %s ms".formatted(what, reason, delay.length().toMillis());
    return new RateLimitException(Failure.of(summary), delay.length(), delay.ban());
  }

  private void heed(Throwable failure, Charge charge, Moment now) {
    if (!(failure instanceof RateLimitException refusal)) {
      return;
    }
    if (refusal.isBan()) {
      budget.counters.pause(
          new Delay(refusal.retryAfter().orElse(SHORTEST_BAN), Set.of(), true), now);
      budget.queue.liftHolds(); // Those that wait for the next window fail now.
      return;
    }
    // Where public reads are counted apart, too many of them must not block cancels.
    Set<Limit.Kind> paused =
        charge.pool() == Limit.Kind.PUBLIC_WEIGHT ? Set.of(charge.pool()) : Set.of();
    budget.counters.pause(
        new Delay(refusal.retryAfter().orElse(UNSTATED_PAUSE), paused, false), now);
    if (refusal.retryAfter().isEmpty()) {
      // Nor must too many orders: only the spent kind waits for its next window.
      boolean orders = refusal.code().filter(isOrderLimitCode).isPresent();
      budget.counters.exhaust(orders ? Limit.Kind.ORDERS : charge.pool(), now);
    }
  }
}
