package dev.perpwire.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Counters in this process. */
public final class LocalCounters implements Counters {
  private record Pause(Delay delay, long untilNanos) {}

  private final List<Pause> pauses = new ArrayList<>();
  private List<Window> windows = List.of();

  @Override
  public synchronized void setLimits(List<Limit> limits) {
    List<Window> next = new ArrayList<>();
    for (Limit limit : limits) {
      Window before = closestTo(limit.kind(), limit.window());
      next.add(before == null ? new Window(limit) : before.succeededBy(limit));
    }
    windows = next;
  }

  @Override
  public synchronized CompletableFuture<Optional<Delay>> pay(Charge charge, Moment now) {
    Delay delay = pauses.isEmpty() ? null : pauseFor(charge, now);
    for (Window window : windows) {
      window.advanceTo(now.venueMillis());
      if (!window.affords(charge)) {
        Duration left = Duration.ofMillis(window.millisLeft());
        if (delay == null || (!delay.ban() && left.compareTo(delay.length()) > 0)) {
          delay = new Delay(left, Set.of(window.limit().kind()), false);
        }
      }
    }
    if (delay == null) {
      for (Window window : windows) {
        window.pay(charge);
      }
    }
    return completedFuture(Optional.ofNullable(delay));
  }

  @Override
  public synchronized void finish(Charge charge, Moment now) {
    for (Window window : windows) {
      window.advanceTo(now.venueMillis());
      window.finish(charge);
    }
  }

  @Override
  public synchronized void pause(Delay pause, Moment now) {
    pauses.add(new Pause(pause, now.nanos() + pause.length().toNanos()));
  }

  @Override
  public synchronized void exhaust(Limit.Kind kind, Moment now) {
    Window shortest = closestTo(kind, Duration.ZERO);
    if (shortest != null) {
      shortest.advanceTo(now.venueMillis());
      shortest.exhaust();
    }
  }

  /** What is left of the longest ban, or else of the longest pause. */
  private @Nullable Delay pauseFor(Charge charge, Moment now) {
    pauses.removeIf(pause -> pause.untilNanos() - now.nanos() <= 0);
    return pauses.stream()
        .filter(pause -> pause.delay().appliesTo(charge))
        .map(
            pause ->
                new Delay(
                    Duration.ofNanos(pause.untilNanos() - now.nanos()),
                    pause.delay().kinds(),
                    pause.delay().ban()))
        .max(Comparator.comparing(Delay::ban).thenComparing(Delay::length))
        .orElse(null);
  }

  private @Nullable Window closestTo(Limit.Kind kind, Duration length) {
    return windows.stream()
        .filter(window -> window.limit().kind() == kind)
        .min(Comparator.comparing(window -> window.limit().window().minus(length).abs()))
        .orElse(null);
  }
}
