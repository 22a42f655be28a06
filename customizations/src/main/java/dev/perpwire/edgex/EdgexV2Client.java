package dev.perpwire.edgex;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.edgex.api.EdgexV2Account;
import dev.perpwire.edgex.api.EdgexV2Market;
import dev.perpwire.edgex.api.EdgexV2Orders;
import dev.perpwire.internal.edgex.EdgexV2Plugin;
import dev.perpwire.internal.risk.RiskCheck;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Internal;

/**
 * Every modelled operation of edgeX V2.
 *
 * <p>Thread-safe. It signs, keeps to the rate limits, retries reads, and settles a placement or
 * cancel of unknown outcome by looking the order up.
 */
public final class EdgexV2Client implements AutoCloseable {
  private final Session session;

  /** Not API: for Perpwire's own use. */
  @Internal
  public EdgexV2Client(Session session) {
    this.session = session;
  }

  /** Starts setting one up. */
  public static ClientBuilder<EdgexV2Client> builder() {
    return new ClientBuilder<>(settings ->
        new EdgexV2Client(RiskCheck.guarding(new EdgexV2Plugin().open(settings)).session()));
  }

  /** Public data, which needs no credentials. */
  public EdgexV2Market market() {
    return new EdgexV2Market(session);
  }

  /** Orders and fills. */
  public EdgexV2Orders orders() {
    return new EdgexV2Orders(session);
  }

  /** Balances, positions and settings. */
  public EdgexV2Account account() {
    return new EdgexV2Account(session);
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
