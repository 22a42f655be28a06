package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.broker.AcePlugin;
import dev.perpwire.internal.broker.BhexPlugin;
import dev.perpwire.internal.edgex.EdgexV1Plugin;
import dev.perpwire.internal.edgex.EdgexV2Plugin;
import dev.perpwire.internal.exapi.DoexPlugin;
import dev.perpwire.internal.trading.VenuePlugin;

/** The venues that {@link Exchange} trades on. Later releases may add values. */
@SuppressWarnings("ImmutableEnumChecker") // Plugins have no state.
public enum Venue {
  /**
   * BHEX and its white labels. It has no default host. With {@code keyHeader("X-ACE-KEY")} it also
   * speaks the subset of ACE that ATNirex documents.
   */
  BHEX(new BhexPlugin()),
  /** Batonex, or another broker that has ACE's v2 calls. */
  ACE(new AcePlugin()),
  /** DOEX. */
  DOEX(new DoexPlugin()),
  /** edgeX on StarkEx, which is reported switched off. Prefer {@link #EDGEX_V2}. */
  EDGEX_V1(new EdgexV1Plugin()),
  /** edgeX today. */
  EDGEX_V2(new EdgexV2Plugin());

  private final VenuePlugin plugin;

  Venue(VenuePlugin plugin) {
    this.plugin = plugin;
  }

  /** Whether {@link Exchange} can do this here. */
  public boolean supports(Feature feature) {
    return plugin.features().contains(requireNonNull(feature, "feature"));
  }

  void require(Feature feature) {
    if (!supports(feature)) {
      throw new UnsupportedFeatureException(this, feature);
    }
  }

  VenuePlugin plugin() {
    return plugin;
  }
}
