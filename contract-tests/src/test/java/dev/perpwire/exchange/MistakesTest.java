package dev.perpwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Credentials;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user is told after the usual slips. */
class MistakesTest {
  @ParameterizedTest
  @EnumSource(Venue.class)
  void aMarketOrderIsNotTakenForAnEarlierLimitOrderWithItsId(Venue venue) {
    try (Desk desk = new Desk(venue)) {
      desk.place(desk.bid().clientOrderId("reused"));
      desk.always("placeOrder", Fault.dropAfter());
      desk.always("placeOrderV2", Fault.dropAfter());

      assertThatThrownBy(() -> desk.place(desk.atMarket(Side.BUY, 10).clientOrderId("reused")))
          .isInstanceOf(DuplicateOrderException.class);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void anOrdersLeverageIsRestoredAfterAnotherClientChangedIt(Venue venue) {
    try (Desk desk = new Desk(venue);
        Exchange other = desk.newExchange()) {
      desk.place(desk.atMarket(Side.BUY, 1));
      other.account().setLeverage(desk.symbol, new BigDecimal("100"));

      desk.orders.place(desk.atMarket(Side.BUY, 1).build());

      assertThat(other.account().leverage(desk.symbol, PositionSide.LONG).orElseThrow())
          .isEqualByComparingTo("10");
    }
  }

  @Test
  void anOrderOfAnotherVenueIsNotFound() {
    try (Desk ace = new Desk(Venue.ACE);
        Desk bhex = new Desk(Venue.BHEX)) {
      Order foreign = ace.place(ace.bid());
      bhex.place(bhex.bid());

      assertThatThrownBy(() -> bhex.orders.cancel(foreign))
          .isInstanceOf(OrderNotFoundException.class);
      assertThat(bhex.stillOpen()).hasSize(1);
    }
  }

  @Test
  void anUnlistedCoinIsNotAnsweredWithAnotherCoin() {
    try (Desk desk = new Desk(Venue.ACE)) {
      assertThatThrownBy(() -> desk.market.ticker("SOL-SWAP-USDT"))
          .hasMessage("Unknown symbol 'SOL-SWAP-USDT'; see market().instruments()");
      assertThatThrownBy(() -> desk.market.ticker("BCT-SWAP-USDT"))
          .hasMessageEndingWith("did you mean BTC-SWAP-USDT?");
    }
  }

  @Test
  void aBaseUrlWithTheApisOwnPrefixGetsAHint() {
    try (Desk desk = new Desk(Venue.ACE);
        Exchange exchange = desk.anonymous().baseUrl(desk.sandbox.baseUrl() + "/openapi").build()) {
      assertThatThrownBy(() -> exchange.market().instruments()).hasMessageContaining("baseUrl");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"s3cr3t\"", "'s3cr3t'"})
  void aSecretPastedWithItsQuotesIsRefusedByName(String secret) {
    assertThatThrownBy(() -> Credentials.hmac("key", secret))
        .hasMessage("secret must not be wrapped in quotes");
  }
}
