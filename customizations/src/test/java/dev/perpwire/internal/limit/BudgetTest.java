package dev.perpwire.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.broker.model.PingRequest;
import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.wire.Operation;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What only calls that overlap can show. */
class BudgetTest {
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Operation<PingRequest, Void> CALL =
      new Operation<>("call", 1, false, true, true, false, null, null, null);

  private final Budget budget =
      new Budget(Map.of(Limit.Kind.WEIGHT, List.of(new Limit(Limit.Kind.WEIGHT, 1, SECOND))));

  @Test
  void aShorterBanDoesNotLiftALongerOne() {
    budget.banUntil(900);
    budget.banUntil(100);

    assertThat(budget.begin(CALL, at(0), 200))
        .isEqualTo(new Budget.Delay(Duration.ofNanos(700), true));
  }

  @Test
  void aCallThatSpansTwoWindowsCountsInBoth() {
    assertThat(budget.begin(CALL, at(990), 0)).isNull();
    budget.end(CALL, at(1010), 0);

    assertThat(budget.begin(CALL, at(1020), 0).length()).hasMillis(980);
    assertThat(budget.begin(CALL, at(2000), 0)).isNull();
  }

  private static ServerClock at(long millis) {
    return new ServerClock(Clock.fixed(Instant.ofEpochMilli(millis), ZoneOffset.UTC));
  }
}
