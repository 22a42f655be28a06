package dev.perpwire.internal.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Instrument;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.broker.model.ContractInfo;
import dev.perpwire.broker.model.ListingStatus;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerInstrumentsTest {
  @ParameterizedTest
  @CsvSource({
    "BTC-SWAP-USDT, BTCUSDT, USDT, USDT_MARGINED, BTC",
    "AAPL-USDT-PERP, AAPLUSDT, USDT, USDT_MARGINED, AAPL",
    "BTC-PERP-REV, BTCUSDT, USDT, TBTC, BTC",
    "BNB-PERP-BUSDT, BNBUSDT, BUSDT, TBTC, BNB",
    "XBTPERP, BTCUSDT, USDT, USDT_MARGINED, BTC",
    "ETH-SWAP, , USDT, ETH, ETH",
    "ETH-SWAP, , USDT, USDT_MARGINED, ",
    "DEFI-SWAP, BASKET7, USDT, USDT_MARGINED, "
  })
  void theBaseAssetIsNeverADisplayGroup(
      String symbol, String index, String quote, String group, String base) {
    assertThat(
            read(contract().symbol(symbol).index(index).quoteAsset(quote).underlying(group))
                .baseAsset())
        .isEqualTo(Optional.ofNullable(base));
  }

  @ParameterizedTest
  @CsvSource({
    // inverse, size, value, price, quantity, its worth
    "false, 0.0001, 1000, 64000, 156, 998.4",
    "true, 10, 1005, 64000, 100, 1000",
    "true, 10, 1005, 3, 100, 1000",
    "false, 1, 1000, 64000, 0, 0"
  })
  void aValueBecomesTheQuantityThatIsWorthNoMore(
      boolean inverse,
      BigDecimal size,
      BigDecimal value,
      BigDecimal price,
      BigDecimal quantity,
      BigDecimal worth) {
    Instrument instrument = read(contract().inverse(inverse).contractMultiplier(size));

    assertThat(instrument.quantityFor(value, price)).isEqualByComparingTo(quantity);
    assertThat(instrument.valueOf(quantity, price)).isEqualByComparingTo(worth);
  }

  @Test
  void aContractOfUnknownSizeIsNotGuessedAt() {
    assertThatThrownBy(() -> read(contract()).quantityFor(BigDecimal.TEN, BigDecimal.ONE))
        .isInstanceOf(UnreadableReplyException.class)
        .hasMessageContaining("size of one BTC-SWAP");
  }

  @Test
  void onlyAStatusOtherThanTheConstantSaysWhetherItTrades() {
    assertThat(read(contract().status(ListingStatus.TRADING)).tradable()).isEmpty();
    assertThat(read(contract().status(ListingStatus.of("HALT"))).tradable()).contains(false);
  }

  private static ContractInfo.Builder contract() {
    return ContractInfo.builder()
        .symbol("BTC-SWAP")
        .baseAssetPrecision(BigDecimal.ONE)
        .quoteAssetPrecision(BigDecimal.ONE);
  }

  private static Instrument read(ContractInfo.Builder contract) {
    return BrokerInstruments.of(List.of(contract.build())).get(0);
  }
}
