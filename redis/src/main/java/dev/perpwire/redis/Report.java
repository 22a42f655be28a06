package dev.perpwire.redis;

import com.google.gson.Gson;
import dev.perpwire.internal.limit.Limit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a process tells budget.lua, as JSON. Times are milliseconds. Windows are keyed by {@link
 * Tally#id}, and pauses by {@link PauseScopes}.
 *
 * @param epoch the one in which the process last heard from Redis, or 0
 * @param changes how many it has heard of in that epoch
 * @param open the cost of its calls that are under way, {@code charge} included
 * @param spent what it has spent without asking
 * @param pauses how long the venue has just asked it to pause
 * @param profile comes with every heartbeat, and with {@code memory}
 */
record Report(
    String id,
    long epoch,
    long changes,
    Map<Limit.Kind, Long> open,
    @Nullable Cost charge,
    @Nullable List<Spent> spent,
    @Nullable Map<String, Long> pauses,
    @Nullable Profile profile,
    @Nullable Memory memory,
    boolean leaves) {
  private static final Gson GSON = new Gson();

  String toJson() {
    return GSON.toJson(this);
  }

  /**
   * A request that asks to be paid.
   *
   * @param opens whether it must leave the orders that are kept for closing
   */
  record Cost(Map<Limit.Kind, Integer> costs, int twentiethsToLeave, boolean opens) {}

  record Spent(Limit.Kind kind, long length, long cost) {}

  /**
   * The process as a member of the budget.
   *
   * @param server the run of Redis that it is talking to
   * @param offset how far it finds the venue's clock ahead of Redis's, once it has measured that
   */
  record Profile(
      Map<String, Stated> limits,
      int closing,
      long heartbeat,
      @Nullable String server,
      @Nullable Long offset) {}

  record Stated(Limit.Kind kind, long length, int amount, boolean provisional) {}

  /** What the process last heard, in case Redis has lost it. */
  record Memory(Map<String, Heard> windows, Map<String, Long> pauses, int processes) {}

  record Heard(long spent, long left) {}
}
