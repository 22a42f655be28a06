package dev.perpwire.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonParser;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.edgex.model.EdgexMetadata;
import dev.perpwire.edgex.model.GetMetadataRequest;
import dev.perpwire.internal.edgex.EdgexV2Plugin;
import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.source.MarketFeeds;
import dev.perpwire.internal.system.OkHttpWire;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.wire.Codecs;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * All that a socket's message goes through on its way to a book's listener, on the calling thread.
 * Only the socket and the change of thread are left out; {@link StreamLatency} measures those.
 */
final class BookPath implements Scheduler, Connector {
  private final MarketFeeds feeds;
  private CompletableFuture<Events> socket = new CompletableFuture<>();
  private @Nullable Feed<OrderBook> feed;
  private @Nullable OrderBook heard;

  BookPath() {
    Adapter adapter =
        new ClientBuilder<>(new EdgexV2Plugin()::open)
            .baseUrl("http://127.0.0.1:9")
            .platform(this::platform)
            .build();
    Session session = adapter.session();
    EdgexMetadata metadata =
        Codecs.of(EdgexMetadata.class).fromJsonTree(JsonParser.parseString(BookScript.metadata(1)));
    session.route(GetMetadataRequest.class, (context, request) -> completedFuture(metadata));

    feeds = new MarketFeeds(session, adapter.listing()::instrument, adapter.market().streams());
  }

  /** Opens the feed, or opens it anew. */
  void reconnect() {
    if (feed != null) {
      feed.close();
    }
    socket = new CompletableFuture<>();
    feed = feeds.orderBook(BookScript.symbol(0), BookScript.DEPTH, book -> heard = book);
    socket.join().opened();
  }

  /** The book that the listener got. It fails if the frame gave none. */
  OrderBook receive(byte[] frame) {
    heard = null;
    socket.join().received(frame);
    return requireNonNull(heard);
  }

  @Override
  public Link connect(Handshake handshake, Events listener) {
    socket.complete(listener);
    return new Link() {
      @Override
      public void send(String text) {}

      @Override
      public CompletableFuture<?> close() {
        return completedFuture(null);
      }
    };
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    return new CompletableFuture<>();
  }

  @Override
  public Executor workers() {
    return Runnable::run;
  }

  @Override
  public Executor listeners() {
    return Runnable::run;
  }

  @Override
  public boolean await(CompletableFuture<?> work, Duration limit) {
    return work.isDone();
  }

  @Override
  public void close() {}

  private Platform platform(Platform.Options options) {
    return new Platform(
        options.clock(), this, SystemPlatform.RANDOM, new OkHttpWire(options, workers()), this);
  }
}
