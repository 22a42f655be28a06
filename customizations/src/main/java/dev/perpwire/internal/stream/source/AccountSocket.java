package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.stream.GiveUpRule;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import dev.perpwire.internal.stream.delivery.Recency;
import dev.perpwire.internal.stream.socket.Message;
import dev.perpwire.internal.stream.socket.ReconnectingSocket;
import dev.perpwire.internal.stream.source.ChannelProtocol.Confirmed;
import dev.perpwire.internal.stream.source.ChannelProtocol.Data;
import dev.perpwire.internal.stream.source.ChannelProtocol.Meaning;
import dev.perpwire.internal.stream.source.ChannelProtocol.Other;
import dev.perpwire.internal.stream.source.ChannelProtocol.Ping;
import dev.perpwire.internal.stream.source.ChannelProtocol.Pong;
import dev.perpwire.internal.stream.source.ChannelProtocol.Refused;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A private socket, which pushes without being asked and is open while any feed needs it. Only its
 * heartbeat says how fresh it is. A push that cannot be read is an interruption that ends at once.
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
  private final FeedGroups<M> groups;
  private final GiveUpRule giveUp;
  private final StreamContext context;
  private final Protocol<M> protocol;
  private final ReconnectingSocket socket;

  public AccountSocket(StreamContext context, Protocol<M> protocol) {
    this.context = context;
    this.protocol = protocol;
    SocketHandler handler = new SocketHandler();
    groups = new FeedGroups<>(handler);
    giveUp = GiveUpRule.forAccount(context);
    socket = new ReconnectingSocket(context, lock, protocol.heartbeat(), handler);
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
          groups.add(updatesIn, kind, feed);
          if (socket.isOpen()) {
            groups.confirmed();
          }
          socket.start();
          feed.onEnd(() -> detach(feed));
        }
      }
    };
  }

  private void detach(QueuedFeed<?> feed) {
    synchronized (lock) {
      groups.remove(feed);
      if (groups.isEmpty()) {
        socket.stop();
        protocol.released();
      }
    }
  }

  private final class SocketHandler implements ReconnectingSocket.Handler, Recency {
    @Override
    public long asOf() {
      return socket.sentAt();
    }

    @Override
    public boolean isOverdue(long now) {
      return socket.isOverdue(now);
    }

    @Override
    public CompletableFuture<Handshake> handshake(CallContext call) {
      return protocol.handshake(call);
    }

    @Override
    public void opened() {
      groups.confirmed();
    }

    @Override
    public void received(Message message) {
      try {
        Meaning meaning = protocol.classify(message);
        switch (meaning) {
          case Refused error -> {
            socket.drop(socket.failures().refused("the account's stream", error.refusal()));
            return;
          }
          case Ping ping -> socket.send(ping.answer());
          case Pong _ -> socket.ponged();
          case Data _ -> {
            giveUp.worked();
            if (groups.accept(protocol.decode(message), context) != null) {
              opened();
            }
          }
          case Confirmed _, Other _ -> {}
        }
        socket.working();
      } catch (UnreadableReplyException e) {
        skips(e);
      }
    }

    /** edgeX starts each socket with all open orders, so another socket would fare no better. */
    @Override
    public boolean skips(PerpwireException cause) {
      interrupted(cause);
      opened();
      return true;
    }

    @Override
    public void interrupted(PerpwireException cause) {
      groups.interrupted(cause);
    }

    @Override
    public boolean givesUpAfter(PerpwireException cause) {
      return giveUp.givesUpAfter(cause);
    }

    @Override
    public void ended(PerpwireException cause) {
      groups.fail(cause);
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
