package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MarketDataTest {
  private static final String BTC = "symbol=BTC-SWAP-USDT";
  private static final long HOUR = 3_600_000;
  private static final long THIS_HOUR = Wire.START / HOUR * HOUR;

  @AutoClose private final BrokerWire broker = new BrokerWire(SandboxVenue.BHEX);

  @ParameterizedTest
  @EnumSource
  void answersEveryPublicOperationAsTheDocumentSays(SandboxVenue venue) {
    try (Wire wire = Wire.to(venue, Wire::unlimited)) {
      List<String> ids =
          wire.operations.keySet().stream()
              .filter(id ->
                  wire.operations.get(id).getAsJsonArray("security").isEmpty()
                      || wire.operations.get(id).has("x-takes-identity"))
              .toList();
      String parameters =
          wire instanceof EdgexWire
              ? "contractId=$BTC&contractIdList=$BTC&level=15&klineType=WEEK_1&priceType=LAST_PRICE"
              : BTC + "&interval=1M";

      assertThat(ids)
          .isNotEmpty()
          .allSatisfy(id ->
              assertThat(wire.call(id, parameters).json().toString()).doesNotContain("\"msg\":\""));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "getDepth,symbol=NOPE,-100011",
    "listTickers,symbol=NOPE,-100011",
    "listTrades,'',-100012",
    "listFundingRates,symbol=NOPE,-1130",
    "listKlines," + BTC + "&interval=7m,-10009",
    "getDepth," + BTC + "&limit=many,-100002"
  })
  void refusesABadQuery(String operationId, String parameters, String code) {
    assertThat(broker.call(operationId, parameters).code()).isEqualTo(code);
  }

  @Test
  void tickerDepthTradesAndCandlesAgree() {
    assertThat(broker.call("listTickers", BTC).texts("bestBidPrice", "lastPrice", "bestAskPrice"))
        .containsExactly("64999.9", "65000", "65000.1");
    assertThat(broker.call("getDepth", BTC).texts("bids.0.0", "asks.0.0"))
        .containsExactly("64999.9", "65000.1");
    assertThat(broker.call("listTrades", BTC).each("price")).hasSize(60).endsWith("65000");
    assertThat(broker.call("listKlines", BTC + "&interval=1h").each("4")).endsWith("65000");
  }

  @Test
  void anHourIsTheSumOfItsMinutes() {
    String range = BTC + "&endTime=" + (THIS_HOUR - 1);
    Answer hour = broker.call("listKlines", range + "&interval=1h&limit=1").at("0");
    Answer minutes = broker.call("listKlines", range + "&interval=1m&limit=60");

    assertThat(hour.texts("0", "1", "4")).isEqualTo(minutes.texts("0.0", "0.1", "59.4"));
    assertThat(Long.parseLong(hour.text("5")))
        .isEqualTo(minutes.each("5").stream().mapToLong(Long::parseLong).sum());
  }

  @Test
  void aStartTimeCountsOnlyBesideAnEndTime() {
    String since = BTC + "&interval=1h&startTime=" + (THIS_HOUR - 2 * HOUR);

    assertThat(broker.call("listKlines", since).items()).hasSize(30 * 24 + 1);
    assertThat(broker.call("listKlines", since + "&endTime=" + THIS_HOUR).items()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"1w,2026-11-16T00:00:00Z", "1M,2026-11-01T00:00:00Z"})
  void weeksAndMonthsFollowTheCalendar(String interval, Instant start) {
    assertThat(broker.call("listKlines", BTC + "&interval=" + interval).each("0"))
        .endsWith(Long.toString(start.toEpochMilli()));
  }

  @Test
  void fundingHistoryPagesBackwardsById() {
    List<String> ids = broker.call("listFundingHistory", "").each("id");

    assertThat(
            broker
                .call("listFundingHistory", "fromId=" + ids.get(3) + "&endId=" + ids.get(8))
                .each("id"))
        .isEqualTo(ids.subList(4, 8));
  }

  @Test
  void edgexCandlesPageBackToTheListing() {
    try (Wire edgex = new EdgexWire(SandboxVenue.EDGEX_V2)) {
      List<Long> times = new ArrayList<>();
      String token = "";
      do {
        Answer page =
            edgex
                .call(
                    "listKlines",
                    "contractId=$BTC&klineType=HOUR_1&priceType=LAST_PRICE&size=300&offsetData="
                        + token)
                .at("data");
        page.at("dataList").each("klineTime").forEach(time -> times.add(Long.valueOf(time)));
        token = page.text("nextPageOffsetData");
      } while (!token.isEmpty());

      assertThat(times)
          .isEqualTo(
              LongStream.rangeClosed(0, 30 * 24).mapToObj(age -> THIS_HOUR - age * HOUR).toList());
    }
  }
}
