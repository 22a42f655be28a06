package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.CandleInterval;
import dev.perpwire.FlattenResult;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.PositionSide;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.testing.Sandboxes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reply that lacks a list is unreadable. It never says that there is nothing. */
class MissingListTest {
  private static final Map<String, Consumer<Rig>> CALLS =
      Map.of(
          "positions", rig -> rig.exchange.account().positions(),
          "balances", rig -> rig.exchange.account().balances(),
          "open", rig -> rig.orders.open().toList(),
          "history", rig -> rig.orders.history(rig.symbol).toList(),
          "fills", rig -> rig.orders.fills(rig.symbol).toList(),
          "book", rig -> rig.exchange.market().orderBook(rig.symbol, 5),
          "instruments", rig -> rig.exchange.market().instruments(),
          "candles",
              rig ->
                  rig.exchange
                      .market()
                      .candles(
                          rig.symbol,
                          CandleInterval.HOUR_1,
                          Rig.START.minusSeconds(7200),
                          Rig.START),
          "leverage", rig -> rig.exchange.account().leverage(rig.symbol, PositionSide.LONG));

  @ParameterizedTest
  @CsvSource({
    "positions,getAccountAsset,positionList",
    "balances,getAccountAsset,collateralAssetModelList",
    "open,listOpenOrders,dataList",
    "history,listOrderHistory,dataList",
    "fills,listFills,dataList",
    "candles,listKlines,dataList",
    "book,getDepth,bids",
    "book,getDepth,asks",
    "instruments,getMetadata,contractList",
    "instruments,getMetadata,coinList",
    "leverage,getAccount,contractIdToTradeSetting"
  })
  void onEdgex(String call, String operation, String list) {
    for (Venue venue : List.of(Venue.EDGEX_V1, Venue.EDGEX_V2)) {
      assertUnreadable(venue, call, operation, without(list), list);
    }
  }

  @ParameterizedTest
  @CsvSource({"book,getDepth,bids", "book,getDepth,asks", "instruments,getBrokerInfo,contracts"})
  void onTheBrokers(String call, String operation, String list) {
    for (Venue venue : List.of(Venue.BHEX, Venue.ACE, Venue.DOEX)) {
      assertUnreadable(venue, call, operation, without(list), list);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "positions|listPositions|{}",
        "positions|listPositions|null",
        "open|listOpenOrders|{}",
        "fills|listFills|null",
        "balances|getBalances|null",
        "balances|getBalances|{\"USDT\":null}"
      })
  void whereTheWholeReplyIsTheList(String call, String operation, String body) {
    for (Venue venue : List.of(Venue.BHEX, Venue.DOEX)) {
      assertUnreadable(venue, call, operation, Fault.reply(200, body), operation);
    }
  }

  @Test
  void flattenDoesNotCallThatFlat() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.always("getAccountAsset", without("positionList"));
      FlattenResult result = rig.exchange.account().flatten();
      assertThat(result.isFlat()).isFalse();
      assertThat(result.problems().get(0).reason()).isInstanceOf(UnreadableReplyException.class);
    }
  }

  /** Null stands in the list's place, and the list itself under a name that nobody reads. */
  private static Fault without(String list) {
    return Fault.rewrite(body -> body.replace("\"" + list + "\":", "\"" + list + "\":null,\"x\":"));
  }

  private static void assertUnreadable(
      Venue venue, String call, String operation, Fault fault, String named) {
    try (Rig rig = new Rig(venue)) {
      rig.always(operation, fault);
      assertThatThrownBy(() -> CALLS.get(call).accept(rig), "%s on %s", call, venue)
          .isInstanceOf(UnreadableReplyException.class)
          .hasMessageContaining(named);
    }
  }

  @Test
  void aLedgerDoesNotNameItsAssetByAnId() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.always("getMetadata", Fault.serverErrorBefore());

      assertThatThrownBy(() -> rig.exchange.account().ledger(Instant.EPOCH, Instant.MAX).toList())
          .isInstanceOf(UnavailableException.class);
    }
  }

  @Test
  void aContractThatOneListLacksIsNotYetTakenForDelisted() {
    try (Rig rig = new Rig(Venue.ACE)) {
      rig.orders.place(rig.limitOnEther().build());
      rig.time.advance(Duration.ofMinutes(2));
      rig.sandbox.inject("getBrokerInfo", Fault.rewrite(it -> it.replace("ETH", "OLD")));
      assertThat(rig.exchange.market().instruments())
          .map(Instrument::symbol)
          .doesNotContain(rig.ether());

      assertThat(rig.orders.cancelAll(rig.ether()).isComplete()).isTrue();
    }
  }

  @Test
  void anOldPriceRefusesATinyOrderIfNoNewOneCanBeHad() {
    try (Rig rig = new Rig(Venue.ACE, Sandboxes.roomy(Venue.ACE).strict(true), client -> client)) {
      rig.buy(10);
      rig.always("listTickers", Fault.serverErrorBefore());

      assertThatThrownBy(() -> rig.buy(1)).isInstanceOf(InvalidOrderException.class);
    }
  }
}
