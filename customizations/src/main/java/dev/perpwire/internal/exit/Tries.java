package dev.perpwire.internal.exit;

import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Rank;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One request that is sent until it works: one try at a time, with growing pauses. */
final class Tries {
  /** How long others wait for a request that would save them work. */
  static final Duration BRIEFLY = Duration.ofSeconds(1);

  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(50);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

  private final Driver driver;
  private long begunAt = Driver.NEVER;
  private long endedAt = Driver.NEVER;
  private long notBefore;
  private int fruitless;
  private @Nullable PerpwireException failure;

  Tries(Driver driver) {
    this.driver = driver;
  }

  boolean isDue() {
    return !isUnderWay() && driver.hasCome(notBefore);
  }

  boolean isUnderWay() {
    return begunAt > endedAt;
  }

  /** Under way, and not so slow that others should stop waiting for it. */
  boolean isWorthWaitingFor() {
    return isUnderWay() && !driver.hasPassed(BRIEFLY, begunAt);
  }

  long begunAt() {
    return begunAt;
  }

  long endedAt() {
    return endedAt;
  }

  boolean hasEndedOnce() {
    return endedAt != Driver.NEVER;
  }

  /** How many tries in a row have achieved nothing. */
  int fruitless() {
    return fruitless;
  }

  /** That of the last try which has ended. */
  Optional<PerpwireException> failure() {
    return Optional.ofNullable(failure);
  }

  <T> void send(
      Rank rank, Function<CallContext, CompletableFuture<T>> request, Consumer<T> onReply) {
    send(rank, request, onReply, cause -> {});
  }

  <T> void send(
      Rank rank,
      Function<CallContext, CompletableFuture<T>> request,
      Consumer<T> onReply,
      Consumer<PerpwireException> onFailure) {
    begin();
    driver.send(
        rank,
        request,
        reply -> {
          answered();
          onReply.accept(reply);
        },
        cause -> {
          failed(cause);
          onFailure.accept(cause);
        });
  }

  void begin() {
    begunAt = driver.now();
  }

  void answered() {
    endedAt = driver.now();
    failure = null;
  }

  void failed(PerpwireException cause) {
    endedAt = driver.now();
    failure = cause;
    if (cause instanceof RateLimitException limit) {
      // It says nothing of this request, which should be the first to leave afterwards.
      Duration wait = limit.retryAfter().orElse(BRIEFLY);
      pause(Durations.max(SHORTEST_PAUSE, Durations.min(wait, LONGEST_PAUSE)));
    } else {
      backOff();
    }
  }

  /** Counts the last try as fruitless. */
  void backOff() {
    pause(driver.backoff(++fruitless));
  }

  void pause(Duration pause) {
    notBefore = driver.after(pause);
  }

  void startAfresh() {
    fruitless = 0;
    notBefore = 0;
  }
}
