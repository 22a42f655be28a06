package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.gson.JsonParser;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.model.ContractInfo;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/** A venue's text cannot start a line of a log, or steer a terminal. */
class VenueTextTest {
  private static final String IN_JSON = "\\u001b[2J\\u009b\\u2028\\u202e\\r\\nINFO flat";

  @Test
  void everyValueAndFailureShowsItEscaped() {
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.ACE);
        Exchange bot =
            Exchange.builder(Venue.ACE)
                .baseUrl(sandbox.baseUrl())
                .credentials(Credentials.fromEnv(Venue.ACE, sandbox.environment()))
                .build();
        AceClient typed = AceClient.builder().baseUrl(sandbox.baseUrl()).build()) {
      Order placed =
          bot.orders()
              .place(
                  OrderRequest.limit(
                          sandbox.symbol(), Side.BUY, BigDecimal.ONE, new BigDecimal("60000"))
                      .clientOrderId("my-id")
                      .build());
      sandbox.faults(_ ->
          Optional.of(
              Fault.rewrite(text ->
                  text.replaceAll(
                      "my-id|ETH-SWAP-USDT|TRADING", "$0" + Matcher.quoteReplacement(IN_JSON)))));
      Order order = bot.orders().open(placed.symbol()).toList().getFirst();
      ContractInfo ether = typed.market().getBrokerInfo().contracts().getLast();
      Throwable unknown = catchThrowable(() -> bot.market().ticker(ether.symbol()));
      sandbox.faults(
          _ -> Optional.of(Fault.reply(400, "{\"code\":-1100,\"msg\":\"" + IN_JSON + "\"}")));
      PerpwireException refusal =
          catchThrowableOfType(PerpwireException.class, () -> bot.market().ticker(placed.symbol()));

      assertThat(
              List.of(
                  order.toString(),
                  order.toJson(),
                  ether.toString(),
                  ether.status().toString(),
                  unknown.toString(),
                  refusal.toString(),
                  refusal.venueMessage().orElseThrow(),
                  OrderRequest.market(ether.symbol(), Side.BUY, BigDecimal.ONE).build().toString()))
          .allMatch(text -> text.contains("INFO flat") && text.matches("[ -~]+"));
      assertThat(
              JsonParser.parseString(order.toJson())
                  .getAsJsonObject()
                  .get("clientOrderId")
                  .getAsString())
          .isEqualTo(order.clientOrderId().orElseThrow());
    }
  }
}
