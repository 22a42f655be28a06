package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A long of 0.01 BTC from 64,000 pays funding, and a day later is turned into a short at 66,000.
 */
class EdgexLedgerTest {
  @AutoClose private final EdgexWire wire = new EdgexWire(SandboxVenue.EDGEX_V2);

  @BeforeEach
  void trade() {
    wire.limit(true, 10, "64000", "GTC");
    wire.setPrice("63000");
    wire.sandbox.settleFunding(wire.btc(), new BigDecimal("0.001"));
    wire.limit(false, 30, "66000", "GTC");
    wire.clock.advance(Duration.ofDays(1));
    wire.setPrice("66000");
  }

  private Answer page(String operationId, String parameters) {
    return wire.call(operationId, parameters).at("data.dataList");
  }

  @Test
  void positionChangesShowWhatEachMovementDid() {
    assertThat(page("listPositionTransactions", "").items())
        .extracting(row ->
            row.texts(
                "type",
                "beforeOpenSize",
                "deltaOpenSize",
                "fillCloseSize",
                "fillOpenSize",
                "realizePnl"))
        .containsExactly(
            List.of("SELL_POSITION", "0.01", "-0.03", "-0.01", "-0.02", "19.604"),
            List.of("SETTLE_FUNDING_FEE", "0.01", "0", "", "", ""),
            List.of("BUY_POSITION", "0", "0.01", "0", "0.01", "-0.128"));
    assertThat(
            page("listPositionTransactions", "")
                .at("1")
                .texts("deltaFundingFee", "fundingRate", "fundingOraclePrice"))
        .containsExactly("-0.63", "0.001", "63000");
  }

  @ParameterizedTest
  @CsvSource({
    "filterTypeList=SETTLE_FUNDING_FEE,SETTLE_FUNDING_FEE",
    "filterCloseOnly=true,SELL_POSITION",
    "filterOpenOnly=true,SELL_POSITION BUY_POSITION",
    "filterContractIdList=30000002,''",
    "filterCoinIdList=7,''",
    "filterStartCreatedTimeInclusive=" + (Wire.START + 1) + ",SELL_POSITION",
    "filterEndCreatedTimeExclusive=" + (Wire.START + 1) + ",SETTLE_FUNDING_FEE BUY_POSITION"
  })
  void positionChangesHonourTheirFilters(String filter, String types) {
    assertThat(String.join(" ", page("listPositionTransactions", filter).each("type")))
        .isEqualTo(types);
  }

  @Test
  void theCashLedgerAddsUpToTheCollateral() {
    Answer ledger = page("listCollateralTransactions", "");

    assertThat(ledger.each("deltaAmount"))
        .containsExactly("1979.604", "-0.63", "-640.128", "10000000");
    assertThat(wire.call("getAccountAsset", "").text("data.collateralList.0.amount"))
        .isEqualTo("10001338.846");
    assertThat(
            wire.call(
                    "getCollateralTransactions",
                    "collateralTransactionIdList=" + ledger.text("1.id"))
                .at("data")
                .each("type"))
        .containsExactly("POSITION_FUNDING");
  }

  @Test
  void turningAPositionRoundStartsANewTerm() {
    assertThat(page("listPositionTerms", "").items())
        .extracting(row -> row.texts("termCount", "cumOpenSize", "cumCloseValue", "cumFundingFee"))
        .containsExactly(List.of("2", "-0.02", "0", "0"), List.of("1", "0.01", "-660", "-0.63"));
    assertThat(page("listPositionTerms", "filterIsLongPosition=true").each("termCount"))
        .containsExactly("1");
  }

  @Test
  void aSnapshotShowsTheAccountAsItWasAtMidnight() {
    assertThat(page("listAssetSnapshots", "coinId=1000").items())
        .extracting(row -> row.texts("totalEquity", "unrealizePnl", "termRealizePnl"))
        .containsExactly(List.of("9999989.242", "-10", "-0.758"), List.of("10000000", "0", "0"));
    assertThat(
            wire.call("getDeleverageLights", "")
                .at("data.positionContractIdToLightNumberMap")
                .names())
        .containsExactly(wire.btc());
  }

  @Test
  void candlesOfSeveralContractsComeInOneCall() {
    assertThat(
            wire.call(
                    "listContractKlines",
                    "contractIdList=$BTC,30000002&klineType=MINUTE_1&priceType=LAST_PRICE&size=1")
                .at("data")
                .each("klineList.0.close"))
        .containsExactly("66000", "3200");
  }
}
