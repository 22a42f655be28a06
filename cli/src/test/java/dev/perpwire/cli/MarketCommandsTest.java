package dev.perpwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Venue;
import dev.perpwire.cli.Desk.Result;
import dev.perpwire.cli.Desk.Running;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxStreams;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarketCommandsTest {
  private static final String ESCAPE = "\033";

  @AutoClose private final Desk desk = new Desk(Venue.ACE);

  @ParameterizedTest
  @EnumSource
  void showsATickerWithoutKeys(Venue venue) {
    try (Desk other = new Desk(venue)) {
      other.environment.keySet().removeAll(other.sandbox.environment().keySet());
      other.sandbox.setPrice(other.symbol, new BigDecimal("63000.1"));
      String name = venue == Venue.BHEX ? "btc-swap-usdt" : "btc/" + other.sandbox.asset();
      JsonObject ticker = other.run("ticker " + venue + " " + name + " --json").object();

      assertThat(ticker.get("symbol").getAsString()).isEqualTo(other.symbol);
      assertThat(ticker.get("lastPrice").toString()).isEqualTo("\"63000.1\"");
    }
  }

  @Test
  void alignsATableAndColoursItOnlyOnATerminal() {
    desk.sandbox.addContract(
        "SOL", new BigDecimal("150.25"), new BigDecimal("0.01"), BigDecimal.ONE);
    List<String> lines = desk.run("ticker ace").out().lines().toList();

    int end = lines.get(0).indexOf("Last") + "Last".length();
    assertThat(lines)
        .anyMatch(line -> line.startsWith("65000.00", end - 8))
        .anyMatch(line -> line.startsWith("150.25", end - 6));
    assertThat(lines).noneMatch(line -> line.contains(ESCAPE));
    assertThat(desk.onTerminal("").run("markets ace").out()).contains(ESCAPE);
    desk.environment.put("NO_COLOR", "1");
    assertThat(desk.run("markets ace").out()).contains(desk.symbol).doesNotContain(ESCAPE);
  }

  @Test
  void ranksFundingByTheYear() {
    String sol =
        desk.sandbox.addContract(
            "SOL", new BigDecimal("150"), new BigDecimal("0.01"), BigDecimal.ONE);
    desk.sandbox.scheduleFunding(sol, new BigDecimal("0.002"));
    desk.sandbox.scheduleFunding(desk.symbol, new BigDecimal("-0.001"));
    desk.sandbox.advance(Duration.ofDays(1));
    List<JsonObject> rates = desk.run("funding ace --json").objects();

    assertThat(rates.get(0).get("symbol").getAsString()).isEqualTo(sol);
    assertThat(rates.get(0).get("yearlyRate").getAsString()).isEqualTo("2.19");
    assertThat(desk.run("funding ace $S").words()).contains(" -109.5 -0.1 ");
  }

  @Test
  void writesALongRangeAsCsvAndItsProgressBesideIt() {
    Result result = desk.onTerminal("").run("candles ace $S -i 1m --from 2d --csv");

    List<String> lines = result.out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("time,open,high,low,close,volume");
    assertThat(lines.subList(1, lines.size())).hasSize(2880).isSorted().doesNotHaveDuplicates();
    assertThat(result.err()).contains("Fetching up to 2880 candles: page 2");
  }

  @Test
  void drawsAChartThatFitsTheTerminal() {
    desk.environment.put("NO_COLOR", "1");
    desk.sandbox.setPrice(desk.symbol, new BigDecimal("70000"));
    String chart = desk.onTerminal("").run("candles ace $S --from 10d").out();

    assertThat(chart).contains("close 70000", "4 candles a column");
    assertThat(chart.lines()).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
    assertThat(chart.lines().toList().get(1)).matches(" +█  70000(\\.0)?");
  }

  @Test
  void takesRecentTradesFromTheStreamWhereThereIsNoCall() {
    try (Desk edgex = new Desk(Venue.EDGEX_V2)) {
      edgex.sandbox.setPrice(edgex.symbol, new BigDecimal("63000.1"));

      assertThat(edgex.run("trades $V $S").out()).contains("63000.1");
    }
  }

  @Test
  void marksAStaleLadderAndGivesTheScreenBack() {
    Running book = desk.onTerminal("").start("book ace $S --watch");
    book.awaitOutput("█");
    desk.always(SandboxStreams.HANDSHAKE, Fault.reply(503, ""));
    desk.sandbox.streams().drop();
    book.awaitOutput("STALE, last update");

    Result result = book.interrupt();
    assertThat(result.out()).contains("LIVE", "65000.1", "spread 0.2", "░").endsWith("\033[?1049l");
    assertThat(result.status()).isEqualTo(130);
  }

  @Test
  void followsABookAsLinesOfJson() {
    Running book = desk.start("book ace $S --watch --depth 1 --json");
    book.awaitOutput("\"book\"");
    desk.sandbox.setPrice(desk.symbol, new BigDecimal("63000"));
    book.awaitOutput("62999.9");

    assertThat(book.interrupt().out().lines())
        .allMatch(line -> JsonParser.parseString(line).getAsJsonObject().has("event"));
  }

  @Test
  void endsQuietlyOnAClosedPipeButNotOnAFullDisk() {
    assertThat(desk.whoseOutputFails("Broken pipe").run("book ace $S --watch"))
        .isEqualTo(new Result(0, "", ""));
    assertThat(desk.whoseOutputFails("No space left on device").run("markets ace").status())
        .isEqualTo(74);
  }

  @Test
  void keepsTheVenuesTextAsText() {
    desk.always(
        "getBrokerInfo",
        Fault.rewrite(body -> body.replace(desk.symbol, "=A1;@B\\u001b[2J\\u009b\\u202e\\n")));

    assertThat(desk.run("markets ace").out()).contains("=A1;@B?[2J???");
    assertThat(desk.run("markets ace --csv").out()).contains("\n\"'=A1;'@B?[2J???\",");
    assertThat(desk.run("markets ace --json").out()).contains("\\u001b[2J\\u009b\\u202e\\n");

    desk.always(
        "getBrokerInfo",
        Fault.reply(400, "{\"code\":-1130,\"msg\":\"No\\u001b]0;x\\u0007\\u009b\"}"));
    assertThat(desk.run("markets ace").err()).contains("No").matches("[ -~]+\n");
  }
}
