package dev.perpwire.internal.limit;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A time in which requests must not leave.
 *
 * @param kinds only requests that spend one of these are held up; if empty, all are
 * @param ban whether the venue has banned us, so that waiting is not worth it
 */
public record Delay(Duration length, Set<Limit.Kind> kinds, boolean ban) {
  /** The wait for the next window of a limit. */
  public static Delay untilTurn(Limit.Kind kind, long millis) {
    return new Delay(Duration.ofMillis(millis), Set.of(kind), false);
  }

  /** This one, unless the other is a ban or at least as long. */
  public Delay orLonger(@Nullable Delay other) {
    return other != null && (other.ban || other.length.compareTo(length) >= 0) ? other : this;
  }

  public boolean appliesTo(Charge charge) {
    for (Limit.Kind kind : kinds) {
      if (charge.cost(kind) > 0) {
        return true;
      }
    }
    return kinds.isEmpty();
  }
}
