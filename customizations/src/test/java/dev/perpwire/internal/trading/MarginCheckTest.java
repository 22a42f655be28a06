package dev.perpwire.internal.trading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginCheckTest {
  /** Each reading is "size:margin ... = margin in the balances". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:10.5 2:20 = 30.5|WHOLE",
        "1:10.12345678 2:20.12345678 = 30.24691357|WHOLE",
        "= 0|WHOLE",
        "= 0.00000001; = 0.00000001|SHORT",
        "1:1000 = 1001|UNCLEAR",
        "1:1000 = 1001; 1:1000 = 1001|SHORT",
        "1:1000 = 1500; 2:2000 = 2001|UNCLEAR",
        "1:1000 = 900; 1:1000 = 1001|UNCLEAR",
        "1:1000 = 900; 1:1000 = 900|WHOLE",
        "1:1000 = 1002; 1:1003 = 1004|WHOLE",
        "1:1000 = 1502; 1:1003 = 1504|SHORT"
      })
  void judgesTheLastReading(String readings, MarginCheck.Verdict expected) {
    MarginCheck check = new MarginCheck();

    List<MarginCheck.Verdict> verdicts =
        Stream.of(readings.split(";"))
            .map(reading -> reading.split("=", -1))
            .map(it -> check.compare(positions(it[0]), Optional.of(new BigDecimal(it[1].strip()))))
            .toList();

    assertThat(verdicts).endsWith(expected);
  }

  private static List<Position> positions(String text) {
    return Stream.of(text.strip().split(" "))
        .filter(it -> !it.isEmpty())
        .map(it -> it.split(":", -1))
        .<Position>map(it ->
            PositionValue.builder()
                .contractId("BTC")
                .symbol("BTC")
                .side(PositionSide.LONG)
                .quantity(new BigDecimal(it[0]))
                .margin(Optional.of(new BigDecimal(it[1])))
                .build())
        .toList();
  }
}
