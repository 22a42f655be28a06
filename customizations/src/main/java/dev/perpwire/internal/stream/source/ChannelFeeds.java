package dev.perpwire.internal.stream.source;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.assembly.MessageAssembler;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Opens the typed clients' feeds, whose values are the venue's messages as they come. */
public record ChannelFeeds(StreamContext context) {
  private static final int CAPACITY = 1_000;
  private static final int BULKY_CAPACITY = 16;
  private static final AtomicLong UNSHARED = new AtomicLong();

  /** What a channel's messages are like. */
  public enum Traffic {
    /** Each stands by itself. */
    PLAIN,
    /** Each is a whole book or covers every contract, so fewer are queued. */
    BULKY,
    /** Changes that follow a snapshot, which every new feed must be sent anew. */
    CHANGES
  }

  public <M> Feed<M> open(
      Multiplexer socket, Channel<M> channel, Traffic traffic, FeedListener<? super M> listener) {
    return open(
        channel.name(),
        socket.source(channel, message -> List.of(message)),
        traffic == Traffic.CHANGES ? "messages " + UNSHARED.incrementAndGet() : "messages",
        traffic == Traffic.BULKY ? BULKY_CAPACITY : CAPACITY,
        listener);
  }

  /** What {@code select} takes from each message. Feeds of one name must select the same. */
  public <M, T> Feed<T> open(
      AccountSocket<M> socket,
      String name,
      Function<M, List<T>> select,
      FeedListener<? super T> listener) {
    return open(name, socket.source(select), name, CAPACITY, listener);
  }

  private <T> Feed<T> open(
      String name, Source<T> source, String group, int capacity, FeedListener<? super T> listener) {
    FeedKind<T, T> kind = FeedKind.queued(group, MessageAssembler::new, capacity);
    QueuedFeed<T> feed = QueuedFeed.open(context, name, kind, UnaryOperator.identity(), listener);
    source.attach(kind, feed);
    return feed;
  }
}
