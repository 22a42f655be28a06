package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import dev.perpwire.broker.model.BrokerOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison that the other tests rely on can fail. */
class DecodedTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'price':'1.5'}",
        "{'price':''}",
        "{'orderId':'8'}",
        "{'symbol':'X'}",
        "{'isPostOnly':0}",
        "{'status':'FILLED'}",
        "{'fees':[{'fee':'2'}]}",
        "{'fees':[]}",
        "{'undeclared':1}"
      })
  void aValueThatIsChangedOrLostIsNoticed(String difference) {
    Endpoint endpoint = Spec.of(Venue.ACE).endpoint("getOrder");
    JsonObject reply =
        object("{'orderId':'7','price':'1.50','isPostOnly':1,'status':'NEW','fees':[{'fee':'1'}]}");
    BrokerOrder order = new Gson().fromJson(reply, BrokerOrder.class);
    Decoded.assertHoldsAllOf(endpoint, reply, order);

    JsonObject other = Json.with(reply, object(difference));
    assertThatThrownBy(() -> Decoded.assertHoldsAllOf(endpoint, other, order))
        .isInstanceOf(AssertionError.class);
  }
}
