package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderStatus;
import dev.perpwire.Side;
import dev.perpwire.Trade;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerValuesTest {
  private static final String BTC = "BTC-SWAP-USDT";

  @AutoClose private final Desk ace = new Desk(Venue.ACE);

  @ParameterizedTest
  @CsvSource({
    "PENDING_NEW, PENDING, false",
    "NEW, OPEN, false",
    "PARTIALLY_FILLED, PARTIALLY_FILLED, false",
    "PENDING_CANCEL, CANCELING, false",
    "FILLED, FILLED, true",
    "CANCELED, CANCELED, true",
    "PARTIALLY_CANCELED, CANCELED, true",
    "REJECTED, REJECTED, true",
    "EXPIRED, EXPIRED, true",
    "ORDER_NEW, UNTRIGGERED, false",
    "ORDER_FILLED, TRIGGERED, false",
    "ORDER_CANCELED, CANCELED, true",
    "ORDER_REJECTED, REJECTED, true",
    "ORDER_FAILED, REJECTED, true",
    "FILLED_SOMEHOW, UNKNOWN, false"
  })
  void statuses(String reported, OrderStatus status, boolean isFinal) {
    Order order = order("\"status\":\"" + reported + "\"");

    assertThat(order.status()).isEqualTo(status);
    assertThat(order.status().isFinal()).isEqualTo(isFinal);
  }

  @Test
  void whatAnOrderLeavesOutOrWritesAsZeroIsAbsent() {
    assertExactly(
        order(
            """
            "clientOrderId":"","price":"0","avgPrice":"0","updateTime":"0","side":"SIDEWAYS",
            "orderType":"ICEBERG","timeInForce":"GTD"
            """),
        "id=1507958879526339329 symbol=BTC-SWAP-USDT type=UNKNOWN status=UNKNOWN");
  }

  @ParameterizedTest
  @CsvSource({
    "LIMIT, MARKET, type=MARKET price=-",
    "LIMIT, MARKET_PRICE, type=MARKET price=-",
    "MARKET, INPUT, type=MARKET price=-",
    "LIMIT, OPPONENT, type=LIMIT price=7",
    "LIMIT_FREE, INPUT, type=LIMIT timeInForce=GTC",
    "LIMIT_MAKER, INPUT, type=LIMIT timeInForce=POST_ONLY",
    "LIMIT_MAKER_FREE, INPUT, type=LIMIT timeInForce=POST_ONLY",
    "STOP, INPUT, type=STOP_LIMIT filledQuantity=-"
  })
  void types(String orderType, String priceType, String expected) {
    assertHas(
        order(
            "\"orderType\":\"%s\",\"priceType\":\"%s\",\"timeInForce\":\"GTC\",\"price\":\"7\""
                .formatted(orderType, priceType)),
        expected);
  }

  @ParameterizedTest
  @CsvSource({
    "NEW, CANCELING",
    "SOMETHING, CANCELING",
    "PENDING_CANCEL, CANCELING",
    "CANCELED, CANCELED"
  })
  void aCancelIsFinalOnlyIfTheVenueSaysSo(String reported, OrderStatus status) {
    assertThat(cancelAnswered(reported).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FILLED", "ORDER_FILLED", "REJECTED", "EXPIRED"})
  void aCancelAnsweredWithAnotherEndingCameTooLate(String reported) {
    assertThatThrownBy(() -> cancelAnswered(reported)).isInstanceOf(OrderClosedException.class);
  }

  @Test
  void aRebateIsANegativeFee() {
    ace.answer(
        "listFills",
        """
        [{"tradeId":"9","price":"5","quantity":"2","fee":"0","makerRebate":"0.03","side":"BUY_CLOSE"}]
        """);

    assertExactly(
        ace.orders.fills(BTC).toList().get(0),
        "id=9 symbol=BTC-SWAP-USDT price=5 quantity=2 fee=-0.03 side=BUY");
  }

  @Test
  void isBuyerMakerMeansThatTheTakerBought() {
    ace.answer(
        "listTrades",
        """
        [{"time":3000,"price":"1","qty":"1"},{"time":2000,"price":"1","qty":"1","isBuyerMaker":false},
         {"time":1000,"price":"1","qty":"1","isBuyerMaker":true}]
        """);

    assertThat(ace.market.trades(BTC))
        .map(Trade::takerSide)
        .containsExactly(Optional.of(Side.BUY), Optional.of(Side.SELL), Optional.empty());
  }

  @Test
  void aFlatPositionIsLeftOut() {
    ace.answer(
        "listPositions",
        """
        [{"symbol":"A","side":"LONG","position":"0"},{"symbol":"B","side":"SHORT","position":"3","flp":"0"}]
        """);

    assertThat(ace.account.positions())
        .singleElement()
        .satisfies(position -> assertExactly(position, "symbol=B side=SHORT quantity=3"));
  }

  @Test
  void theSpecsExamplesAreMapped() {
    Stream.of("listContracts", "listPositions", "getBalances", "getBrokerInfo")
        .forEach(operation -> ace.answer(operation, example(operation)));

    assertExactly(
        ace.market.fundingRate(BTC),
        "symbol=BTC-SWAP-USDT lastRate=0.000038 nextRate=0.000088 nextTime=2024-12-20T08:00:00Z");
    assertHas(ace.market.instrument(BTC), "contractSize=0.0001 baseAsset=BTC marginAsset=USDT");
    assertExactly(ace.account.balances().get(0), "asset=USDT total=10000 available=9859.1221");
    assertExactly(
        ace.account.positions().get(0),
        """
        symbol=BTC-SWAP-USDT side=LONG quantity=100 entryPrice=64000.5 liquidationPrice=51457.7
        leverage=5 margin=128.001 unrealizedPnl=0.0167 baseQuantity=0.01 valuedAt=2026-01-15T12:00:30Z
        """);
  }

  @Test
  void doexsFilledWithNothingFilledIsNotBelieved() {
    try (Desk doex = new Desk(Venue.DOEX)) {
      doex.always("placeOrder", Fault.rewrite(body -> body.replace("\"NEW\"", "\"FILLED\"")));

      assertHas(doex.place(doex.bid()), "status=UNKNOWN filledQuantity=- quantity=10");
    }
  }

  @Test
  void doexsTickerHoldsOnlyWhatTheVenueReports() {
    try (Desk doex = new Desk(Venue.DOEX)) {
      assertExactly(
          doex.market.ticker(BTC),
          """
          symbol=BTC-SWAP-USDT lastPrice=65000 bestBid=64999.9 bestAsk=65000.1
          time=2026-01-15T12:00:30Z
          """);
    }
  }

  private Order order(String members) {
    ace.answer("getOrder", "{\"orderId\":1507958879526339329," + members + "}");
    return ace.orders.get(BTC, "1507958879526339329");
  }

  private Order cancelAnswered(String status) {
    Order order = ace.place(ace.bid());
    ace.answer(
        "cancelOrder", "{\"orderId\":\"%s\",\"status\":\"%s\"}".formatted(order.id(), status));
    return ace.orders.cancel(order);
  }

  private static String example(String operationId) {
    InputStream spec = Sandbox.class.getResourceAsStream("/dev/perpwire/spec/openapi/ace.json");
    try (Reader reader = new InputStreamReader(spec, StandardCharsets.UTF_8)) {
      JsonObject paths = JsonParser.parseReader(reader).getAsJsonObject().getAsJsonObject("paths");
      JsonObject node =
          paths.asMap().values().stream()
              .flatMap(path -> Stream.ofNullable(path.getAsJsonObject().getAsJsonObject("get")))
              .filter(operation -> operation.get("operationId").getAsString().equals(operationId))
              .findFirst()
              .orElseThrow();
      for (String step : List.of("responses", "200", "content", "application/json")) {
        node = node.getAsJsonObject(step);
      }
      return node.get("example").toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
