package dev.perpwire.internal.stream.delivery;

import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.value.FeedGapValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The bounded queue before one listener, which it calls one event at a time on a listener thread.
 * Posting never blocks. When it is full the oldest value goes, and the listener hears of the gap.
 */
public final class Mailbox<T> {
  private static final Logger LOG = LoggerFactory.getLogger(Mailbox.class);

  /** A listener that is this many changes of state behind loses the oldest. */
  private static final int MAX_NOTICES = 64;

  /** Marks a listener that makes up for gaps by itself, so that they need no warning. */
  public interface HealsGaps {}

  private sealed interface Event<T> {}

  private record Value<T>(T value) implements Event<T> {}

  private record State<T>(FeedState state, Optional<PerpwireException> cause) implements Event<T> {}

  private record Gap<T>(OptionalLong dropped, String reason) implements Event<T> {}

  private final Deque<Event<T>> events = new ArrayDeque<>();
  private final Runnable drain = this::drain;
  private final String name;
  private final Executor threads;
  private final int capacity;
  private final BiPredicate<T, T> replaces;
  private final FeedListener<? super T> listener;
  private int values;
  private long dropped;
  private @Nullable Gap<T> displacedGap;
  private long demand = Long.MAX_VALUE;
  private boolean draining;
  private boolean closed;
  private long listenerFailures;

  /**
   * Makes an empty one.
   *
   * @param replaces whether a new value makes the one before it not worth delivering
   */
  public Mailbox(
      String name,
      Executor threads,
      int capacity,
      BiPredicate<T, T> replaces,
      FeedListener<? super T> listener) {
    this.name = name;
    this.threads = threads;
    this.capacity = capacity;
    this.replaces = replaces;
    this.listener = listener;
  }

  /** Posts a value. False if an older one had to go. */
  public boolean value(T value) {
    boolean fits;
    synchronized (this) {
      if (closed) {
        return true;
      }
      if (events.peekLast() instanceof Value<T> last && replaces.test(value, last.value())) {
        events.removeLast();
        values--;
      }
      fits = values < capacity;
      if (fits) {
        values++;
      } else {
        removeOldest(/* value= */ true);
        dropped++;
      }
      events.add(new Value<>(value));
    }
    wake();
    return fits;
  }

  /** Posts a change of state. Nothing is accepted after {@code CLOSED}. */
  public void state(FeedState state, Optional<PerpwireException> cause) {
    notice(new State<>(state, cause), state == FeedState.CLOSED);
  }

  /** Posts that an unknown number of values may be missing here. */
  public void gap(String reason) {
    notice(new Gap<>(OptionalLong.empty(), reason), false);
  }

  /** How many values are waiting. */
  public synchronized int size() {
    return values;
  }

  /** Forgets the values that are not yet delivered, without reporting them. */
  public synchronized void discardValues() {
    events.removeIf(event -> event instanceof Value);
    values = 0;
  }

  /** Delivers no value until some are requested, and nothing at all until {@link #release}. */
  synchronized void hold() {
    demand = 0;
    draining = true;
  }

  /** Runs {@code first} on a listener thread, before any event. */
  void release(Runnable first) {
    threads.execute(() -> {
      first.run();
      drain();
    });
  }

  void request(long count) {
    synchronized (this) {
      demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
    }
    wake();
  }

  private void notice(Event<T> notice, boolean last) {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = last;
      if (events.size() - values == MAX_NOTICES
          && removeOldest(/* value= */ false) instanceof Gap<T> gap) {
        displacedGap = gap;
      }
      events.add(notice);
    }
    wake();
  }

  private Event<T> removeOldest(boolean value) {
    Iterator<Event<T>> oldestFirst = events.iterator();
    Event<T> event = oldestFirst.next();
    while ((event instanceof Value) != value) {
      event = oldestFirst.next();
    }
    oldestFirst.remove();
    return event;
  }

  private void wake() {
    synchronized (this) {
      if (draining || !hasNext()) {
        return;
      }
      draining = true;
    }
    threads.execute(drain);
  }

  private boolean hasNext() {
    return dropped > 0
        || displacedGap != null
        || (!events.isEmpty() && (demand > 0 || !(events.peek() instanceof Value)));
  }

  private synchronized @Nullable Event<T> next() {
    if (!hasNext()) {
      draining = false;
      return null;
    }
    Event<T> event;
    if (dropped > 0) {
      String reason = "The listener fell behind, and " + dropped + " values were dropped";
      event = new Gap<>(OptionalLong.of(dropped), reason);
      dropped = 0;
    } else if (displacedGap != null) {
      event = displacedGap;
      displacedGap = null;
    } else {
      event = events.remove();
      if (event instanceof Value) {
        values--;
        demand -= demand == Long.MAX_VALUE ? 0 : 1;
      }
    }
    return event;
  }

  private void drain() {
    for (Event<T> event = next(); event != null; event = next()) {
      try {
        deliver(event);
      } catch (Throwable e) { // Whatever a listener throws, its feed goes on.
        if (Long.bitCount(++listenerFailures) == 1) {
          LOG.warn("The listener of {} threw (failure {})", name, listenerFailures, e);
        }
      }
      Thread.interrupted(); // A flag that was left set would abort the next listener's calls.
    }
  }

  private void deliver(Event<T> event) {
    switch (event) {
      case Value<T>(T value) -> listener.onValue(value);
      case State<T>(FeedState state, Optional<PerpwireException> cause) ->
          listener.onState(state, cause);
      case Gap<T> gap -> {
        if (!(listener instanceof HealsGaps)) {
          LOG.warn("The feed of {} has a gap. {}", name, gap.reason());
        }
        listener.onGap(new FeedGapValue(gap.dropped(), gap.reason()));
      }
    }
  }
}
