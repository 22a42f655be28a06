package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.GiveUpRule;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import dev.perpwire.internal.stream.delivery.Recency;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Feeds from repeated REST reads, for a venue that pushes nothing. All polls of a client take
 * turns, so more feeds make each slower and never crowd out the client's other calls.
 */
public final class Poller implements Session.Part {
  /** Polls spend one part in this many of the budget. */
  private static final int BUDGET_PARTS = 3;

  private final Object lock = new Object();
  private final Map<String, Poll<?>> polls = new HashMap<>();
  private final StreamContext context;
  private final Duration maxAge;
  private long nextTurn;

  private Poller(StreamContext context) {
    this.context = context;
    maxAge = context.settings().maxAge(context.settings().pollInterval());
    nextTurn = context.nanoTime();
  }

  public static Poller of(Session session) {
    return session.part(Poller.class, () -> new Poller(StreamContext.of(session)));
  }

  /**
   * The results of {@code read}, which spends {@code weight} each time. Sources of one name share
   * the first one's read.
   */
  public <U> Source<U> source(
      String name, int weight, Function<CallContext, CompletableFuture<U>> read) {
    return new Source<>() {
      @Override
      @SuppressWarnings("unchecked") // A poll's name stands for the type of its results.
      <T> void attach(FeedKind<U, T> kind, QueuedFeed<T> feed) {
        synchronized (lock) {
          var poll = (Poll<U>) polls.computeIfAbsent(name, key -> new Poll<>(name, weight, read));
          if (poll.groups.add(update -> List.of(update), kind, feed)) {
            poll.takeTurn();
          }
          feed.onEnd(() -> poll.detach(feed));
        }
      }
    };
  }

  private final class Poll<U> implements Recency {
    private final FeedGroups<U> groups = new FeedGroups<>(this);
    private final RetryDelay retryDelay = RetryDelay.ofRequest(context.random());
    private final GiveUpRule giveUp = GiveUpRule.forMarketData(context);
    private final String name;
    private final int weight;
    private final Function<CallContext, CompletableFuture<U>> read;
    private Runnable callOff = () -> {};
    private volatile long asOf;

    Poll(String name, int weight, Function<CallContext, CompletableFuture<U>> read) {
      this.name = name;
      this.weight = weight;
      this.read = read;
    }

    @Override
    public long asOf() {
      return asOf;
    }

    @Override
    public boolean isOverdue(long now) {
      return now - asOf >= maxAge.toNanos();
    }

    void detach(QueuedFeed<?> feed) {
      synchronized (lock) {
        groups.remove(feed);
        if (groups.isEmpty()) {
          polls.remove(name, this);
          callOff.run();
        }
      }
    }

    void takeTurn() {
      long now = context.nanoTime();
      long wait = Math.max(0, nextTurn - now);
      Duration unit = context.session().settings().budget().timePerWeight();
      nextTurn = now + wait + unit.toNanos() * weight * BUDGET_PARTS;
      after(Duration.ofNanos(wait), this::ask);
    }

    private void ask() {
      long asked = context.nanoTime();
      callOff = context.call(read, update -> answered(update, asked), this::failed);
    }

    private void answered(U update, long asked) {
      synchronized (lock) {
        long now = context.nanoTime();
        retryDelay.working(now);
        giveUp.worked();
        checkAge();
        asOf = asked;
        if (!isOverdue(now)) {
          groups.accept(update, context); // After a fault, the next poll starts afresh anyway.
          after(maxAge.minusNanos(now - asked), this::checkAge);
        }
        after(context.settings().pollInterval(), this::takeTurn);
      }
    }

    private void checkAge() {
      if (groups.isAnyLive() && isOverdue(context.nanoTime())) {
        groups.interrupted(
            new UnavailableException(Failure.of("The poll of " + name + " is overdue")));
      }
    }

    private void failed(PerpwireException cause) {
      synchronized (lock) {
        if (giveUp.givesUpAfter(cause)) {
          groups.fail(cause);
        } else {
          groups.interrupted(cause);
          Duration pause = retryDelay.after(cause, context.nanoTime());
          after(pause.plus(context.settings().pollInterval()), this::takeTurn);
        }
      }
    }

    /** Runs a step under the lock, unless the last feed has left by then. */
    private void after(Duration delay, Runnable step) {
      Runnable guarded =
          () -> {
            synchronized (lock) {
              if (!groups.isEmpty()) {
                step.run();
              }
            }
          };
      if (delay.isZero()) {
        guarded.run();
      } else {
        context.schedule(delay, guarded);
      }
    }
  }
}
