package dev.perpwire.exapi;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.exapi.api.DoexAccount;
import dev.perpwire.exapi.api.DoexMarket;
import dev.perpwire.exapi.api.DoexOrders;
import dev.perpwire.internal.exapi.DoexPlugin;
import dev.perpwire.internal.risk.RiskCheck;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Internal;

/**
 * Every operation of DOEX.
 *
 * <p>Thread-safe. It signs, keeps to the rate limits, retries reads, and settles a placement or
 * cancel of unknown outcome by looking the order up.
 */
public final class DoexClient implements AutoCloseable {
  private final Session session;

  /** Not API: for Perpwire's own use. */
  @Internal
  public DoexClient(Session session) {
    this.session = session;
  }

  /** Starts setting one up. */
  public static ClientBuilder<DoexClient> builder() {
    return new ClientBuilder<>(
        settings -> new DoexClient(RiskCheck.guarding(new DoexPlugin().open(settings)).session()));
  }

  /** Public data, which needs no credentials. */
  public DoexMarket market() {
    return new DoexMarket(session);
  }

  /** Orders and fills. */
  public DoexOrders orders() {
    return new DoexOrders(session);
  }

  /** Balances, positions and settings. */
  public DoexAccount account() {
    return new DoexAccount(session);
  }

  /** Ends the calls in flight and releases threads and connections. See {@link Exchange#close}. */
  @Override
  public void close() {
    session.close();
  }
}
