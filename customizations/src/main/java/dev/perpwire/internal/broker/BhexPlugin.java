package dev.perpwire.internal.broker;

import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.VenuePlugin;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** BHEX, where each opening order carries its leverage and the venue stores none. */
public final class BhexPlugin implements VenuePlugin {
  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.STOP_LIMIT_ORDERS,
        Feature.RECENT_TRADES,
        Feature.FUNDING_RATE,
        Feature.LEDGER,
        Feature.PUSHED_MARKET_DATA,
        Feature.LEVERAGE_PER_SIDE);
  }

  @Override
  public Keys readKeys(UnaryOperator<String> variable) {
    return BrokerKeys.read(variable);
  }

  @Override
  public Adapter open(Settings settings) {
    BrokerSession broker = BrokerSession.bhex(settings);
    Session session = broker.session();
    Listing<Instrument> listing = broker.newListing();
    return new Adapter(
        session,
        new BhexClient(session),
        listing,
        new BrokerMarketAdapter(broker),
        new BhexOrderAdapter(session),
        new BhexAccountAdapter(session, listing));
  }
}
