package dev.perpwire.broker;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.broker.api.BhexAccount;
import dev.perpwire.broker.api.BhexMarket;
import dev.perpwire.broker.api.BhexOrders;
import dev.perpwire.internal.broker.BhexPlugin;
import dev.perpwire.internal.risk.RiskCheck;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Internal;

/**
 * Every operation of BHEX and its white labels. There is no default host: set a base URL.
 *
 * <p>Thread-safe. It signs, keeps to the rate limits, retries reads, and settles a placement or
 * cancel of unknown outcome by looking the order up.
 */
public final class BhexClient implements AutoCloseable {
  private final Session session;

  /** Not API: for Perpwire's own use. */
  @Internal
  public BhexClient(Session session) {
    this.session = session;
  }

  /** Starts setting one up. */
  public static ClientBuilder<BhexClient> builder() {
    return new ClientBuilder<>(
        settings -> new BhexClient(RiskCheck.guarding(new BhexPlugin().open(settings)).session()));
  }

  /** Public data, which needs no credentials. */
  public BhexMarket market() {
    return new BhexMarket(session);
  }

  /** Orders and fills. */
  public BhexOrders orders() {
    return new BhexOrders(session);
  }

  /** Balances, positions and settings. */
  public BhexAccount account() {
    return new BhexAccount(session);
  }

  /** The WebSocket channels. */
  public BrokerStreams streams() {
    return new BrokerStreams(session);
  }

  /** Ends the calls in flight and releases threads and connections. See {@link Exchange#close}. */
  @Override
  public void close() {
    session.close();
  }
}
