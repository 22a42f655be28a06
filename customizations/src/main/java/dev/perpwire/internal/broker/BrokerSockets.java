package dev.perpwire.internal.broker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.socket.Heartbeat;
import dev.perpwire.internal.stream.socket.Message;
import dev.perpwire.internal.stream.source.AccountSocket;
import dev.perpwire.internal.stream.source.ChannelFeeds;
import dev.perpwire.internal.stream.source.ChannelProtocol;
import dev.perpwire.internal.stream.source.Multiplexer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okhttp3.HttpUrl;

/**
 * One client's sockets to a venue of the broker family. Each opens with its first feed.
 *
 * @param user each push is a list of {@code OrderEvent}, {@code FillEvent}, {@code PositionEvent},
 *     {@code BalanceEvent} and {@code OtherEvent}
 */
public record BrokerSockets(
    ChannelFeeds feeds, Multiplexer v1, Multiplexer v2, AccountSocket<List<Object>> user)
    implements Session.Part {

  public static BrokerSockets of(Session session) {
    return session.part(BrokerSockets.class, () -> open(StreamContext.of(session)));
  }

  private static BrokerSockets open(StreamContext context) {
    return new BrokerSockets(
        new ChannelFeeds(context),
        new Multiplexer(context, new MarketProtocol(context.url("marketV1"))),
        new Multiplexer(context, new MarketProtocol(context.url("marketV2"))),
        new AccountSocket<>(context, new BrokerUserProtocol(context)));
  }

  private record MarketProtocol(HttpUrl url) implements ChannelProtocol {
    @Override
    public CompletableFuture<Handshake> handshake(CallContext context) {
      return completedFuture(Handshake.anonymous(url));
    }

    @Override
    public Heartbeat heartbeat() {
      return BrokerFrames.HEARTBEAT;
    }

    @Override
    public Meaning classify(Message message) {
      return message.read(BrokerFrames::classify);
    }
  }
}
