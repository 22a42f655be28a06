package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one use of the venue's own cancel-all is to reach.
 *
 * @param contract null for every contract
 * @param keepsStopsOn the ids of the contracts that {@code withStops} does not cover
 */
public record Sweep(@Nullable Instrument contract, boolean withStops, Set<String> keepsStopsOn) {
  /** What a venue's own cancel-all can do. */
  public enum Support {
    NONE,
    WITHOUT_STOPS,
    WITH_STOPS
  }
}
