package dev.perpwire.redis;

import static java.util.Objects.requireNonNull;

import dev.perpwire.RateBudget;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.platform.Tasks;
import dev.perpwire.internal.system.SystemScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/**
 * Rate budgets that several processes share through one Redis server. Thread-safe; one instance
 * serves any number of budgets.
 *
 * <p>While Redis is down or slow, each process spends at most half of an equal part of each budget,
 * and its cancels are not held to that. Sharing resumes by itself.
 */
public final class RedisBudgets implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_.:/-]{1,128}");

  private final Timing timing;
  private final Scheduler scheduler = new SystemScheduler("perpwire-redis");

  /** Neither a paid call nor a logger may run on the Redis client's event loop. */
  private final Tasks tasks = new Tasks(scheduler);

  private final RedisLink link;
  private final List<Reporter> reporters = new ArrayList<>();
  private boolean closed;

  private RedisBudgets(RedisAddress address, Timing timing) {
    this.timing = timing;
    link = new RedisLink(address, timing, tasks);
  }

  /**
   * Connects to {@code redis://[[user]:password@]host[:port][/database]}, or with TLS to {@code
   * rediss://...}. A server that cannot be reached is no error, since a bot must be able to start
   * and cancel without it: it is tried again in the background.
   *
   * @throws IllegalArgumentException if the URL is malformed
   * @throws IllegalStateException if the server refuses the password or the database, has a
   *     certificate that is not trusted, or demands one from the client
   */
  public static RedisBudgets connect(String url) {
    return connect(url, Timing.STANDARD);
  }

  static RedisBudgets connect(String url, Timing timing) {
    RedisBudgets budgets = new RedisBudgets(RedisAddress.parse(requireNonNull(url, "url")), timing);
    try {
      budgets.link.open();
      return budgets;
    } catch (RuntimeException refused) {
      budgets.close();
      throw refused;
    }
  }

  /**
   * A budget with the limits of {@code limits}, from which everyone who shares the same name pays.
   * Call it once for each API key, and give the result to all of this process's clients on that
   * key. It blocks until Redis has answered or failed to, for a few seconds at most.
   *
   * @param name up to 128 letters, digits and {@code _.:/-}. It is stored and logged, so do not use
   *     the API key itself
   * @param limits is left as it is, and stays a budget of this process alone
   * @throws IllegalArgumentException if the name is malformed, or {@code limits} is shared already
   * @throws IllegalStateException if this has been closed
   */
  public RateBudget share(String name, RateBudget limits) {
    requireNonNull(limits, "limits");
    SharedCounters counters = counters(name);
    RateBudget shared = limits.sharedThrough(counters);
    join(counters);
    return shared;
  }

  SharedCounters counters(String name) {
    if (!NAME.matcher(requireNonNull(name, "name")).matches()) {
      throw new IllegalArgumentException("name must be 1 to 128 letters, digits and _.:/-");
    }
    return new SharedCounters(name, link.address(), timing, tasks);
  }

  void join(SharedCounters counters) {
    Reporter reporter = counters.reporter;
    synchronized (this) {
      if (closed) {
        throw new IllegalStateException("These budgets have been closed");
      }
      reporters.add(reporter);
      link.add(reporter);
    }
    scheduler.awaitUnlessInterrupted(
        reporter.start(), timing.connection().plus(timing.gathering()));
  }

  RedisLink link() {
    return link;
  }

  /**
   * Leaves every budget, and frees the connections and threads. Close the clients first: one that
   * is still in use goes on as if Redis were down.
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    List<CompletableFuture<?>> departures = new ArrayList<>();
    reporters.forEach(reporter -> departures.add(reporter.leave()));
    scheduler.awaitUnlessInterrupted(Futures.allEnded(departures), timing.answer());
    link.close();
    tasks.close();
    scheduler.close();
  }

  /** Names the server without its password. */
  @Override
  public String toString() {
    return "RedisBudgets[" + link.address() + "]";
  }
}
