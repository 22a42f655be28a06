package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.internal.trading.AccountLedger;
import dev.perpwire.internal.value.Statement;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A statement adds up on a sound venue, and only there. */
@ParameterizedClass
@EnumSource(names = {"BHEX", "ACE", "EDGEX_V1", "EDGEX_V2"})
class StatementTest {
  @Parameter Venue venue;
  @AutoClose Desk desk;
  private boolean isEdgex;
  private Instant from;

  /** Leaves four rows after the opening balance of 1,000, and a position open. */
  @BeforeEach
  void trade() {
    desk = new Desk(venue, builder -> builder.strict(true));
    isEdgex = venue.name().startsWith("EDGEX");
    setBalance("1000");
    from = aSecondOn();
    setBalance("1100");
    desk.place(desk.atMarket(Side.BUY, 20));
    desk.sandbox.settleFunding(desk.symbol, dec("0.001"));
    setBalance("1048.049999");
    aSecondOn();
  }

  private void setBalance(String amount) {
    desk.sandbox.setBalance(desk.sandbox.asset(), dec(amount));
  }

  private Instant aSecondOn() {
    desk.pass(Duration.ofSeconds(1));
    return desk.sandbox.clock().instant();
  }

  private Statement statement(Instant start, Instant end) {
    return AccountLedger.statements(desk.account.ledger(start, end)).blocking().stream()
        .filter(it -> it.asset().equals(desk.sandbox.asset()))
        .findFirst()
        .orElseThrow();
  }

  private static String figures(Statement it) {
    return "%s %s %s %s %s %s = %s %s"
        .formatted(
            it.opening(),
            it.tradingProfit(),
            it.fees(),
            it.funding(),
            it.transfers(),
            it.other(),
            it.closing(),
            it.problems());
  }

  /** Changes the range's rows, newest first, in every reply that holds all four. */
  private void tamper(Consumer<JsonArray> change) {
    rewrite(rows -> {
      if (rows.size() == 4) {
        change.accept(rows);
      }
    });
  }

  private void rewrite(Consumer<JsonArray> change) {
    desk.always(
        isEdgex ? "listCollateralTransactions" : "listBalanceFlow",
        Fault.rewrite(body -> {
          JsonElement reply = JsonParser.parseString(body);
          JsonArray rows =
              isEdgex
                  ? reply.getAsJsonObject().getAsJsonObject("data").getAsJsonArray("dataList")
                  : reply.getAsJsonArray();
          change.accept(rows);
          return reply.toString();
        }));
  }

  private static void add(JsonElement row, String name, String amount) {
    JsonObject members = row.getAsJsonObject();
    members.addProperty(name, members.get(name).getAsBigDecimal().add(dec(amount)).toPlainString());
  }

  private String change() {
    return isEdgex ? "deltaLegacyAmount" : "change";
  }

  @Test
  void unrealisedProfitIsLeftOut() {
    desk.sandbox.setPrice(desk.symbol, dec("66000"));

    assertThat(figures(statement(from, Instant.MAX)))
        .isEqualTo("1000 0 -0.650001 -1.3 50 0 = 1048.049999 []");
  }

  @Test
  void aRangeLongAgoClosesWithTheBalanceOfItsTime() {
    Instant to = aSecondOn();
    desk.pass(Duration.ofDays(200));
    setBalance("5000");
    desk.pass(Duration.ofDays(200));
    setBalance("6000");

    assertThat(figures(statement(from, to)))
        .isEqualTo("1000 0 -0.650001 -1.3 50 0 = 1048.049999 []");
    assertThat(figures(statement(to.plus(Duration.ofDays(150)), to.plus(Duration.ofDays(151)))))
        .isEqualTo("1048.049999 0 0 0 0 0 = 1048.049999 []");
  }

  @Test
  void aRangeWithoutEntriesHasItsBalance() {
    Instant now = aSecondOn();

    assertThat(figures(statement(from, from))).isEqualTo("1000 0 0 0 0 0 = 1000 []");
    assertThat(figures(statement(now.plusSeconds(9), Instant.MAX)))
        .isEqualTo("1048.049999 0 0 0 0 0 = 1048.049999 []");
    assertThat(figures(statement(Instant.EPOCH, Desk.START))).isEqualTo("0 0 0 0 0 0 = 0 []");
  }

  @Test
  void anAccountThatChangesBeforeEveryReplyRaisesNoAlarm() {
    desk.sandbox.faults(_ -> {
      desk.sandbox.settleFunding(desk.symbol, dec("0.0001"));
      return Optional.empty();
    });

    assertThat(statement(from, Instant.MAX).problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,-50", "1,-1.3", "2,-0.650001", "3,100"})
  void aMissingRowIsNoticed(int place, BigDecimal amount) {
    String id = desk.account.ledger(from, Instant.MAX).toList().get(place).id();
    rewrite(rows ->
        rows.asList().removeIf(it -> it.getAsJsonObject().get("id").getAsString().equals(id)));

    Statement statement = statement(from, Instant.MAX);

    assertThat(statement.addsUp()).isFalse();
    assertThat(statement.difference()).isEqualByComparingTo(amount);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anAlteredRowIsNoticed(int place) {
    tamper(rows -> add(rows.get(place), change(), "0.000001"));

    assertThat(statement(from, Instant.MAX).addsUp()).isFalse();
  }

  @Test
  void twoErrorsThatCancelOutAreNoticed() {
    tamper(rows -> {
      add(rows.get(0), change(), "5");
      add(rows.get(3), change(), "-5");
    });

    Statement statement = statement(from, Instant.MAX);

    assertThat(statement.difference()).isZero();
    assertThat(statement.problems()).anyMatch(it -> it.contains("which no entry left"));
  }

  @Test
  void anAlteredFeeDoesNotPassForProfit() {
    tamper(rows -> add(rows.get(2), isEdgex ? "fillOpenFee" : "change", "0.1"));

    assertThat(statement(from, Instant.MAX).addsUp()).isFalse();
  }

  @Test
  void rowsOfOneMomentMayComeInAnyOrder() {
    tamper(rows -> rows.set(0, rows.set(1, rows.get(0))));

    assertThat(statement(from, Instant.MAX).problems()).isEmpty();
  }

  @Test
  void aLedgerThatShowsNothingDoesNotExplainABalance() {
    desk.always("listBalanceFlow", Fault.reply(200, "[]"));
    desk.always(
        "listCollateralTransactions",
        Fault.reply(
            200, "{\"code\":\"SUCCESS\",\"data\":{\"dataList\":[],\"nextPageOffsetData\":\"\"}}"));

    assertThat(statement(from, Instant.MAX).problems())
        .containsExactly("No entry shows where the opening balance of 1048.049999 came from.");
  }
}
