package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.internal.trading.AccountLedger;
import dev.perpwire.internal.value.Statement;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.testing.Recording;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each dialect's rows come to, odd ones included. */
class LedgerRowsTest {
  private static final Instant FROM = Instant.parse("2025-11-01T00:00:00Z");
  private static final Instant TO = Instant.parse("2025-12-01T00:00:00Z");
  private static final String TIME = "1763040580644";

  @AutoClose Desk desk;

  private List<String> entries() {
    return desk.account.ledger(FROM, TO).stream()
        .map(it -> it.kind() + " " + Facts.plain(it.amount()) + " " + it.venueType().orElse("-"))
        .toList();
  }

  private List<String> ofEdgex(String rows) {
    desk = new Desk(Venue.EDGEX_V1);
    desk.answer(
        "listCollateralTransactions",
        "{'code':'SUCCESS','data':{'dataList':[%s],'nextPageOffsetData':''}}"
            .formatted(rows)
            .replace('\'', '"'));
    return entries();
  }

  private static String edgexRow(String members) {
    return "{'id':'7','coinId':'1000','createdTime':'" + TIME + "'," + members + "}";
  }

  @Test
  void aBrokersTypesGoByNameAndUnknownOnesAreKept() {
    desk = new Desk(Venue.ACE);
    desk.answer(
        "listBalanceFlow",
        """
        [{"id":"9","tokenId":"USDT","flowTypeValue":2,"flowType":"AIRDROP","change":"5","created":"%1$s"},
         {"id":"8","tokenId":"USDT","flowTypeValue":99,"change":"-1","created":"%1$s"},
         {"id":"7","tokenId":"USDT","flowType":"MAKER_REWARD","change":"0.1","created":"%1$s"}]
        """
            .formatted(TIME));

    assertThat(entries()).containsExactly("OTHER 5 AIRDROP", "OTHER -1 99", "FEE 0.1 MAKER_REWARD");
  }

  @Test
  void aBrokersRowWithoutAnAmountIsNotZero() {
    desk = new Desk(Venue.BHEX);
    desk.answer(
        "listBalanceFlow", "[{\"id\":\"9\",\"tokenId\":\"USDT\",\"created\":\"" + TIME + "\"}]");

    assertThatThrownBy(this::entries).isInstanceOf(UnreadableReplyException.class);
  }

  @Test
  void edgexKeepsAnUnknownTypeAndDropsWhatItThrewOut() {
    assertThat(
            ofEdgex(
                Stream.of(
                        "'type':'BUG_FIX','deltaAmount':'3','deltaLegacyAmount':'3'",
                        "'type':'DEPOSIT','deltaAmount':'4','censorStatus':'CENSOR_FAILURE'",
                        "'type':'DEPOSIT','deltaAmount':'5','censorStatus':'L2_REJECT'",
                        "'type':'TRANSFER_OUT','deltaAmount':'-6','censorStatus':'L2_APPROVED'")
                    .map(LedgerRowsTest::edgexRow)
                    .collect(Collectors.joining(","))))
        .containsExactly("OTHER 3 BUG_FIX", "TRANSFER -6 TRANSFER_OUT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'deltaAmount':'-100.1','fillOpenFee':'-0.1'",
        "'deltaLegacyAmount':'-0.1','fillOpenFee':'','fillCloseFee':''",
        "'deltaLegacyAmount':'-0.1','fillOpenSize':'1','fillCloseFee':'0'",
        "'deltaLegacyAmount':'-9','fillCloseFee':'-0.1','isLiquidate':true,'liquidateFee':''"
      })
  void anEdgexTradeThatLacksAFigureIsNotReadAsFree(String members) {
    assertThatThrownBy(() -> ofEdgex(edgexRow("'type':'POSITION_BUY'," + members)))
        .isInstanceOf(UnreadableReplyException.class);
  }

  @Test
  void aFlipOnEdgexIsOneProfitAndOneFee() {
    desk = new Desk(Venue.EDGEX_V2);
    desk.place(desk.atMarket(Side.BUY, 10));
    desk.sandbox.setPrice(desk.symbol, dec("66000"));
    desk.place(desk.atMarket(Side.SELL, 30));

    assertThat(desk.account.ledger(desk.sandbox.clock().instant(), Instant.MAX).toList())
        .satisfiesExactly(
            it -> assertHas(it, "kind=TRADING_PROFIT amount=9.998 asset=USDC symbol=BTCUSDC"),
            it -> assertHas(it, "kind=FEE amount=-0.9899985 venueType=POSITION_SELL"));
  }

  @Test
  void anInversePositionIsSizedAtItsEntryPrice() {
    desk = new Desk(Venue.BHEX);
    desk.sandbox.setPrice("BTC-SWAP", dec("64999.9")); // The ask is a tick higher.
    desk.place(OrderRequest.market("BTC-SWAP", Side.BUY, dec("1300")).leverage(BigDecimal.TEN));
    desk.sandbox.setPrice("BTC-SWAP", dec("66000"));

    assertHas(desk.account.positions().getFirst(), "baseQuantity=0.02");
  }

  /**
   * No real collateral row of a trade is known, so each is made from its real twin in the position
   * ledger: cash moves by the value and the fees, and the balance by that and the position's cost.
   */
  @Test
  @Tag("shared")
  void realClosesGainTheDifferenceOfTheirPrices() {
    JsonArray rows =
        recorded(Recording.ACCOUNT, "v1-getPositionTransactionPage-closes.json")
            .getAsJsonArray("dataList");
    for (JsonElement element : rows) {
      JsonObject row = element.getAsJsonObject();
      BigDecimal cash = amount(row, "fillCloseFee").subtract(amount(row, "fillCloseValue"));
      BigDecimal change = cash.add(amount(row, "deltaOpenValue"));
      assertThat(change).isEqualByComparingTo(amount(row, "realizePnl"));
      row.addProperty("type", "POSITION_" + row.get("type").getAsString().split("_", 2)[0]);
      row.addProperty("deltaAmount", cash.toPlainString());
      row.addProperty("deltaLegacyAmount", change.toPlainString());
    }

    assertThat(ofEdgex(rows.toString().replaceAll("^.|.$", "")))
        .containsExactly(
            "TRADING_PROFIT 0.39 POSITION_SELL",
            "FEE -0.038943 POSITION_SELL",
            "TRADING_PROFIT 1.994 POSITION_BUY",
            "FEE -0.037226 POSITION_BUY",
            "TRADING_PROFIT -2.1229 POSITION_SELL",
            "FEE -0.039634 POSITION_SELL");
  }

  /** This real account holds a long, so its cash is -81.94 and its equity 15.79. */
  @Test
  @Tag("shared")
  void aRealBalanceIsTheCashPlusTheCostOfItsPosition() {
    JsonObject assets = recorded("captured/edgex", "v1-getAccountAsset.json");
    desk = new Desk(Venue.EDGEX_V1);
    desk.always(
        "getAccountAsset",
        Fault.reply(200, Recording.read("captured/edgex", "v1-getAccountAsset.json")));
    BigDecimal balance =
        amount(assets.getAsJsonArray("collateralList").get(0).getAsJsonObject(), "amount")
            .add(
                amount(
                    assets.getAsJsonArray("positionList").get(0).getAsJsonObject(), "openValue"));
    desk.sandbox.setBalance(desk.sandbox.asset(), balance);

    Statement statement =
        AccountLedger.statements(desk.account.ledger(Desk.START, Instant.MAX))
            .blocking()
            .getFirst();

    assertThat(statement.problems()).isEmpty();
    assertThat(statement.closing()).isEqualByComparingTo("15.501312");
  }

  private static JsonObject recorded(String folder, String name) {
    return JsonParser.parseString(Recording.read(folder, name))
        .getAsJsonObject()
        .getAsJsonObject("data");
  }

  private static BigDecimal amount(JsonObject row, String name) {
    return row.get(name).getAsBigDecimal();
  }
}
