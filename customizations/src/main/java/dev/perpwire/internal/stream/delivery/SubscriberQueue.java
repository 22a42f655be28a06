package dev.perpwire.internal.stream.delivery;

import dev.perpwire.AbortedException;
import dev.perpwire.FeedGap;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves a {@link Flow.Subscriber} from a mailbox of its own. */
final class SubscriberQueue<T> implements Flow.Subscription, FeedListener<T> {
  private static final Logger LOG = LoggerFactory.getLogger(SubscriberQueue.class);

  private final Mailbox<T> mailbox;
  private final Consumer<SubscriberQueue<T>> onCancel;

  /** Null once it must hear no more. */
  private volatile Flow.@Nullable Subscriber<? super T> subscriber;

  private volatile @Nullable IllegalArgumentException misuse;

  SubscriberQueue(
      Flow.Subscriber<? super T> subscriber,
      Function<FeedListener<T>, Mailbox<T>> newMailbox,
      Consumer<SubscriberQueue<T>> onCancel) {
    this.subscriber = subscriber;
    this.onCancel = onCancel;
    mailbox = newMailbox.apply(this);
    mailbox.hold();
  }

  void start() {
    mailbox.release(() -> signal(to -> to.onSubscribe(this)));
  }

  Mailbox<T> mailbox() {
    return mailbox;
  }

  /** The last signal does not wait for demand. */
  void end(Optional<PerpwireException> cause) {
    mailbox.discardValues();
    mailbox.state(FeedState.CLOSED, cause);
  }

  @Override
  public void request(long count) {
    if (count > 0) {
      mailbox.request(count);
    } else {
      misuse = new IllegalArgumentException("A request must be positive, but is " + count);
      onCancel.accept(this);
      end(Optional.empty());
    }
  }

  @Override
  public void cancel() {
    subscriber = null;
    onCancel.accept(this);
    mailbox.discardValues();
  }

  @Override
  public void onValue(T value) {
    signal(to -> to.onNext(value));
  }

  @Override
  public void onState(FeedState state, Optional<PerpwireException> cause) {
    finish(misuse != null ? misuse : cause.orElse(null));
  }

  @Override
  public void onGap(FeedGap gap) {
    finish(new AbortedException(Failure.of("The subscriber's queue overflowed")));
  }

  private void finish(@Nullable Throwable failure) {
    signal(failure == null ? Flow.Subscriber::onComplete : to -> to.onError(failure));
    cancel();
  }

  private void signal(Consumer<Flow.Subscriber<? super T>> signal) {
    Flow.Subscriber<? super T> to = subscriber;
    try {
      if (to != null) {
        signal.accept(to);
      }
    } catch (Throwable e) { // Reactive Streams, rule 2.13.
      cancel();
      LOG.warn("A subscriber threw, so its subscription is cancelled", e);
    }
  }
}
