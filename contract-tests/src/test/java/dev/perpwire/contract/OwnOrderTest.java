package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Venue;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.edgex.model.PlacedOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An order that is found after a lost reply, with a term that the venue has respelled. */
class OwnOrderTest {
  @ParameterizedTest
  @CsvSource({
    "BHEX, 66000, 65500.55, 65500.5",
    "BHEX, 66000, 65500.05, 65500",
    "ACE, 66000.1, 65500.55, 65500.5",
    "ACE, 66000, 65500.55, 65500.60",
    "ACE, 0.52, 0.512345, 0.5123"
  })
  void aRoundedTriggerIsOurOwn(Venue venue, String price, String sent, String shown) {
    assertThat(lostStop(venue, price, sent, shown).orderId()).isEqualTo("7");
  }

  @ParameterizedTest
  @CsvSource({
    "66000, 65500.55, 65500.4",
    "66000, 65550, 65500",
    "66000, 65500.6, 65500.5",
    "66000, 65500, 65500.5",
    "66000.1, 65500.5, 65500",
    "0.52, 0.5123, 0.5"
  })
  void anyOtherTriggerMeansAReusedId(String price, String sent, String shown) {
    assertThatThrownBy(() -> lostStop(Venue.BHEX, price, sent, shown))
        .isInstanceOf(DuplicateOrderException.class)
        .hasMessageContaining("another trigger price");
  }

  @Test
  void aPositionsStopThatEdgexMadeReduceOnlyIsOurOwn() {
    try (ScriptedVenue venue = Failures.withoutOrders(Venue.EDGEX_V2)) {
      venue.reply("placeOrder", 500, "");
      venue.data("getOrdersByClientId", "[{'id':'7', 'clientOrderId':'c', 'reduceOnly':true}]");
      String stop =
          """
          {'clientOrderId':'c', 'type':'STOP_LIMIT', 'triggerPrice':'64000', 'reduceOnly':false,
           'isPositionTpsl':%s}
          """;
      AnyClient client = venue.client();

      PlacedOrder placed = client.call("placeOrder", object(stop, true));

      assertThat(placed.orderId()).isEqualTo("7");
      assertThatThrownBy(() -> venue.client().call("placeOrder", object(stop, false)))
          .isInstanceOf(DuplicateOrderException.class);
    }
  }

  private static BrokerOrder lostStop(Venue which, String price, String sent, String shown) {
    String id = Spec.of(which).placement().id();
    String terms = "'orderType':'STOP', 'clientOrderId':'c', 'price':'" + price + "'";
    try (ScriptedVenue venue = new ScriptedVenue(which)) {
      venue.reply(id, 500, "");
      venue.reply("getOrder", "{'orderId':'7', %s, 'triggerPrice':'%s'}", terms, shown);
      return venue.client().call(id, object("{%s, 'triggerPrice':'%s'}", terms, sent));
    }
  }
}
