package dev.perpwire.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Balance;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void aValuePrintsWhatIsKnownInPlainDigits() {
    Balance balance =
        new BalanceValue(
            "BTC",
            Optional.of(new BigDecimal("1E-8")),
            Optional.empty(),
            Optional.of(BigDecimal.TEN));

    assertThat(balance).hasToString("Balance{asset=BTC, total=0.00000001, equity=10}");
  }

  @Test
  void aValueIsWrittenAsJsonWithExactDecimals() {
    OrderBook book =
        new OrderBookValue(
            "比特\"币",
            List.of(
                new LevelValue(
                    new BigDecimal("64000.123456789012345678901"), new BigDecimal("1E-8"))),
            List.of(),
            Optional.of(Instant.EPOCH));

    assertThat(book.toJson())
        .isEqualTo(
            """
            {"symbol":"比特\\"币","bids":[{"price":"64000.123456789012345678901",\
            "quantity":"0.00000001"}],"asks":[],"time":"1970-01-01T00:00:00Z"}\
            """);
  }

  @Test
  void aRequestIsWrittenAsJsonWithBothItsPrices() {
    OrderRequest request =
        OrderRequest.limit("X", Side.SELL, BigDecimal.ONE, new BigDecimal("1E+2"))
            .stopAt(new BigDecimal("101.50"))
            .build();

    assertThat(request.toJson())
        .isEqualTo(
            """
            {"symbol":"X","side":"SELL","type":"STOP_LIMIT","quantity":"1","price":"100",\
            "triggerPrice":"101.50","timeInForce":"GTC","reduceOnly":false}\
            """);
    assertThat(request.toBuilder().build()).isEqualTo(request);
  }
}
