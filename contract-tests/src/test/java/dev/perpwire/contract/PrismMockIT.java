package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.perpwire.PerpwireException;
import dev.perpwire.Venue;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderStatus;
import dev.perpwire.broker.model.BrokerOrderType;
import dev.perpwire.broker.model.BrokerPosition;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.edgex.model.EdgexDepth;
import dev.perpwire.edgex.model.PlacedOrder;
import dev.perpwire.exapi.model.DoexOrder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import okhttp3.Request;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The typed clients against Prism, which answers from the examples and checks both directions. */
class PrismMockIT {
  private static final Map<Venue, Prism> PRISMS = new EnumMap<>(Venue.class);

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    for (Venue venue : Venue.values()) {
      PRISMS.put(venue, Prism.mock(venue, folder));
    }
  }

  @AfterAll
  static void stop() {
    PRISMS.values().forEach(Prism::close);
  }

  @ParameterizedTest
  @MethodSource("dev.perpwire.contract.Spec#everyEndpoint")
  void everyOperationFitsItsSpecAndDecodesItsExample(Endpoint endpoint) {
    try (AnyClient client = client(endpoint.venue(), request -> request)) {
      PRISMS
          .get(endpoint.venue())
          .assertAccepts(() -> {
            Object blocking = client.call(endpoint, endpoint.exampleRequest());
            Decoded.assertHoldsAllOf(endpoint, endpoint.exampleReply(), blocking);
            assertThat(client.callAsync(endpoint, endpoint.exampleRequest())).isEqualTo(blocking);
          });
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void anOrderWithATriggerAndBothLegsFits(Venue venue) {
    JsonObject changes =
        object(
            """
            {'type':'STOP_MARKET', 'price':'0', 'timeInForce':'IMMEDIATE_OR_CANCEL',
             'triggerPrice':'65000', 'openTp':{'triggerPrice':'70000', 'price':'69900'},
             'openSl':{'triggerPrice':'60000'}}
            """);
    try (AnyClient client = client(venue, request -> request)) {
      PRISMS.get(venue).assertAccepts(() -> client.call("placeOrder", changes));
    }
  }

  @Test
  void brokerRepliesHaveTheValuesOfTheExamples() {
    try (AnyClient ace = client(Venue.ACE, request -> request)) {
      BrokerOrder order = ace.call("placeOrderV2");
      Kline candle = ace.<List<Kline>>call("listKlines").get(0);
      BrokerPosition position = ace.<List<BrokerPosition>>call("listPositions").get(0);

      assertThat(order.orderId()).isEqualTo("469961015902208000");
      assertThat(order.status()).isSameAs(BrokerOrderStatus.NEW);
      assertThat(order.time()).isEqualTo(1_734_662_555_665L);
      assertThat(List.of(candle.open(), candle.high(), candle.low(), candle.close()))
          .hasToString("[63990.5, 64012.3, 63985.1, 64003.2]");
      assertThat(candle.tradeCount()).isEqualTo(37);
      assertThat(position.liquidationPrice()).isEqualTo("51457.7");
      assertThat(position.realizedPnl()).isEqualTo("-0.384");
    }
  }

  @Test
  void doexRepliesHaveTheValuesOfTheExamples() {
    try (AnyClient doex = client(Venue.DOEX, request -> request)) {
      DoexOrder order = doex.call("placeOrder");

      assertThat(order.symbol()).isEqualTo("BTC-SWAP-USDT");
      assertThat(order.accountId()).isEqualTo("1611498967211781634");
      assertThat(order.orderType()).isSameAs(BrokerOrderType.LIMIT);
      assertThat(order.remainingQty()).isEqualTo("10");
    }
  }

  @Test
  void edgexRepliesHaveTheValuesOfTheExamples() {
    try (AnyClient edgex = client(Venue.EDGEX_V2, request -> request)) {
      EdgexDepth book = edgex.<List<EdgexDepth>>call("getDepth").get(0);

      assertThat(edgex.<PlacedOrder>call("placeOrder").orderId()).isEqualTo("712398776415289610");
      assertThat(book.asks().get(1).size()).isEqualTo("1.250");
      assertThat(book.bids().get(0).price()).isEqualTo("64210.4");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aValueOutsideAnEnumIsCaught(Venue venue) {
    String field = venue == Venue.DOEX ? "time_in_force" : "timeInForce";
    try (AnyClient client = client(venue, request -> request)) {
      String id = Spec.of(venue).placement().id();

      assertThatThrownBy(() -> client.call(id, object("{'%s':'WHENEVER'}", field)))
          .isInstanceOf(PerpwireException.class);
      assertThat(PRISMS.get(venue).verdicts())
          .anySatisfy(verdict -> assertThat(verdict.violations()).containsIgnoringCase(field));
    }
  }

  @ParameterizedTest
  @CsvSource({"amount=25, amount=1E-8, pattern", "amount=25, sum=25, required"})
  void aSpoiltQueryIsCaught(String right, String wrong, String rule) {
    UnaryOperator<Request> spoil =
        request -> request.newBuilder().url(request.url().toString().replace(right, wrong)).build();
    try (AnyClient client = client(Venue.BHEX, spoil)) {
      assertThatThrownBy(() -> client.call("modifyMargin")).isInstanceOf(PerpwireException.class);
      assertThat(PRISMS.get(Venue.BHEX).last().violations()).contains("amount", rule);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingCredentialIsCaught(Venue venue) {
    String header = Spec.of(venue).credentialsIn("header").get(0);
    try (AnyClient client =
        client(venue, request -> request.newBuilder().removeHeader(header).build())) {
      assertThatThrownBy(() -> client.call("listPositions")).isInstanceOf(PerpwireException.class);
      assertThat(PRISMS.get(venue).last().status()).isEqualTo(401);
    }
  }

  private static AnyClient client(Venue venue, UnaryOperator<Request> onTheWire) {
    return PRISMS.get(venue).client(AnyClient.credentials(venue), onTheWire);
  }
}
