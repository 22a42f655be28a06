package dev.perpwire.redis;

import dev.perpwire.internal.limit.Terms;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Says once what an operator should know of a budget. It is called with the budget's lock held, so
 * it writes on other threads: a slow appender must not hold up a cancel.
 */
final class SharingLog {
  private static final Logger LOG = LoggerFactory.getLogger(RedisBudgets.class);
  private static final Duration USUAL_WINDOW = Duration.ofMinutes(1);

  private final String subject;
  private final Executor threads;
  private boolean isOutageKnown;
  private Set<String> disputes = Set.of();

  SharingLog(String name, RedisAddress address, Executor threads) {
    subject = "Rate budget '" + name + "' at " + address;
    this.threads = threads;
  }

  void outage(String reason, int parts) {
    if (!isOutageKnown) {
      isOutageKnown = true;
      warn(
          "Redis cannot be used (%s). Until it can, this process keeps to 1/%d of the budget"
              .formatted(reason, parts));
    }
  }

  /** There are no threads left by then. */
  void usedAfterClose(int parts) {
    if (!isOutageKnown) {
      isOutageKnown = true;
      LOG.warn("{}: it was closed, so this process keeps to 1/{} of the budget", subject, parts);
    }
  }

  void resumed() {
    if (isOutageKnown) {
      isOutageKnown = false;
      inform("sharing has resumed");
    }
  }

  void lostCounts() {
    String text = "Redis has lost its counts. The running processes restore them from memory";
    if (isOutageKnown) {
      inform(text);
    } else {
      warn(text);
    }
  }

  /** A first start cannot be told from a restart that no process has survived. */
  void foundNoRecord(@Nullable Duration uptime) {
    if (uptime != null && uptime.compareTo(USUAL_WINDOW) < 0) {
      warn("Redis has just started and has no record of it. Anything spent before is not counted");
    }
  }

  void compareLimits(SharedState state, Terms own) {
    Set<String> found = new TreeSet<>();
    for (SharedState.Window window : state.windows().values()) {
      if (window.disputed()) {
        found.add("%s %d per %d ms".formatted(window.kind(), window.amount(), window.length()));
      }
    }
    if (!own.limits().isEmpty() && state.closing() > own.closingOrders()) {
      found.add(state.closing() + " orders kept for closing");
    }
    if (!disputes.containsAll(found)) {
      warn("its processes disagree about the limits, so the stricter apply: " + found);
    }
    disputes = found;
  }

  private void warn(String text) {
    threads.execute(() -> LOG.warn("{}: {}", subject, text));
  }

  private void inform(String text) {
    threads.execute(() -> LOG.info("{}: {}", subject, text));
  }
}
