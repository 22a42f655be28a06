package dev.perpwire.internal.limit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pauses and bans that the venue has asked for, on monotonic time. Not thread-safe. */
public final class Pauses {
  private record Pause(Delay delay, long untilNanos) {
    boolean outlasts(Pause other) {
      return delay.ban() == other.delay.ban()
          && delay.kinds().equals(other.delay.kinds())
          && untilNanos - other.untilNanos >= 0;
    }

    Delay left(long nanos) {
      return new Delay(Duration.ofNanos(untilNanos - nanos), delay.kinds(), delay.ban());
    }
  }

  private final List<Pause> pauses = new ArrayList<>();

  /** It does not shorten an earlier pause. */
  public void add(Delay delay, long nanos) {
    Pause added = new Pause(delay, nanos + delay.length().toNanos());
    if (pauses.stream().noneMatch(pause -> pause.outlasts(added))) {
      pauses.removeIf(added::outlasts);
      pauses.add(added);
    }
  }

  /** What is left of each. */
  public List<Delay> left(long nanos) {
    pauses.removeIf(pause -> pause.untilNanos() - nanos <= 0);
    return pauses.stream().map(pause -> pause.left(nanos)).toList();
  }

  /** What is left of the longest ban that holds this charge up, or else of the longest pause. */
  public @Nullable Delay holding(Charge charge, long nanos) {
    if (pauses.isEmpty()) {
      return null;
    }
    return left(nanos).stream()
        .filter(delay -> delay.appliesTo(charge))
        .max(Comparator.comparing(Delay::ban).thenComparing(Delay::length))
        .orElse(null);
  }
}
