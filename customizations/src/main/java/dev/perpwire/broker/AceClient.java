package dev.perpwire.broker;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.broker.api.AceAccount;
import dev.perpwire.broker.api.AceMarket;
import dev.perpwire.broker.api.AceOrders;
import dev.perpwire.internal.broker.AcePlugin;
import dev.perpwire.internal.risk.RiskCheck;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Internal;

/**
 * Every operation of ACE, the API of Batonex.
 *
 * <p>Thread-safe. It signs, keeps to the rate limits, retries reads, and settles a placement or
 * cancel of unknown outcome by looking the order up.
 */
public final class AceClient implements AutoCloseable {
  private final Session session;

  /** Not API: for Perpwire's own use. */
  @Internal
  public AceClient(Session session) {
    this.session = session;
  }

  /** Starts setting one up. */
  public static ClientBuilder<AceClient> builder() {
    return new ClientBuilder<>(
        settings -> new AceClient(RiskCheck.guarding(new AcePlugin().open(settings)).session()));
  }

  /** Public data, which needs no credentials. */
  public AceMarket market() {
    return new AceMarket(session);
  }

  /** Orders and fills. */
  public AceOrders orders() {
    return new AceOrders(session);
  }

  /** Balances, positions and settings. */
  public AceAccount account() {
    return new AceAccount(session);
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
