package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.call.CallContext;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A private socket, which pushes without being asked and is open while any feed needs it. Silence
 * means nothing here. A push that cannot be read is an interruption that ends at once.
 *
 * @param <M> its pushes
 */
public final class AccountSocket<M> {
  /** What a dialect tells about its private socket. */
  public interface Protocol<M> extends ChannelProtocol {
    /** Reads what {@link #classify} has found to be data. */
    M decode(Message message);

    /** Called each second while the socket is open. It throws to have the socket replaced. */
    default void maintain() {}

    /** The last feed has left. */
    default void released() {}
  }

  private final Object lock = new Object();
  private final Topics<M> topics = new Topics<>();
  private final StreamContext context;
  private final Protocol<M> protocol;
  private final ReconnectingSocket socket;

  public AccountSocket(StreamContext context, Protocol<M> protocol) {
    this.context = context;
    this.protocol = protocol;
    socket = new ReconnectingSocket(context, lock, protocol.heartbeat(), new SocketHandler());
  }

  /** Replaces the socket, which has been found to lose events. */
  public void reconnect(PerpwireException cause) {
    synchronized (lock) {
      if (socket.isOpen()) {
        socket.drop(cause);
      }
    }
  }

  <U> Source<U> source(Function<M, List<U>> updatesIn) {
    return new Source<>() {
      @Override
      <T> void attach(FeedKind<U, T> kind, QueuedFeed<T> feed) {
        synchronized (lock) {
          topics.add(updatesIn, kind, feed);
          if (socket.isOpen()) {
            topics.forEach(Topic::confirmed);
          }
          socket.start();
          feed.onEnd(() -> detach(feed));
        }
      }
    };
  }

  private void detach(QueuedFeed<?> feed) {
    synchronized (lock) {
      topics.remove(feed);
      if (topics.isEmpty()) {
        socket.stop();
        protocol.released();
      }
    }
  }

  private final class SocketHandler implements ReconnectingSocket.Handler {
    @Override
    public CompletableFuture<Handshake> handshake(CallContext call) {
      return protocol.handshake(call);
    }

    @Override
    public void opened() {
      topics.forEach(Topic::confirmed);
    }

    @Override
    public void received(Message message) {
      try {
        ChannelProtocol.Meaning meaning = protocol.classify(message);
        if (meaning instanceof ChannelProtocol.Refused error) {
          socket.drop(socket.failures().refused("the account's stream", error.refusal()));
          return;
        }
        socket.working();
        if (meaning instanceof ChannelProtocol.Ping ping) {
          socket.send(ping.answer());
        } else if (meaning instanceof ChannelProtocol.Data
            && topics.accept(protocol.decode(message), context) != null) {
          opened();
        }
      } catch (UnreadableReplyException e) {
        interrupted(e);
        opened();
      }
    }

    @Override
    public void interrupted(PerpwireException cause) {
      topics.forEach(topic -> topic.interrupted(cause));
    }

    @Override
    public boolean isFatal(PerpwireException cause) {
      return protocol.isFatal(cause);
    }

    @Override
    public void ended(PerpwireException cause) {
      topics.forEach(topic -> topic.fail(cause));
    }

    @Override
    public void tick() {
      try {
        protocol.maintain();
      } catch (PerpwireException e) {
        socket.drop(e);
      }
    }
  }
}
