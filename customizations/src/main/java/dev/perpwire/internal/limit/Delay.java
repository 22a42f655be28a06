package dev.perpwire.internal.limit;

import java.time.Duration;
import java.util.Set;

/**
 * A time in which requests must not leave.
 *
 * @param kinds only requests that spend one of these are held up; if empty, all are
 * @param ban whether the venue has banned us, so that waiting is not worth it
 */
public record Delay(Duration length, Set<Limit.Kind> kinds, boolean ban) {
  public boolean appliesTo(Charge charge) {
    for (Limit.Kind kind : kinds) {
      if (charge.cost(kind) > 0) {
        return true;
      }
    }
    return kinds.isEmpty();
  }
}
