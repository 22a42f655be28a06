package dev.perpwire.internal.edgex;

import dev.perpwire.Feature;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.VenuePlugin;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** edgeX on StarkEx. */
public final class EdgexV1Plugin implements VenuePlugin {
  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.STOP_LIMIT_ORDERS,
        Feature.STOP_MARKET_ORDERS,
        Feature.STOP_TIME_IN_FORCE,
        Feature.WORST_PRICE,
        Feature.TAKE_PROFIT_ORDERS,
        Feature.MARK_PRICE,
        Feature.FUNDING_PAYMENTS,
        Feature.FUNDING_RATE,
        Feature.LEDGER,
        Feature.ATTACHED_EXITS,
        Feature.PUSHED_MARKET_DATA);
  }

  @Override
  public Keys readKeys(UnaryOperator<String> variable) {
    return EdgexV1Keys.of(variable.apply("ACCOUNT_ID"), variable.apply("PRIVATE_KEY"));
  }

  @Override
  public Adapter open(Settings settings) {
    EdgexSession edgex = EdgexSession.v1(settings);
    return edgex.adapter(
        new EdgexV1Client(edgex.session()),
        new EdgexMarketAdapter(
            edgex.session(),
            edgex.listing(),
            /* contractsPerFundingCall= */ 1,
            /* hasMarketStatus= */ false));
  }
}
