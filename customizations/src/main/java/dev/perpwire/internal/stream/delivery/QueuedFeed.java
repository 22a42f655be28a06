package dev.perpwire.internal.stream.delivery;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.FeedKind;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The user's end of a source: a status, and a mailbox for each who listens. */
public final class QueuedFeed<T> implements Feed<T> {
  private final List<SubscriberQueue<T>> subscribers = new CopyOnWriteArrayList<>();
  private final Runnable closer = this::endWithClient;
  private final Object lock = new Object();
  private final StreamContext context;
  private final String name;
  private final FeedKind<?, T> kind;
  private final UnaryOperator<T> shape;
  private final FeedStatus status;
  private final Mailbox<T> mailbox;

  /** Before it is shaped, so that a sibling of another depth can start from it. */
  private volatile @Nullable T latest;

  private @Nullable Runnable detach;

  private QueuedFeed(
      StreamContext context,
      String name,
      FeedKind<?, T> kind,
      UnaryOperator<T> shape,
      FeedListener<? super T> listener) {
    this.context = context;
    this.name = name;
    this.kind = kind;
    this.shape = shape;
    mailbox = newMailbox(requireNonNull(listener, "listener"));
    status = new FeedStatus(name, context, mailbox);
  }

  /** A feed with no source yet, which ends with the client. {@code shape} cuts a book to depth. */
  public static <T> QueuedFeed<T> open(
      StreamContext context,
      String name,
      FeedKind<?, T> kind,
      UnaryOperator<T> shape,
      FeedListener<? super T> listener) {
    QueuedFeed<T> feed = new QueuedFeed<>(context, name, kind, shape, listener);
    if (!(listener instanceof Mailbox.HealsGaps)) { // A live account speaks for its own socket.
      feed.status.showInHealth();
    }
    context.onClose(feed.closer);
    return feed;
  }

  @Override
  public FeedState state() {
    return status.state();
  }

  @Override
  public Optional<PerpwireException> cause() {
    return status.cause();
  }

  @Override
  public Optional<T> latest() {
    return latestWhole().map(shape);
  }

  /** A book with all the levels that the source has, whatever depth the user has asked for. */
  public Optional<T> latestWhole() {
    return state() == FeedState.LIVE ? Optional.ofNullable(latest) : Optional.empty();
  }

  @Override
  public Optional<Duration> age() {
    return status.age();
  }

  @Override
  public void awaitLive(Duration timeout) {
    status.awaitLive(timeout);
  }

  @Override
  public CompletableFuture<Void> awaitLiveAsync() {
    return status.awaitLiveAsync();
  }

  @Override
  public void subscribe(Flow.Subscriber<? super T> subscriber) {
    SubscriberQueue<T> queue =
        new SubscriberQueue<>(
            requireNonNull(subscriber, "subscriber"), this::newMailbox, subscribers::remove);
    synchronized (lock) {
      if (state() == FeedState.CLOSED) {
        queue.end(failure());
      } else {
        subscribers.add(queue);
        latest().filter(value -> kind.replaysLatest()).ifPresent(queue.mailbox()::value);
      }
    }
    queue.start();
  }

  @Override
  public void close() {
    end(null);
    status.closed(null); // One that had failed leaves the health report now.
  }

  @Override
  public String toString() {
    return "Feed{" + name + ", " + state() + "}";
  }

  /** Runs {@code leave} when the feed ends, or now if it has. */
  public void onEnd(Runnable leave) {
    synchronized (lock) {
      if (!isClosed()) {
        detach = leave;
        return;
      }
    }
    leave.run();
  }

  public void follow(Recency source) {
    status.follow(source);
  }

  /** Gives a new feed of the same data this one's state and value. False if this has closed. */
  public boolean passOnTo(QueuedFeed<T> sibling) {
    synchronized (lock) {
      if (isClosed()) {
        return false;
      }
      T whole = latest;
      if (whole != null && kind.replaysLatest()) {
        sibling.value(whole);
      } else if (wasToldLive()) {
        sibling.live();
      } else {
        cause().ifPresent(sibling::interrupted);
      }
      return true;
    }
  }

  /** Unlike {@link #state}, this does not look at the age. */
  public boolean wasToldLive() {
    return status.toldState() == FeedState.LIVE;
  }

  public boolean isClosed() {
    return status.toldState() == FeedState.CLOSED;
  }

  public void value(T whole) {
    T value = shape.apply(whole);
    synchronized (lock) {
      latest = whole;
      status.live();
      mailbox.value(value);
      for (SubscriberQueue<T> queue : subscribers) {
        queue.mailbox().value(value);
      }
    }
  }

  public void live() {
    status.live();
  }

  public void gap(String reason) {
    mailbox.gap(reason);
  }

  public void interrupted(PerpwireException cause) {
    synchronized (lock) {
      if (kind.perishable()) {
        mailbox.discardValues();
        subscribers.forEach(queue -> queue.mailbox().discardValues());
      }
      status.interrupted(cause);
      latest = null;
    }
  }

  /** Ends the feed. A null cause means that the user has closed it. */
  public void end(@Nullable PerpwireException cause) {
    Runnable leave;
    synchronized (lock) {
      if (isClosed()) {
        return;
      }
      if (!FeedStatus.isFailure(cause) || kind.perishable()) {
        mailbox.discardValues();
      }
      status.closed(cause);
      latest = null;
      subscribers.forEach(queue -> queue.end(failure()));
      leave = detach;
    }
    context.offClose(closer);
    if (leave != null) {
      leave.run(); // It takes the source's lock, which ranks before ours.
    }
  }

  private void endWithClient() {
    end(StreamContext.clientClosed());
  }

  private Optional<PerpwireException> failure() {
    return cause().filter(FeedStatus::isFailure);
  }

  private Mailbox<T> newMailbox(FeedListener<? super T> listener) {
    return new Mailbox<>(name, context.listeners(), kind.capacity(), kind.replaces(), listener);
  }
}
