package dev.perpwire.stream;

import static dev.perpwire.exchange.Facts.assertHas;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The brokers push an executed amount, and no average price. */
class PushedOrderTest {
  private static final String LISTING =
      """
      {"contracts":[
        {"symbol":"LINEAR","inverse":false,"quoteAssetPrecision":"0.01","baseAssetPrecision":"1"},
        {"symbol":"INVERSE","inverse":true,"quoteAssetPrecision":"0.01","baseAssetPrecision":"1"}]}
      """;

  @ParameterizedTest
  @CsvSource({
    "LINEAR, 0.96, 9.7, 0.97",
    "INVERSE, 0.96, 10.416666666666666666, 0.96",
    "INVERSE, 65000, 0.000153846153846153, 65000",
    "LINEAR, 65000, 650, -",
    "UNLISTED, 0.96, 10.416666666666666666, -"
  })
  void theAverageFollowsTheKindOfContract(String symbol, String last, String amount, String mean) {
    String frame =
        """
        [{"e":"contractExecutionReport","s":"%s","i":"7","X":"FILLED","z":"10","l":"4","L":"%s","Z":"%s"}]
        """
            .formatted(symbol, last, amount);

    try (ScriptedStreams venue = ScriptedStreams.broker()) {
      assertHas(
          venue.accountPushes(LISTING, frame).get(0).orders().get(0).order(),
          "averagePrice=" + mean);
    }
  }
}
