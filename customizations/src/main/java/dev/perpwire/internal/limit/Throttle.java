package dev.perpwire.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.RateLimitException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.http.Stage;
import dev.perpwire.internal.wire.Operation;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import okhttp3.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The layer that holds a call back until the budget allows it, and heeds 429 and 418. */
public final class Throttle implements Stage {
  private static final Logger LOG = LoggerFactory.getLogger(Throttle.class);
  private static final Duration UNSTATED_PAUSE = Duration.ofSeconds(1);
  private static final Duration SHORTEST_BAN = Duration.ofMinutes(2);

  private final Settings settings;
  private final Budget budget;
  private final ServerClock clock;
  private final Predicate<String> isOrderLimitCode;
  private final Stage next;

  public Throttle(
      Settings settings, ServerClock clock, Predicate<String> isOrderLimitCode, Stage next) {
    this.settings = settings;
    this.budget = settings.budget();
    this.clock = clock;
    this.isOrderLimitCode = isOrderLimitCode;
    this.next = next;
  }

  @Override
  public <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request) {
    Duration patience =
        context.atMost(operation.spendsOrder() ? settings.maxOrderWait() : settings.maxOtherWait());
    long deadline = context.nanoTime() + patience.toNanos();
    return Futures.repeat(() -> mustWait(context, operation, deadline))
        .thenCompose(paid -> sendPaid(context, operation, request));
  }

  private CompletableFuture<Boolean> mustWait(
      CallContext context, Operation<?, ?> operation, long deadline) {
    if (context.isAborted()) {
      throw context.aborted(); // Before it pays for a call that will not be made.
    }
    long now = context.nanoTime();
    Budget.Delay delay = budget.begin(operation, clock, now);
    if (delay == null) {
      return completedFuture(false);
    }
    if (delay.ban() || delay.length().toNanos() > deadline - now) {
      String reason = delay.ban() ? "the venue's ban lasts" : "the rate limit would hold it for";
      String summary =
          "%s was not sent: %s another %s ms"
              .formatted(operation.id(), reason, delay.length().toMillis());
      throw new RateLimitException(Failure.of(summary), delay.length(), delay.ban());
    }
    LOG.debug("{} waits {} ms for the rate limit", operation.id(), delay.length().toMillis());
    return context.sleep(delay.length()).thenApply(slept -> true);
  }

  private <R> CompletableFuture<R> sendPaid(
      CallContext context, Operation<?, R> operation, Request request) {
    return Futures.attempt(() -> next.send(context, operation, request))
        .whenComplete(
            (reply, failure) -> {
              budget.end(operation, clock, context.nanoTime());
              if (failure != null && Futures.unwrap(failure) instanceof RateLimitException limit) {
                heed(limit, context.nanoTime());
              }
            });
  }

  private void heed(RateLimitException refusal, long now) {
    if (refusal.isBan()) {
      budget.banUntil(now + refusal.retryAfter().orElse(SHORTEST_BAN).toNanos());
      return;
    }
    budget.pauseUntil(now + refusal.retryAfter().orElse(UNSTATED_PAUSE).toNanos());
    if (refusal.retryAfter().isEmpty()) {
      // Only the spent kind waits for its next window: too many orders must not block cancels.
      boolean orders = refusal.code().filter(isOrderLimitCode).isPresent();
      budget.exhaust(orders ? Limit.Kind.ORDERS : Limit.Kind.WEIGHT);
    }
  }
}
