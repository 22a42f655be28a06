package dev.perpwire.internal.exapi;

import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.broker.BrokerKeys;
import dev.perpwire.internal.broker.BrokerSession;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.VenuePlugin;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** DOEX: the broker family's signing and errors, with orders and accounts of its own shape. */
public final class DoexPlugin implements VenuePlugin {
  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.RECENT_TRADES, Feature.MARGIN_MODE, Feature.LEVERAGE_PER_SIDE);
  }

  @Override
  public Keys readKeys(UnaryOperator<String> variable) {
    return BrokerKeys.read(variable);
  }

  @Override
  public Adapter open(Settings settings) {
    BrokerSession broker = DoexSessions.open(settings);
    Session session = broker.session();
    Listing<Instrument> listing = broker.newListing();
    return new Adapter(
        session,
        new DoexClient(session),
        listing,
        new DoexMarketAdapter(broker),
        new DoexOrderAdapter(session),
        new DoexAccountAdapter(session, listing));
  }
}
