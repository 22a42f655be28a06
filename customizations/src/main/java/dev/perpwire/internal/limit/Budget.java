package dev.perpwire.internal.limit;

import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.wire.Operation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What is left to spend on one key, and any pause that the venue has asked for. Thread-safe. */
public final class Budget {
  /** Why a call cannot go yet. */
  record Delay(Duration length, boolean ban) {}

  private final Set<Limit.Kind> chosenKinds;
  private final List<Window> windows = new ArrayList<>();
  private boolean seeded;
  private @Nullable Long serverMillisAtNanoZero;
  private @Nullable Long pausedUntilNanos;
  private @Nullable Long bannedUntilNanos;

  /** The limits that the user chose replace the venue's of the same kind. */
  public Budget(Map<Limit.Kind, List<Limit>> chosen) {
    chosenKinds = chosen.keySet();
    chosen.values().forEach(limits -> limits.forEach(limit -> windows.add(new Window(limit))));
  }

  public boolean followsVenue() {
    return chosenKinds.size() < Limit.Kind.values().length;
  }

  /** The time in which the tightest limit on requests grants a weight of one. */
  public synchronized Duration timePerWeight() {
    return windows.stream()
        .map(Window::limit)
        .filter(limit -> limit.kind() == Limit.Kind.WEIGHT)
        .map(limit -> limit.window().dividedBy(limit.amount()))
        .max(Comparator.naturalOrder())
        .orElse(Duration.ZERO);
  }

  /** Sets the limits to go by until the venue has published its own. */
  public synchronized void seed(List<Limit> cautious) {
    if (!seeded) {
      seeded = true;
      adopt(cautious);
    }
  }

  /** Takes over the venue's limits. What has been spent stays spent. */
  public synchronized void adopt(List<Limit> published) {
    List<Limit> limits =
        published.stream().filter(limit -> !chosenKinds.contains(limit.kind())).toList();
    List<Window> before = List.copyOf(windows);
    windows.removeIf(
        window ->
            !limits.contains(window.limit())
                && limits.stream().anyMatch(limit -> limit.kind() == window.limit().kind()));
    for (Limit limit : limits) {
      if (windows.stream().noneMatch(window -> window.limit().equals(limit))) {
        windows.add(
            before.stream()
                .filter(window -> window.limit().kind() == limit.kind())
                .min(Comparator.comparing(window -> window.limit().window()))
                .map(window -> window.succeededBy(limit))
                .orElseGet(() -> new Window(limit)));
      }
    }
  }

  /** Pays for a call and returns null, or pays nothing and says how long to wait. */
  synchronized @Nullable Delay begin(Operation<?, ?> operation, ServerClock clock, long nanoTime) {
    long serverMillis = serverMillis(clock, nanoTime);
    if (bannedUntilNanos != null && bannedUntilNanos - nanoTime > 0) {
      return new Delay(Duration.ofNanos(bannedUntilNanos - nanoTime), true);
    }
    long waitNanos = pausedUntilNanos == null ? 0 : pausedUntilNanos - nanoTime;
    for (Window window : windows) {
      window.advanceTo(serverMillis);
      long millis = window.millisUntilAffordable(cost(operation, window));
      waitNanos = Math.max(waitNanos, TimeUnit.MILLISECONDS.toNanos(millis));
    }
    if (waitNanos > 0) {
      return new Delay(Duration.ofNanos(waitNanos), false);
    }
    windows.forEach(window -> window.begin(cost(operation, window)));
    return null;
  }

  synchronized void end(Operation<?, ?> operation, ServerClock clock, long nanoTime) {
    long serverMillis = serverMillis(clock, nanoTime);
    for (Window window : windows) {
      window.advanceTo(serverMillis);
      window.end(cost(operation, window));
    }
  }

  synchronized void pauseUntil(long nanoTime) {
    if (pausedUntilNanos == null || nanoTime - pausedUntilNanos > 0) {
      pausedUntilNanos = nanoTime;
    }
  }

  synchronized void banUntil(long nanoTime) {
    if (bannedUntilNanos == null || nanoTime - bannedUntilNanos > 0) {
      bannedUntilNanos = nanoTime;
    }
  }

  /** Believes the venue that the shortest window of this kind is spent. */
  synchronized void exhaust(Limit.Kind kind) {
    windows.stream()
        .filter(window -> window.limit().kind() == kind)
        .min(Comparator.comparing(window -> window.limit().window()))
        .ifPresent(Window::exhaust);
  }

  /** A client that has yet to ask the time must not turn the windows of those that have. */
  private long serverMillis(ServerClock clock, long nanoTime) {
    long monotonicMillis = TimeUnit.NANOSECONDS.toMillis(nanoTime);
    if (clock.isMeasured()) {
      serverMillisAtNanoZero = clock.millis() - monotonicMillis;
    }
    return serverMillisAtNanoZero == null
        ? clock.millis()
        : serverMillisAtNanoZero + monotonicMillis;
  }

  private static int cost(Operation<?, ?> operation, Window window) {
    if (window.limit().kind() == Limit.Kind.WEIGHT) {
      return operation.weight();
    }
    return operation.spendsOrder() ? 1 : 0;
  }
}
