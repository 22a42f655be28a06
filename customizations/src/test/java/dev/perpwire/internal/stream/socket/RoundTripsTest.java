package dev.perpwire.internal.stream.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RoundTripsTest {
  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  private final RoundTrips trips = new RoundTrips(Duration.ofSeconds(30));

  @Test
  void onASoundLinkAMessageIsOneTripOld() {
    trips.pinged(0);
    trips.answered(SECOND);

    assertThat(trips.delay(9 * SECOND)).isEqualTo(SECOND);
  }

  @Test
  void onACongestedLinkItMayBeAsOldAsTheLastAnsweredPing() {
    trips.pinged(0);
    trips.answered(7 * SECOND);
    trips.pinged(10 * SECOND);

    assertThat(trips.delay(15 * SECOND)).isEqualTo(15 * SECOND);
  }
}
