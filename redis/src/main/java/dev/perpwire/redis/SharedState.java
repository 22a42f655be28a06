package dev.perpwire.redis;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.perpwire.internal.limit.Limit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A budget as budget.lua tells it. Times are milliseconds on Redis's clock.
 *
 * @param epoch when Redis began this record. Another one means that it has lost something
 * @param revision rises with every write
 * @param changes rises with every write that does more than spend
 * @param processes how many share it, the absent included
 * @param closing how many orders of a window only closing orders may use
 * @param pauses when each ends, by {@link PauseScopes}
 */
record SharedState(
    long epoch,
    long revision,
    long changes,
    long now,
    int processes,
    int closing,
    Map<String, Window> windows,
    Map<String, Long> pauses) {
  private static final Gson GSON = new Gson();

  /** Null if the text is empty or no state. */
  static @Nullable SharedState read(String json) {
    try {
      return GSON.fromJson(json, SharedState.class);
    } catch (JsonParseException e) {
      return null;
    }
  }

  /** With the time, the revision, and then the id, count and end of each window. */
  SharedState withCounts(List<?> counts) {
    Map<String, Window> next = new HashMap<>();
    for (int i = 2; i < counts.size(); i += 3) {
      String id = (String) counts.get(i);
      Window old = requireNonNull(windows.get(id));
      long spent = (Long) counts.get(i + 1);
      long endsAt = (Long) counts.get(i + 2);
      next.put(id, new Window(old.kind, old.length, old.amount, old.disputed, spent, endsAt));
    }
    return new SharedState(
        epoch,
        (Long) counts.get(1),
        changes,
        (Long) counts.get(0),
        processes,
        closing,
        next,
        pauses);
  }

  /**
   * The count of one limit.
   *
   * @param amount 0 if no process has this limit any longer
   * @param disputed whether some process would allow more
   */
  record Window(
      Limit.Kind kind, long length, int amount, boolean disputed, long spent, long endsAt) {
    @Nullable Limit limit() {
      return amount == 0 ? null : new Limit(kind, amount, Duration.ofMillis(length));
    }
  }
}
