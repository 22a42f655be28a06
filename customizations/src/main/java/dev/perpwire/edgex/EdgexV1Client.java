package dev.perpwire.edgex;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.edgex.api.EdgexV1Account;
import dev.perpwire.edgex.api.EdgexV1Market;
import dev.perpwire.edgex.api.EdgexV1Orders;
import dev.perpwire.internal.edgex.EdgexV1Plugin;
import dev.perpwire.internal.risk.RiskCheck;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Internal;

/**
 * Every modelled operation of edgeX V1, which is reported switched off. Prefer {@link
 * EdgexV2Client}.
 *
 * <p>Thread-safe. It signs, keeps to the rate limits, retries reads, and settles a placement or
 * cancel of unknown outcome by looking the order up.
 */
public final class EdgexV1Client implements AutoCloseable {
  private final Session session;

  /** Not API: for Perpwire's own use. */
  @Internal
  public EdgexV1Client(Session session) {
    this.session = session;
  }

  /** Starts setting one up. */
  public static ClientBuilder<EdgexV1Client> builder() {
    return new ClientBuilder<>(settings ->
        new EdgexV1Client(RiskCheck.guarding(new EdgexV1Plugin().open(settings)).session()));
  }

  /** Public data, which needs no credentials. */
  public EdgexV1Market market() {
    return new EdgexV1Market(session);
  }

  /** Orders and fills. */
  public EdgexV1Orders orders() {
    return new EdgexV1Orders(session);
  }

  /** Balances, positions and settings. */
  public EdgexV1Account account() {
    return new EdgexV1Account(session);
  }

  /** The WebSocket channels. */
  public EdgexStreams streams() {
    return new EdgexStreams(session);
  }

  /** Ends the calls in flight and releases threads and connections. See {@link Exchange#close}. */
  @Override
  public void close() {
    session.close();
  }
}
