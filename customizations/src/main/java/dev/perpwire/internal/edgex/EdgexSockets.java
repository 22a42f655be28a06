package dev.perpwire.internal.edgex;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.PerpwireException;
import dev.perpwire.edgex.model.EdgexAccountPush;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.generated.EdgexV1Document;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.session.MarketIdentity;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.socket.Heartbeat;
import dev.perpwire.internal.stream.socket.Message;
import dev.perpwire.internal.stream.source.AccountSocket;
import dev.perpwire.internal.stream.source.ChannelFeeds;
import dev.perpwire.internal.stream.source.ChannelProtocol;
import dev.perpwire.internal.stream.source.Multiplexer;
import dev.perpwire.internal.wire.Codecs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okhttp3.HttpUrl;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/** One client's sockets to edgeX. Each opens with its first feed. */
public record EdgexSockets(
    ChannelFeeds feeds, Multiplexer market, AccountSocket<EdgexAccountPush> account)
    implements Session.Part {

  public static EdgexSockets of(Session session) {
    return session.part(EdgexSockets.class, () -> open(StreamContext.of(session)));
  }

  static boolean isV1(Session session) {
    return session.dialect().document() instanceof EdgexV1Document;
  }

  private static EdgexSockets open(StreamContext context) {
    return new EdgexSockets(
        new ChannelFeeds(context),
        new Multiplexer(context, new PublicProtocol(context.session(), context.url("public"))),
        new AccountSocket<>(
            context, new PrivateProtocol(context.session(), context.url("private"))));
  }

  private abstract static class Protocol implements ChannelProtocol {
    final Session session;
    final HttpUrl url;

    Protocol(Session session, HttpUrl url) {
      this.session = session;
      this.url = url;
    }

    @Override
    public Heartbeat heartbeat() {
      return EdgexFrames.HEARTBEAT;
    }

    @Override
    public Meaning classify(Message message) {
      return EdgexFrames.classify(message);
    }

    CompletableFuture<Handshake> signed(CallContext context) {
      return session
          .readyToSign(context)
          .thenApply(ready -> session.redactor().signing(this::sign));
    }

    private Handshake sign() {
      EdgexKeys keys = (EdgexKeys) requireNonNull(session.settings().keys());
      long now = session.clock().millis();
      HttpUrl.Builder address = url.newBuilder().addQueryParameter("accountId", keys.accountId);
      if (!isV1(session)) {
        address.addQueryParameter("timestamp", Long.toString(now));
      }
      try {
        Request request = new Request.Builder().url(address.build()).build();
        return new Handshake(
            keys.requestSigner().sign(request, now), /* authenticated= */ true, List.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** On V2 it names the account, as REST market data does, unless the venue refuses that. */
  private static final class PublicProtocol extends Protocol {
    private volatile boolean named;

    /** A refusal for which the identity is to blame if the next attempt succeeds without it. */
    private volatile @Nullable PerpwireException suspicion;

    PublicProtocol(Session session, HttpUrl url) {
      super(session, url);
    }

    @Override
    public CompletableFuture<Handshake> handshake(CallContext context) {
      named = suspicion == null && !isV1(session) && session.marketIdentity().isOn();
      return named ? signed(context) : completedFuture(Handshake.anonymous(url));
    }

    @Override
    public void interrupted(PerpwireException cause) {
      suspicion = named && MarketIdentity.mayBeAboutIdentity(cause) ? cause : null;
    }

    @Override
    public void opened() {
      PerpwireException refusal = suspicion;
      if (refusal != null) {
        session.marketIdentity().refused(String.valueOf(refusal.getMessage()));
      }
      suspicion = null;
    }
  }

  private static final class PrivateProtocol extends Protocol
      implements AccountSocket.Protocol<EdgexAccountPush> {
    /** Each socket starts with all open orders in one message. */
    private static final int SNAPSHOT_BYTES = 12 << 20;

    PrivateProtocol(Session session, HttpUrl url) {
      super(session, url);
    }

    @Override
    public CompletableFuture<Handshake> handshake(CallContext context) {
      return signed(context).thenApply(it -> it.withMaxMessageBytes(SNAPSHOT_BYTES));
    }

    @Override
    public EdgexAccountPush decode(Message message) {
      return message.decode(Codecs.of(EdgexAccountPush.class));
    }
  }
}
