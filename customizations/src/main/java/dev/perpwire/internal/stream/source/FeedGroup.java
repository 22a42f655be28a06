package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.stream.assembly.Assembler;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * One assembler and the feeds that it serves. Guarded by its source's lock.
 *
 * @param <M> the source's messages
 * @param <U> the updates in them
 * @param <T> the feeds' values
 */
final class FeedGroup<M, U, T> implements Assembler.Output<T> {
  private final List<QueuedFeed<T>> feeds = new CopyOnWriteArrayList<>();
  private final Function<M, List<U>> updatesIn;
  private final FeedKind<U, T> kind;
  private final Assembler<U, T> assembler;

  FeedGroup(Function<M, List<U>> updatesIn, FeedKind<U, T> kind, QueuedFeed<T> first) {
    feeds.add(first);
    this.updatesIn = updatesIn;
    this.kind = kind;
    assembler = kind.newAssembler().get();
  }

  /** False if every feed has closed, so that none can say how things stand. */
  boolean join(QueuedFeed<T> feed) {
    for (QueuedFeed<T> sibling : feeds) {
      if (sibling.passOnTo(feed)) {
        feeds.add(feed);
        return true;
      }
    }
    return false;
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

  boolean isPerishable() {
    return kind.perishable();
  }

  boolean isLive() {
    for (QueuedFeed<T> feed : feeds) {
      if (feed.wasToldLive()) {
        return true;
      }
    }
    return false;
  }

  void accept(M message) {
    for (U update : updatesIn.apply(message)) {
      assembler.accept(update, this);
    }
  }

  void confirmed() {
    assembler.confirmed(this);
  }

  void interrupted(PerpwireException why) {
    assembler.interrupted();
    feeds.forEach(feed -> feed.interrupted(why));
  }

  void fail(PerpwireException why) {
    feeds.forEach(feed -> feed.end(why));
  }

  @Override
  public void value(T value) {

    for (QueuedFeed<T> feed : feeds) {
      feed.value(value);
    }
  }

  @Override
  public void live() {
    feeds.forEach(QueuedFeed::live);
  }

  @Override
  public void gap(String reason) {
    feeds.forEach(feed -> feed.gap(reason));
  }
}
