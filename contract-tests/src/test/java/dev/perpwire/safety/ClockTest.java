package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.ClockSkewException;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests carry the venue's time. */
class ClockTest {
  private static final Duration HOUR = Duration.ofHours(1);

  @ParameterizedTest
  @EnumSource(Venue.class)
  void theOffsetIsMeasuredBeforeTheFirstOrder(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.process.skew(HOUR);

      rig.place();

      assertThat(rig.events).allMatch(event -> event.failure().isEmpty());
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aRefusedTimestampIsSyncedAndSignedAnew(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      for (Form form : Form.values()) {
        form.place(rig);
        rig.process.skew(HOUR.multipliedBy(-rig.sandbox.orders().size()));

        form.place(rig);
      }

      assertThat(rig.sandbox.orders()).hasSize(4 * 2);
      assertThat(rig.arrivals(rig.placement())).hasSize(4 * 3);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aSecondRefusalIsFinal(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.always(rig.placement(), rig.clockRefusal());

      assertThatThrownBy(rig::place).isInstanceOf(ClockSkewException.class);
      assertThat(rig.arrivals(rig.placement())).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void theRepeatIsSettledLikeAnyPlacement(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), rig.clockRefusal());
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());

      String id = rig.place().id();

      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).containsExactly(id);
    }
  }

  @Test
  void theOffsetIsRefreshedWithoutARefusal() {
    try (Rig rig = new Rig(Venue.BHEX)) {
      rig.place();
      rig.process.skew(Duration.ofSeconds(-2));
      rig.time.advance(Duration.ofMinutes(5));

      rig.place();
      rig.time.settle();

      assertThat(stampOfAnOrder(rig)).isEqualTo(rig.time.clock().millis());

      assertThat(rig.arrivals("getServerTime")).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aRequestIsStampedAfterItsWait(Venue venue) {
    RateBudget budget = RateBudget.unlimited().withOrders(1, Duration.ofMinutes(4));
    try (Rig rig = new Rig(venue, client -> client.rateBudget(budget).maxRateLimitWait(HOUR))) {
      rig.place();
      rig.place();

      assertThat(rig.time.elapsed()).isGreaterThan(Duration.ofMinutes(2));
      assertThat(rig.events).allMatch(event -> event.failure().isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1000000000", "1767607207000000", "9223372036854775807", "\"soon\""})
  void aSenselessServerTimeIsIgnored(String time) {
    try (Rig rig = Rig.limited(Venue.BHEX)) {
      rig.always("getServerTime", Fault.reply(200, "{\"serverTime\":" + time + "}"));

      assertThat(stampOfAnOrder(rig)).isEqualTo(Rig.START.toEpochMilli());
    }
  }

  private static long stampOfAnOrder(Rig rig) {
    rig.place();
    List<ReceivedRequest> sent = rig.arrivals(rig.placement());
    return Long.parseLong(sent.getLast().parameter("timestamp").orElseThrow());
  }
}
