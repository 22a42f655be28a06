package dev.perpwire.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Balance;
import java.math.BigDecimal;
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
}
