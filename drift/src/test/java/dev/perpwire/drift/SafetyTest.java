package dev.perpwire.drift;

import static dev.perpwire.drift.Trial.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.perpwire.ConnectionException;
import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import java.util.List;
import java.util.Map;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest {
  @Test
  void anOperationThatIsNotMarkedReadOnlyCannotBeMadeARead() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Read("GET", "/order", new JsonObject()))
        .withMessageContaining("not marked read-only");
  }

  @ParameterizedTest
  @EnumSource
  void theHttpLayerStopsAnOrder(Venue venue) {
    try (Trial trial = new Trial(venue)) {
      List<String> arguments = List.of(Document.nameOf(venue), trial.sandbox.baseUrl());
      Target target = Target.parse(arguments, trial.sandbox.environment());
      ReadOnlyTap tap = new ReadOnlyTap(target.baseUrl(), Document.of(venue).reads(), List.of());
      OkHttpClient http = new OkHttpClient.Builder().addInterceptor(tap).build();
      try (Exchange exchange = target.client().httpClient(http).build()) {
        OrderRequest order = trial.order(exchange);

        assertThatThrownBy(() -> exchange.orders().place(order))
            .isInstanceOf(ConnectionException.class)
            .hasMessageContaining("is not a read");
      }
      assertThat(trial.sandbox.requests()).extracting(ReceivedRequest::method).containsOnly("GET");
    }
  }

  @Test
  void theReportHoldsNothingOfTheAccount() {
    try (Trial trial = new Trial(Venue.ACE).withOrders()) {
      String key = trial.sandbox.apiKey();
      String orderId = trial.sandbox.orders().get(0).id();
      Trial.Run run =
          trial
              .with(
                  Map.of(
                      "getBalances",
                      Fault.reply(200, "{\"DOGE\":{\"total\":\"lots of it\",\"bonus\":\"777\"}}"),
                      "getOrder",
                      edit(order -> {
                        order.addProperty("status", key);
                        order.addProperty("side", orderId);
                        order.addProperty(orderId, true);
                        order.addProperty("SHIB", 1);
                      }),
                      "listFills",
                      Fault.reply(400, "{\"code\":\"" + orderId + "\",\"msg\":\"Dear Alice\"}")))
              .check();

      assertThat(run.output())
          .contains("$.*.total should be", "$.*.bonus (string)", "$.status = <hidden>")
          .doesNotContain(key, trial.sandbox.secret(), orderId)
          .doesNotContain("DOGE", "SHIB", "lots", "Alice", "\"777");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"OPENSESAME", "x_opensesame", "712", "0.5", "Two words", "MixedCase", "\u001b[2J"})
  void hidesAValueThatIsNoTokenOrHoldsASecret(String value) {
    assertThat(new ReplyRedactor(List.of(" OpenSesame ")).token(value)).isEqualTo("<hidden>");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Give a venue",
    "acme http://127.0.0.1:1, Unknown venue",
    "ace 127.0.0.1, baseUrl must look like",
    "ace http://127.0.0.1:1 --write, Unknown option",
    "ace http://127.0.0.1:1 more, at most a base URL"
  })
  void refusesBadArguments(String line, String complaint) {
    List<String> arguments = line.isEmpty() ? List.of() : List.of(line.split(" ", -1));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Target.parse(arguments, Map.of()))
        .withMessageContaining(complaint);
  }

  @Test
  void takesNoPlaceholderForADefaultHost() {
    assertThat(Document.of(Venue.BHEX).defaultUrl()).isEmpty();
  }
}
