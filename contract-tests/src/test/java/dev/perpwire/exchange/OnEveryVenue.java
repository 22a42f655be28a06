package dev.perpwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Feature;
import dev.perpwire.OrderRequest;
import dev.perpwire.UnsupportedFeatureException;
import dev.perpwire.Venue;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests that run unchanged on each venue, and may branch only on {@link Venue#supports}. */
@ParameterizedClass
@EnumSource(Venue.class)
abstract class OnEveryVenue {
  @Parameter Venue venue;
  @AutoClose Desk desk;
  String symbol;

  @BeforeEach
  void open() {
    desk = new Desk(venue);
    symbol = desk.symbol;
  }

  /** Runs a test that needs a feature. Where that is missing, it must be refused unsent. */
  void needing(Feature feature, ThrowingCallable firstUse, Runnable test) {
    if (venue.supports(feature)) {
      test.run();
      return;
    }
    desk.market.instrument(symbol);
    int before = desk.sandbox.requests().size();
    assertThatThrownBy(firstUse)
        .hasMessage(venue + " does not support " + feature)
        .isInstanceOfSatisfying(
            UnsupportedFeatureException.class,
            refusal -> {
              assertThat(refusal.venue()).isEqualTo(venue);
              assertThat(refusal.feature()).isEqualTo(feature);
            });
    assertThat(desk.sandbox.requests()).hasSize(before);
  }

  void needing(Feature feature, Runnable test) {
    needing(feature, test::run, test);
  }

  /** A stop where the venue has them, and else a plain order. */
  OrderRequest.Builder stopIfAny() {
    return venue.supports(Feature.STOP_LIMIT_ORDERS) ? desk.stop() : desk.bid();
  }
}
