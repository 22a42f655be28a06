package dev.perpwire.cli.internal.paper;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A REST read that is made again and again, one at a time, by whoever calls {@link #tick}. */
final class RepeatedRead<T> {
  private final long pauseNanos;
  private final Supplier<CompletableFuture<T>> read;
  private final Consumer<T> use;
  private @Nullable CompletableFuture<T> underWay;
  private long dueAt;
  private OptionalLong answeredAt = OptionalLong.empty();
  private String lastFailure = "no answer yet";

  RepeatedRead(Duration pause, Supplier<CompletableFuture<T>> read, Consumer<T> use, long now) {
    pauseNanos = pause.toNanos();
    this.read = read;
    this.use = use;
    dueAt = now;
  }

  void tick(long now) {
    if (underWay != null && underWay.isDone()) {
      try {
        use.accept(underWay.join());
        answeredAt = OptionalLong.of(now);
        lastFailure = "no answer";
      } catch (CompletionException e) {
        lastFailure = String.valueOf(requireNonNullElse(e.getCause(), e).getMessage());
      } catch (IllegalArgumentException unfit) {
        lastFailure = String.valueOf(unfit.getMessage());
      }
      underWay = null;
      dueAt = now + pauseNanos;
    }
    if (underWay == null && now - dueAt >= 0) {
      underWay = read.get();
    }
  }

  /** Why there is no answer, if none has ever come or the next is later than allowed. */
  Optional<String> overdue(Duration allowed, long now) {
    boolean inTime =
        answeredAt.isPresent() && now - answeredAt.getAsLong() <= pauseNanos + allowed.toNanos();
    return inTime ? Optional.empty() : Optional.of(lastFailure);
  }
}
