package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One assembler and the feeds that it serves. Guarded by its source's lock.
 *
 * @param <M> the source's messages
 * @param <U> the updates in them
 * @param <T> the feeds' values
 */
final class Topic<M, U, T> implements Assembler.Output<T> {
  private final List<QueuedFeed<T>> feeds = new CopyOnWriteArrayList<>();
  private final Function<M, List<U>> updatesIn;
  private final FeedKind<U, T> kind;
  private final Assembler<U, T> assembler;
  private boolean live;
  private @Nullable T latest;
  private @Nullable PerpwireException cause;

  Topic(Function<M, List<U>> updatesIn, FeedKind<U, T> kind) {
    this.updatesIn = updatesIn;
    this.kind = kind;
    assembler = kind.newAssembler().get();
  }

  void add(QueuedFeed<T> feed) {
    feeds.add(feed);
    if (latest != null && kind.replaysLatest()) {
      feed.value(latest);
    } else if (live) {
      feed.live();
    } else if (cause != null) {
      feed.interrupted(cause);
    }
  }

  void remove(QueuedFeed<?> feed) {
    feeds.remove(feed);
  }

  boolean hasFeeds() {
    return !feeds.isEmpty();
  }

  boolean isOf(FeedKind<?, ?> other) {
    return kind.name().equals(other.name());
  }

  boolean isLive() {
    return live;
  }

  void accept(M message) {
    for (U update : updatesIn.apply(message)) {
      assembler.accept(update, this);
    }
  }

  void confirmed() {
    assembler.confirmed(this);
  }

  /** The source is about to ask afresh, to see whether a silence hid anything. */
  void silent(PerpwireException why) {
    if (kind.perishable()) {
      interrupted(why);
    }
  }

  void interrupted(PerpwireException why) {
    live = false;
    latest = null;
    cause = why;
    assembler.interrupted();
    feeds.forEach(feed -> feed.interrupted(why));
  }

  void fail(PerpwireException why) {
    feeds.forEach(feed -> feed.end(why));
  }

  @Override
  public void value(T value) {
    live = true;
    latest = value;
    for (QueuedFeed<T> feed : feeds) {
      feed.value(value);
    }
  }

  @Override
  public void live() {
    if (!live) {
      live = true;
      feeds.forEach(QueuedFeed::live);
    }
  }

  @Override
  public void gap(String reason) {
    feeds.forEach(feed -> feed.gap(reason));
  }
}
