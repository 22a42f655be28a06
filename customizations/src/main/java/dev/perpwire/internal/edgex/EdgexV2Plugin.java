package dev.perpwire.internal.edgex;

import dev.perpwire.Feature;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.VenuePlugin;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** edgeX today: all that V1 could do, and margin modes. */
public final class EdgexV2Plugin implements VenuePlugin {
  @Override
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.of(Feature.MARGIN_MODE);
    features.addAll(new EdgexV1Plugin().features());
    return features;
  }

  @Override
  public Keys readKeys(UnaryOperator<String> variable) {
    return EdgexV2Keys.of(
        variable.apply("ACCOUNT_ID"),
        variable.apply("API_KEY"),
        variable.apply("SECRET"),
        variable.apply("PASSPHRASE"),
        variable.apply("PRIVATE_KEY"));
  }

  @Override
  public Adapter open(Settings settings) {
    EdgexSession edgex = EdgexSession.v2(settings);
    return edgex.adapter(
        new EdgexV2Client(edgex.session()),
        new EdgexMarketAdapter(
            edgex.session(),
            edgex.listing(),
            /* contractsPerFundingCall= */ 50,
            /* hasMarketStatus= */ true));
  }
}
