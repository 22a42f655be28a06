package dev.perpwire.redis;

import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names under which Redis keeps pauses: a ban, a pause of all calls, or a kind of limit. */
final class PauseScopes {
  private static final String BAN = "BAN";
  private static final String ALL = "ALL";

  private PauseScopes() {}

  /** Their lengths in milliseconds, rounded up. */
  static Map<String, Long> encode(List<Delay> pauses) {
    Map<String, Long> scopes = new HashMap<>();
    for (Delay pause : pauses) {
      long millis = pause.length().plusNanos(999_999).toMillis();
      if (pause.kinds().isEmpty()) {
        scopes.merge(pause.ban() ? BAN : ALL, millis, Math::max);
      }
      pause.kinds().forEach(kind -> scopes.merge(kind.name(), millis, Math::max));
    }
    return scopes;
  }

  static Delay decode(String scope, long millis) {
    Set<Limit.Kind> kinds =
        scope.equals(BAN) || scope.equals(ALL) ? Set.of() : Set.of(Limit.Kind.valueOf(scope));
    return new Delay(Duration.ofMillis(millis), kinds, scope.equals(BAN));
  }
}
