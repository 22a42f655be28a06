package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.UnavailableException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Rows that name a contract by its display name, which for ether is not its symbol here. */
class DisplayNamesTest {
  private static final String BTC = "BTC-SWAP-USDT";
  private static final String ETH = "ETH-SWAP-USDT";
  private static final String ETHER = "Ether-SWAP-USDT";
  private static final List<String> PRICES = List.of(BTC + " 65000", ETH + " 3200");

  @AutoClose private final Desk desk = new Desk(Venue.ACE, sandbox -> sandbox.strict(true));

  @Test
  void aTickerComesUnderItsSymbolFromOneRequest() {
    assertThat(prices()).isEqualTo(PRICES);
    assertThat(desk.requests("listTickers")).hasSize(1);
  }

  @Test
  void aListThatGoesBySymbolsIsReadToo() {
    desk.always("listTickers", renaming(ETHER, ETH));

    assertThat(prices()).isEqualTo(PRICES);
    assertThat(desk.requests("listTickers")).hasSize(1);
  }

  @Test
  void aDisplayNameThatIsAnotherSymbolSwapsNoPrices() {
    showBitcoinAs(ETH);
    desk.sandbox.inject("listTickers", renaming(BTC, ETH));

    assertThat(prices()).isEqualTo(PRICES);
  }

  @Test
  void contractsThatShareADisplayNameAreAskedForBySymbol() {
    showBitcoinAs(ETHER);
    desk.sandbox.inject("listTickers", renaming(BTC, ETHER));

    assertThat(prices()).isEqualTo(PRICES);
  }

  @Test
  void aContractWithANameThatIsNewerThanTheListingIsAskedForBySymbol() {
    desk.sandbox.inject("listTickers", renaming(BTC, "Bitcoin"));

    assertThat(prices()).isEqualTo(PRICES);
  }

  @Test
  void aContractIsLeftOutOnlyIfTheVenueHasNoTickerForIt() {
    desk.sandbox.inject("listTickers", renaming(BTC, "Demo"));
    desk.always("listTickers", Fault.reply(400, "{\"code\":-100011}"));
    assertThat(prices()).containsExactly(ETH + " 3200");

    desk.sandbox.inject("listTickers", renaming(BTC, "Demo"));
    desk.always("listTickers", Fault.serverErrorBefore());
    assertThatThrownBy(this::prices).isInstanceOf(UnavailableException.class);
  }

  @Test
  void aSummaryUnderADisplayNameStaysWithItsContract() {
    showBitcoinAs(ETH);
    desk.always(
        "listContracts",
        Fault.reply(
            200,
            """
            [{"symbol":"ETH-SWAP-USDT","symbolName":"ETH-SWAP-USDT","fundingRate":"0.1"},
             {"symbol":"ETH-SWAP-USDT","symbolName":"Ether-SWAP-USDT","fundingRate":"0.2"}]
            """));

    assertHas(desk.market.fundingRate(BTC), "lastRate=0.1");
    assertHas(desk.market.fundingRate(ETH), "lastRate=0.2");
  }

  private void showBitcoinAs(String name) {
    desk.always("getBrokerInfo", renaming("symbolName\":\"" + BTC, "symbolName\":\"" + name));
  }

  private static Fault renaming(String from, String to) {
    return Fault.rewrite(body -> body.replace(from, to));
  }

  private List<String> prices() {
    return desk.market.tickers().stream()
        .map(ticker -> ticker.symbol() + " " + Facts.plain(ticker.lastPrice().orElseThrow()))
        .toList();
  }
}
