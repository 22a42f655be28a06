package dev.perpwire.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Counters in this process. */
public final class LocalCounters implements Counters {
  private final Pauses pauses = new Pauses();
  private List<Window> windows = List.of();

  @Override
  public synchronized void setTerms(Terms terms) {
    List<Window> next = new ArrayList<>();
    for (Limit limit : terms.limits()) {
      Window before = closestTo(limit.kind(), limit.window());
      next.add(before == null ? new Window(limit) : before.succeededBy(limit));
    }
    windows = next;
  }

  @Override
  public synchronized CompletableFuture<Optional<Delay>> pay(Charge charge, Moment now) {
    Delay delay = pauses.holding(charge, now.nanos());
    for (Window window : windows) {
      window.advanceTo(now);
      if (!window.affords(charge)) {
        delay = Delay.untilTurn(window.limit().kind(), window.millisLeft()).orLonger(delay);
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
      window.advanceTo(now);
      window.finish(charge);
    }
  }

  @Override
  public synchronized void refund(Charge charge, Moment now) {
    for (Window window : windows) {
      window.advanceTo(now);
      window.refund(charge);
    }
  }

  @Override
  public synchronized Standing standing(Moment now) {
    windows.forEach(window -> window.advanceTo(now));
    return new Standing(windows.stream().map(Window::count).toList(), pauses.left(now.nanos()));
  }

  @Override
  public synchronized void pause(Delay pause, Moment now) {
    pauses.add(pause, now.nanos());
  }

  @Override
  public synchronized void exhaust(Limit.Kind kind, Moment now) {
    Window shortest = closestTo(kind, Duration.ZERO);
    if (shortest != null) {
      shortest.advanceTo(now);
      shortest.exhaust();
    }
  }

  private @Nullable Window closestTo(Limit.Kind kind, Duration length) {
    return windows.stream()
        .filter(window -> window.limit().kind() == kind)
        .min(Comparator.comparing(window -> window.limit().window().minus(length).abs()))
        .orElse(null);
  }
}
