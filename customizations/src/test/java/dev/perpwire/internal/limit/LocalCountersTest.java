package dev.perpwire.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.call.Rank;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LocalCountersTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  private final Counters counters = new LocalCounters();

  @Test
  void aShorterBanDoesNotLiftALongerOne() {
    counters.pause(new Delay(Duration.ofNanos(900), Set.of(), true), at(0));
    counters.pause(new Delay(Duration.ofNanos(100), Set.of(), true), at(0));
    assertThat(counters.pay(request(Rank.CANCEL), new Moment(200, 0, true)).join())
        .contains(new Delay(Duration.ofNanos(700), Set.of(), true));
  }

  @Test
  void aCallThatSpansTwoWindowsCountsInBoth() {
    limit(new Limit(Limit.Kind.WEIGHT, 1, SECOND));
    Charge call = request(Rank.READ);
    assertThat(counters.pay(call, at(990)).join()).isEmpty();
    counters.finish(call, at(1010));
    assertThat(counters.pay(call, at(1020)).join().orElseThrow().length()).hasMillis(980);
    assertThat(counters.pay(call, at(2000)).join()).isEmpty();
  }

  @Test
  void theFirstMeasurementOfTheVenuesTimeReplacesALocalClockThatRanAhead() {
    limit(new Limit(Limit.Kind.WEIGHT, 1, SECOND));
    Charge call = request(Rank.READ);
    assertThat(counters.pay(call, new Moment(0, 700, false)).join()).isEmpty();
    assertThat(counters.pay(call, at(100)).join().orElseThrow().length()).hasMillis(900);
  }

  @Test
  void eachRankLeavesAShareToThoseAboveIt() {
    limit(new Limit(Limit.Kind.WEIGHT, 50, SECOND));
    assertThat(Stream.of(Rank.READ, Rank.ORDER, Rank.CLOSE, Rank.CANCEL))
        .map(rank -> spend(request(rank)))
        .containsExactly(40, 5, 0, 5);
  }

  @Test
  void weightAndOrdersArePaidTogetherOrNotAtAll() {
    limit(new Limit(Limit.Kind.WEIGHT, 50, SECOND), new Limit(Limit.Kind.ORDERS, 10, SECOND));
    assertThat(spend(new Charge(Rank.ORDER, Limit.Kind.WEIGHT, 1, true, 3))).isEqualTo(7);
    assertThat(spend(new Charge(Rank.CLOSE, Limit.Kind.WEIGHT, 1, true, 3))).isEqualTo(3);
    assertThat(spend(request(Rank.CANCEL))).isEqualTo(40);
  }

  private void limit(Limit... limits) {
    counters.setTerms(new Terms(List.of(limits), Set.of(), 0));
  }

  private int spend(Charge charge) {
    int count = 0;
    while (counters.pay(charge, at(0)).join().isEmpty()) {
      count++;
    }
    return count;
  }

  private static Charge request(Rank rank) {
    return new Charge(rank, Limit.Kind.WEIGHT, 1, false, 0);
  }

  private static Moment at(long millis) {
    return new Moment(0, millis, true);
  }
}
