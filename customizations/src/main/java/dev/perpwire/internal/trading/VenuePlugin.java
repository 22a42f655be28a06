package dev.perpwire.internal.trading;

import dev.perpwire.Feature;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import java.util.Set;
import java.util.function.UnaryOperator;

/** All that shared code knows of a venue. A new venue is one of these and a {@code Venue}. */
public interface VenuePlugin {
  Set<Feature> features();

  /** Makes keys from environment variables, which are asked for by the end of their names. */
  Keys readKeys(UnaryOperator<String> variable);

  Adapter open(Settings settings);
}
