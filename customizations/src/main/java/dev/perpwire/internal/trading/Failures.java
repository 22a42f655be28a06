package dev.perpwire.internal.trading;

import dev.perpwire.ClockSkewException;
import dev.perpwire.ConnectionException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Futures;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sorts failures for the calls that carry on after them. */
public final class Failures {
  private Failures() {}

  /** Whether the same request may well succeed a little later. */
  public static boolean mayPass(PerpwireException failure) {
    return failure instanceof ConnectionException
        || failure instanceof OutcomeUnknownException
        || failure instanceof UnavailableException
        || failure instanceof ClockSkewException
        || (failure instanceof RateLimitException limit && !limit.isBan())
        // Broken JSON may pass; a wrong shape will not.
        || (failure instanceof UnreadableReplyException && failure.getCause() != null);
  }

  /**
   * Hands the step's value or its failure over. Anything but a venue's failure is a bug: thrown.
   */
  public static <T> CompletableFuture<Void> either(
      CompletableFuture<T> step, Consumer<T> onValue, Consumer<PerpwireException> onFailure) {
    return Futures.catching(
        step.thenAccept(onValue),
        PerpwireException.class,
        failure -> {
          onFailure.accept(failure);
          return Futures.done();
        });
  }

  /** Adds to a step's failure what an earlier step of the same call has changed. */
  static <T> CompletableFuture<T> noting(String sentence, Supplier<CompletableFuture<T>> step) {
    return Futures.catching(
        Futures.attempt(step),
        PerpwireException.class,
        failure -> {
          failure.addNote(sentence);
          throw failure;
        });
  }

  public static OutcomeUnknownException unknown(String summary, @Nullable String clientOrderId) {
    return new OutcomeUnknownException(Failure.of(summary), clientOrderId, List.of());
  }
}
