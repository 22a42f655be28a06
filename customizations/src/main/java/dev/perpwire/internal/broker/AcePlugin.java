package dev.perpwire.internal.broker;

import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.model.GetTradeSettingRequest;
import dev.perpwire.broker.model.SetLeverageRequest;
import dev.perpwire.broker.model.SetMarginModeRequest;
import dev.perpwire.broker.model.SetPositionModeRequest;
import dev.perpwire.broker.model.TradeSetting;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.VenuePlugin;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** ACE, where leverage and both modes are settings of each contract. */
public final class AcePlugin implements VenuePlugin {
  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.STOP_LIMIT_ORDERS,
        Feature.RECENT_TRADES,
        Feature.FUNDING_RATE,
        Feature.LEDGER,
        Feature.POSITION_MODE,
        Feature.PUSHED_MARKET_DATA,
        Feature.MARGIN_MODE);
  }

  @Override
  public Keys readKeys(UnaryOperator<String> variable) {
    return BrokerKeys.read(variable);
  }

  @Override
  public Adapter open(Settings settings) {
    BrokerSession broker = BrokerSession.ace(settings);
    Session session = broker.session();
    CachedSettings<TradeSetting> tradeSettings =
        new CachedSettings<>(
                session,
                symbol -> GetTradeSettingRequest.builder().symbol(symbol).build(),
                setting -> setting.positionMode() != null && setting.positionMode().isKnown())
            .changedBy(SetLeverageRequest.class)
            .changedBy(SetPositionModeRequest.class)
            .changedBy(SetMarginModeRequest.class);
    Listing<Instrument> listing = broker.newListing();
    return new Adapter(
        session,
        new AceClient(session),
        listing,
        new BrokerMarketAdapter(broker),
        new AceOrderAdapter(session, tradeSettings),
        new AceAccountAdapter(session, listing, tradeSettings));
  }
}
