package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@EnumSource(names = {"BHEX", "ACE"})
class BrokerFundingTest {
  private static final String COMING = "nextRate=0.00005 nextTime=2026-01-15T16:00:00Z ";
  private static final Fault ABSENT = Fault.reply(404, "<html>Not Found</html>");

  @AutoClose private final Desk desk;

  BrokerFundingTest(Venue venue) {
    desk = new Desk(venue);
  }

  static Stream<Fault> uselessSummaries() {
    return Stream.of(
        ABSENT,
        Fault.reply(404, "{\"code\":404,\"msg\":\"\"}"),
        Fault.reply(200, "[]"),
        Fault.reply(200, "[{\"symbol\":\"BTC-SWAP-USDT\"}]"));
  }

  @ParameterizedTest
  @MethodSource("uselessSummaries")
  void theFundingCallsStandInForTheSummaries(Fault useless) {
    desk.always("listContracts", useless);

    assertHas(desk.market.fundingRate(desk.symbol), COMING + "lastRate=0.0001");
  }

  @Test
  void theSummariesAloneAreEnough() {
    desk.always("listFundingRates", ABSENT);
    desk.always("listFundingHistory", ABSENT);

    assertHas(desk.market.fundingRate(desk.symbol), COMING + "lastRate=0.0001");
  }

  @Test
  void theComingRateAloneIsNotPassedOffAsTheLast() {
    desk.always("listContracts", ABSENT);
    desk.always("listFundingHistory", ABSENT);

    assertHas(desk.market.fundingRate(desk.symbol), COMING + "lastRate=-");
  }

  @Test
  void aPartialSummaryIsCompletedAndNotLost() {
    desk.always(
        "listContracts",
        Fault.reply(200, "[{\"symbol\":\"BTC-SWAP-USDT\",\"fundingRate\":\"0.3\"}]"));
    assertHas(desk.market.fundingRate(desk.symbol), COMING + "lastRate=0.3");

    desk.always("listFundingRates", ABSENT);
    assertHas(desk.market.fundingRate(desk.symbol), "lastRate=0.3 nextRate=-");
  }

  @Test
  void zerosThatStandForNoRecordAreNoRates() {
    desk.always(
        "listContracts",
        Fault.reply(
            200,
            """
            [{"symbol":"BTC-SWAP-USDT","fundingRate":"0","nextFundingRate":"0","nextFundingRateTs":0}]
            """));
    desk.always("listFundingRates", Fault.reply(200, "[]"));

    assertHas(desk.market.fundingRate(desk.symbol), "lastRate=- nextRate=- nextTime=- interval=-");
    assertThat(desk.market.fundingRates()).isEmpty();
  }

  /** The venue's own {@code intervalStart} says eight hours whatever the truth. */
  @ParameterizedTest
  @CsvSource({"12:00, 08:00, PT4H", "08:00, 00:00, PT8H", "08:00, 04:00, -"})
  void theIntervalIsMeasuredBetweenSettlements(String last, String before, String interval) {
    desk.answer("listFundingHistory", "[" + settled(2, last) + "," + settled(1, before) + "]");

    assertHas(desk.market.fundingRate(desk.symbol), COMING + "interval=" + interval);
  }

  private static String settled(int id, String time) {
    return """
    {"id":"%d","symbol":"BTC-SWAP-USDT","settleTime":"%d","settleRate":"0.1"}
    """
        .formatted(id, Instant.parse("2026-01-15T" + time + ":00Z").toEpochMilli());
  }

  @Test
  void withNeitherTheCallFails() {
    desk.always("listContracts", ABSENT);
    desk.always("listFundingRates", ABSENT);

    assertThatThrownBy(() -> desk.market.fundingRate(desk.symbol))
        .isInstanceOf(PerpwireException.class)
        .hasMessageContaining("listFundingRates");
  }

  @Test
  void aBanIsNotTakenForAMissingCall() {
    desk.always("listContracts", Fault.banned());

    assertThatThrownBy(() -> desk.market.fundingRate(desk.symbol))
        .isInstanceOf(RateLimitException.class);
    assertThat(desk.requests("listFunding")).isEmpty();
  }
}
