package dev.perpwire;

import dev.perpwire.internal.Failure;

/** The venue cannot do what was asked. Nothing was sent. */
public final class UnsupportedFeatureException extends InvalidRequestException {
  private static final long serialVersionUID = 1;

  private final Venue venue;
  private final Feature feature;

  UnsupportedFeatureException(Venue venue, Feature feature) {
    super(Failure.of(venue + " does not support " + feature));
    this.venue = venue;
    this.feature = feature;
  }

  /** The venue that was asked. */
  public Venue venue() {
    return venue;
  }

  /** What it lacks. */
  public Feature feature() {
    return feature;
  }
}
