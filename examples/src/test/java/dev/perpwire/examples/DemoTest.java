package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void theSameStrategyEndsTheSameWayOnEveryVenue() {
    List<String> lines = Demo.report().lines().toList();

    // 0.002 BTC bought at 64674.9 and sold at 64999.9, less the maker's and the taker's fee.
    for (Venue venue : Venue.values()) {
      assertThat(lines)
          .filteredOn(line -> line.startsWith(venue + " "))
          .singleElement()
          .asString()
          .containsPattern("at 64674.9 +1x +OPEN +PARTIALLY_FILLED +CANCELED +0.5591$");
    }
  }

  @Test
  void theMarketMakerRecoversAndEndsFlatWithTheVenuesCountOfFills() throws InterruptedException {
    assertThat(StreamsDemo.report())
        .containsPattern("Recoveries +[1-9]")
        .containsPattern("Fills heard +([1-9]\\d*)\nFills on venue +\\1\n")
        .containsPattern("Ends flat +yes");
  }
}
