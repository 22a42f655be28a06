package dev.perpwire.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.perpwire.AbortedException;
import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The user's end of a {@link Topic}: a status, and a mailbox for each who listens. */
final class QueuedFeed<T> implements Feed<T> {
  private static final Logger LOG = LoggerFactory.getLogger(QueuedFeed.class);

  private final List<FlowSubscription<T>> subscriptions = new CopyOnWriteArrayList<>();
  private final Runnable closer = this::endWithClient;
  private final Object lock = new Object();
  private final StreamContext context;
  private final String name;
  private final FeedKind<?, T> kind;
  private final UnaryOperator<T> shape;
  private final FeedStatus status;
  private final Mailbox<T> mailbox;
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
    status = new FeedStatus(name, context.scheduler());
    mailbox = newMailbox(requireNonNull(listener, "listener"));
  }

  /** A feed with no source yet, which ends with the client. {@code shape} cuts a book to depth. */
  static <T> QueuedFeed<T> open(
      StreamContext context,
      String name,
      FeedKind<?, T> kind,
      UnaryOperator<T> shape,
      FeedListener<? super T> listener) {
    QueuedFeed<T> feed = new QueuedFeed<>(context, name, kind, shape, listener);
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
    return state() == FeedState.LIVE ? Optional.ofNullable(latest) : Optional.empty();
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
    FlowSubscription<T> subscription =
        new FlowSubscription<>(
            requireNonNull(subscriber, "subscriber"), this::newMailbox, subscriptions::remove);
    synchronized (lock) {
      if (state() == FeedState.CLOSED) {
        subscription.end(failure());
      } else {
        subscriptions.add(subscription);
        latest().filter(value -> kind.replaysLatest()).ifPresent(subscription.mailbox()::value);
      }
    }
    subscription.start();
  }

  @Override
  public void close() {
    end(null);
  }

  @Override
  public String toString() {
    return "Feed{" + name + ", " + state() + "}";
  }

  /** Runs {@code leave} when the feed ends, or now if it has. */
  void onEnd(Runnable leave) {
    synchronized (lock) {
      if (state() != FeedState.CLOSED) {
        detach = leave;
        return;
      }
    }
    leave.run();
  }

  void value(T whole) {
    T value = shape.apply(whole);
    synchronized (lock) {
      latest = value;
      live();
      mailbox.value(value);
      for (FlowSubscription<T> subscription : subscriptions) {
        subscription.mailbox().value(value);
      }
    }
  }

  void live() {
    synchronized (lock) {
      if (status.live()) {
        mailbox.state(FeedState.LIVE, Optional.empty());
      }
    }
  }

  void gap(String reason) {
    mailbox.gap(reason);
  }

  void interrupted(PerpwireException cause) {
    synchronized (lock) {
      if (status.interrupted(cause)) {
        latest = null;
        if (kind.perishable()) {
          mailbox.discardValues();
          subscriptions.forEach(subscription -> subscription.mailbox().discardValues());
        }
        mailbox.state(state(), Optional.of(cause));
      }
    }
  }

  /** Ends the feed. A null cause means that the user has closed it. */
  void end(@Nullable PerpwireException cause) {
    Runnable leave;
    synchronized (lock) {
      if (!status.closed(cause)) {
        return;
      }
      latest = null;
      failure().ifPresent(why -> LOG.warn("The feed of {} failed. {}", name, why.getMessage()));
      if (failure().isEmpty() || kind.perishable()) {
        mailbox.discardValues();
      }
      mailbox.state(FeedState.CLOSED, cause());
      subscriptions.forEach(subscription -> subscription.end(failure()));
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

  /** Closing the client is no failure. */
  private Optional<PerpwireException> failure() {
    return cause().filter(cause -> !(cause instanceof AbortedException));
  }

  private Mailbox<T> newMailbox(FeedListener<? super T> listener) {
    return new Mailbox<>(name, context.listeners(), kind.capacity(), kind.replaces(), listener);
  }
}
