package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Feature;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Ticker;
import dev.perpwire.UnknownSymbolException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WholeMarketTest extends OnEveryVenue {
  @Test
  void everyContractHasItsTicker() {
    List<Ticker> tickers = desk.market.tickers();

    assertThat(tickers).map(Ticker::symbol).isEqualTo(symbols());
    assertThat(tickers)
        .map(Ticker::lastPrice)
        .isEqualTo(symbols().stream().map(it -> desk.market.ticker(it).lastPrice()).toList());
  }

  @Test
  void everyContractHasItsFundingRateWithItsInterval() {
    needing(
        Feature.FUNDING_RATE,
        () -> {
          List<FundingRate> rates = desk.market.fundingRates();

          assertThat(rates).isEqualTo(symbols().stream().map(desk.market::fundingRate).toList());
          assertThat(rates).allSatisfy(rate -> assertThat(rate.interval()).isPresent());
        });
  }

  @Test
  void theFundingHistoryHoldsEachSettlementOnce() {
    Instant midnight = Desk.START.truncatedTo(ChronoUnit.DAYS);
    Instant from = midnight.minus(Duration.ofDays(1));
    needing(
        Feature.FUNDING_RATE,
        () -> {
          List<FundingSettlement> history = desk.market.fundingHistory(symbol, from, midnight);
          Duration interval = desk.market.fundingRate(symbol).interval().orElseThrow();

          assertThat(history)
              .map(FundingSettlement::time)
              .isEqualTo(Stream.iterate(from, midnight::isAfter, it -> it.plus(interval)).toList());
          assertHas(history.get(0), "rate=0.0001 symbol=" + symbol);
        });
  }

  @Test
  void theReferencePricesAreRead() {
    assertThat(desk.market.indexPrice(symbol)).isEqualByComparingTo("65000");
    needing(
        Feature.MARK_PRICE,
        () -> assertThat(desk.market.markPrice(symbol)).isEqualByComparingTo("65000"));
  }

  @Test
  void aMistypedSymbolHasAFailureOfItsOwn() {
    assertThatThrownBy(() -> desk.market.indexPrice(symbol + "X"))
        .isInstanceOf(UnknownSymbolException.class)
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageContaining("did you mean " + symbol);
  }

  private List<String> symbols() {
    return desk.market.instruments().stream().map(Instrument::symbol).toList();
  }
}
