package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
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
  private long nextTurn;

  private Poller(StreamContext context) {
    this.context = context;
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
          if (poll.topics.add(update -> List.of(update), kind, feed)) {
            poll.takeTurn();
          }
          feed.onEnd(() -> poll.detach(feed));
        }
      }
    };
  }

  private final class Poll<U> {
    private final Topics<U> topics = new Topics<>();
    private final RetryDelay retryDelay = RetryDelay.pausingFirst(context.random());
    private final String name;
    private final int weight;
    private final Function<CallContext, CompletableFuture<U>> read;
    private long answers;

    Poll(String name, int weight, Function<CallContext, CompletableFuture<U>> read) {
      this.name = name;
      this.weight = weight;
      this.read = read;
    }

    void detach(QueuedFeed<?> feed) {
      synchronized (lock) {
        topics.remove(feed);
        if (topics.isEmpty()) {
          polls.remove(name, this);
        }
      }
    }

    void takeTurn() {
      long now = context.nanoTime();
      long wait = Math.max(0, nextTurn - now);
      Duration unit = context.session().settings().budget().timePerWeight();
      nextTurn = now + wait + unit.toNanos() * weight * BUDGET_PARTS;
      after(Duration.ofNanos(wait), () -> context.call(read, this::answered, this::failed));
    }

    private void answered(U update) {
      synchronized (lock) {
        retryDelay.working(context.nanoTime());
        topics.accept(update, context); // After a fault, the next poll starts afresh anyway.
        Duration interval = context.settings().pollInterval();
        long answer = ++answers;
        after(interval, this::takeTurn);
        after(interval.plus(context.settings().maxSilence()), () -> checkFollowed(answer));
      }
    }

    private void checkFollowed(long answer) {
      if (answer == answers && topics.areLive()) {
        PerpwireException cause =
            new UnavailableException(Failure.of("The poll of " + name + " is overdue"));
        topics.forEach(topic -> topic.interrupted(cause));
      }
    }

    private void failed(PerpwireException cause) {
      synchronized (lock) {
        if (MarketFeeds.isPermanent(cause)) {
          topics.forEach(topic -> topic.fail(cause));
        } else {
          topics.forEach(topic -> topic.interrupted(cause));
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
              if (!topics.isEmpty()) {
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
