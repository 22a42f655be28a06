package dev.perpwire.cli;

import static dev.perpwire.cli.Desk.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.Market;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.output.Text;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxContract;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Paper trading, with a second sandbox as the venue that is followed. */
class PaperTest {
  private static final Set<String> PUBLIC_READS =
      Set.of(
          "getBrokerInfo",
          "getMetadata",
          "getServerTime",
          "getDepth",
          "getIndex",
          "getTicker",
          "listTickers",
          "listPriceTickers",
          "listBookTickers",
          "listTrades",
          "listContracts",
          "listFundingRates",
          "listFundingHistory",
          SandboxStreams.HANDSHAKE);

  @ParameterizedTest
  @EnumSource
  void aBotTradesOnTheVenuesMarketAndTheVenueSeesOnlyPublicReads(Venue venue) {
    try (PaperDesk paper = new PaperDesk(venue, options -> options)) {
      paper.setBook("64990", "65010", 5);
      paper.start("$S --balance 500");
      String symbol = paper.symbol;
      Feed<OrderBook> book = paper.bot.streams().orderBook(symbol, 5);

      Order order = paper.bot.orders().place(buy(paper, 20, "65010"));
      String shown =
          "%s@65010 %s@64990 / ".formatted(Text.of(paper.lots(15)), Text.of(paper.lots(5)));
      await(() -> book.latest().map(PaperDesk::show).equals(Optional.of(shown)));
      paper.real.printTrade(symbol, new BigDecimal("65000"), paper.lots(2), false);
      paper.awaitMessage("fill", 2);
      paper.setBook("64900", "65000", 3);
      paper.awaitMessage("fill", 3);
      paper.real.setMarkPrice(symbol, new BigDecimal("64910"), new BigDecimal("64910"));
      await(() -> paper.bot.market().indexPrice(symbol).intValue() == 64910);
      paper.bot.orders().cancel(order);
      List<Position> positions = paper.bot.account().positions();
      Desk.Result result = paper.command.interrupt();

      assertThat(positions.getFirst().quantity()).isEqualByComparingTo(paper.lots(10));
      assertThat(result.status()).isEqualTo(Exit.INTERRUPTED);
      assertThat(result.out().lines())
          .as("a key file")
          .allMatch(line -> line.matches("PERPWIRE_\\w+=\\S+"));
      assertThat(result.err())
          .contains(
              "buy %s %s at 65010, fee 0.162525".formatted(Text.of(paper.lots(5)), symbol),
              "fills 3, opening 500, trading profit 0, fees -0.227535, funding and transfers 0, closing 499.772465, unrealized profit -1, equity 498.772465");
      assertThat(paper.real.orders()).isEmpty();
      assertThat(paper.real.requests())
          .isNotEmpty()
          .allSatisfy(request -> {
            assertThat(request.method()).isEqualTo("GET");
            assertThat(request.operationId()).isIn(PUBLIC_READS);
            assertThat(request.path()).doesNotContain("private").doesNotStartWith("/openapi/ws/");
            assertThat(request.parameters()).doesNotContainKeys("signature", "accountId");
          });
    }
  }

  @Test
  void noKeyIsReadFromTheEnvironment() {
    try (PaperDesk paper = new PaperDesk(Venue.EDGEX_V2, options -> options)) {
      Map<String, String> variables = paper.desk.environment;
      Set<Object> asked = ConcurrentHashMap.newKeySet();
      paper.desk.whoseEnvironmentIs(
          new AbstractMap<>() {
            @Override
            public String get(Object name) {
              asked.add(name);
              return variables.get(name);
            }

            @Override
            public Set<Entry<String, String>> entrySet() {
              asked.addAll(variables.keySet());
              return variables.entrySet();
            }
          });

      paper.start("$S");

      assertThat(asked)
          .containsExactlyInAnyOrder("PERPWIRE_EDGEX_V2_BASE_URL", "PERPWIRE_EDGEX_V2_STREAM_URL");
      assertThat(paper.desk.run("paper $V $S --env-file keys.env").status()).isEqualTo(Exit.USAGE);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "EDGEX_V1"})
  void theContractsHaveTheVenuesTerms(Venue venue) {
    SandboxContract.Builder terms =
        SandboxContract.builder("1000PEPE-X")
            .baseAsset("1000PEPE")
            .marginAsset("USD")
            .price(new BigDecimal("0.0123456"))
            .tickSize(new BigDecimal("0.0000001"))
            .stepSize(new BigDecimal("100"))
            .minQuantity(new BigDecimal("15000"))
            .maxLeverage(new BigDecimal("3"))
            .maintenanceMarginRate(new BigDecimal("0.1"))
            .fundingInterval(Duration.ofHours(1))
            .lastFunding(Instant.now().minusSeconds(60), new BigDecimal("-0.0004"));
    if (venue == Venue.BHEX) {
      terms
          .inverse(true)
          .quoteAsset("EUR")
          .indexName("PEPEX")
          .contractSize(new BigDecimal("0.001"))
          .minNotional(new BigDecimal("20"));
    } else {
      terms
          .id("10000046")
          .maxQuantity(new BigDecimal("13200000"))
          .maxMarketQuantity(new BigDecimal("6600000"))
          .makerFeeRate(new BigDecimal("0.0004"))
          .takerFeeRate(new BigDecimal("0.00045"));
    }
    try (PaperDesk paper =
            new PaperDesk(venue, options -> options.contracts(List.of(terms.build())));
        Exchange real = Exchange.builder(venue).baseUrl(paper.real.baseUrl()).build()) {
      paper.real.announceFunding(paper.symbol, new BigDecimal("0.0009"));
      paper.real.setMarkPrice(
          paper.symbol, new BigDecimal("0.012345678912"), new BigDecimal("0.0124"));
      paper.real.setBook(
          paper.symbol, Map.of(), Map.of(new BigDecimal("0.0125"), new BigDecimal("20000")));
      paper.start("$S 1000pepe-x --balance 9000");
      Market market = paper.bot.market();

      assertThat(market.instruments()).isEqualTo(real.market().instruments());
      assertThat(market.instrument(paper.symbol).maintenanceMarginRate())
          .contains(new BigDecimal("0.1"));
      assertThat(market.fundingRate(paper.symbol))
          .isEqualTo(real.market().fundingRate(paper.symbol));
      assertThat(market.ticker(paper.symbol).markPrice())
          .isEqualTo(real.market().ticker(paper.symbol).markPrice());
      assertThat(market.indexPrice(paper.symbol)).isEqualByComparingTo("0.0124");
      paper
          .bot
          .orders()
          .place(
              OrderRequest.limit(
                      paper.symbol, Side.BUY, new BigDecimal("15000"), new BigDecimal("0.0125"))
                  .leverage(BigDecimal.TWO)
                  .build());
      assertThat(paper.bot.account().positions()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "DOEX", "EDGEX_V2"})
  void itHaltsWhileTheVenueIsAwayAndRecoversWithoutOldTrades(Venue venue) {
    try (PaperDesk paper = new PaperDesk(venue, options -> options)) {
      paper.setBook("64990", "65010", 50);
      paper.start("$S");
      paper.bot.orders().place(buy(paper, 10, "65000"));

      paper.real.faults(_ -> Optional.of(Fault.dropBefore()));
      paper.real.streams().drop();
      paper.awaitMessage(paper.symbol + " is halted, as the venue's", 1);
      assertThatThrownBy(() -> paper.bot.orders().place(buy(paper, 1, "65010")))
          .isInstanceOf(PerpwireException.class);
      paper.real.printTrade(paper.symbol, new BigDecimal("64000"), paper.lots(50), false);
      paper.setBook("64980", "65020", 50);
      paper.real.faults(_ -> Optional.empty());
      paper.awaitMessage("trades again", 1);

      assertThat(paper.bot.market().ticker(paper.symbol).lastPrice())
          .contains(new BigDecimal("64000"));
      paper.bot.orders().place(buy(paper, 1, "65020"));
      assertThat(paper.bot.account().positions())
          .singleElement()
          .returns(paper.lots(1), Position::quantity);
    }
  }

  @Test
  void aStopFillsAtThePricesAfterTheGapAndJsonTellsOfIt() {
    try (PaperDesk paper =
        new PaperDesk(Venue.EDGEX_V2, options -> options).start("$S ETH/USDC --json")) {
      paper
          .bot
          .orders()
          .place(
              OrderRequest.market(paper.symbol, Side.BUY, paper.lots(10))
                  .attachStopLoss(new BigDecimal("64000"))
                  .build());

      paper.real.setPrice(paper.symbol, new BigDecimal("63000"));
      paper.command.awaitOutput("\"side\":\"SELL\"");

      List<JsonObject> lines =
          paper
              .command
              .interrupt()
              .out()
              .lines()
              .map(line -> JsonParser.parseString(line).getAsJsonObject())
              .toList();
      assertThat(lines.getFirst().keySet())
          .as("the variables come first")
          .contains("PERPWIRE_EDGEX_V2_BASE_URL");
      assertThat(lines.get(lines.size() - 2).getAsJsonObject("data").get("price").getAsString())
          .isEqualTo("62999.9");
      assertThat(lines.getLast().getAsJsonObject("data").get("closing").getAsString())
          .isEqualTo("9979.358");
    }
  }

  @Test
  void aBadStartIsAnErrorThatPrintsNoKeys() {
    try (Desk desk = new Desk(Venue.ACE)) {
      Desk.Result unknown = desk.run("paper $V $S BTC-SWAP-USDX");
      Desk.Result tooFine = desk.run("paper $V $S --balance 0.000000001");
      desk.sandbox.faults(_ -> Optional.of(Fault.dropBefore()));
      Desk.Result unreachable = desk.run("paper $V $S");

      assertThat(List.of(unknown, tooFine, unreachable))
          .allMatch(result -> result.out().isEmpty())
          .map(Desk.Result::status)
          .containsExactly(Exit.USAGE, Exit.USAGE, Exit.NO_ANSWER);
      assertThat(unknown.err()).contains("BTC-SWAP-USDX", "BTC-SWAP-USDT");
      assertThat(tooFine.err()).contains("at most 8 decimals");
    }
  }

  @Test
  @Tag("shared")
  void theRecordedDepthFramesReachTheBot() throws IOException {
    List<String> frames =
        JsonParser.parseString(
                Files.readString(
                    Path.of(
                        System.getProperty("perpwire.shared"),
                        "captured/edgex/v2-ws-depth-sequence.json")))
            .getAsJsonArray()
            .asList()
            .stream()
            .map(frame -> frame.toString().replace("30000192.15", "30000192.200"))
            .toList();
    SandboxContract contract =
        SandboxContract.builder("RECORDED")
            .id("30000192")
            .marginAsset("USDC")
            .price(new BigDecimal("1343"))
            .tickSize(new BigDecimal("0.001"))
            .stepSize(new BigDecimal("0.01"))
            .build();
    try (PaperDesk paper =
        new PaperDesk(Venue.EDGEX_V2, options -> options.contracts(List.of(contract)))) {
      Iterator<String> next = frames.iterator();
      paper
          .real
          .streams()
          .faults(frame ->
              Optional.of(StreamFault.rewrite(_ -> next.next()))
                  .filter(_ -> frame.kind() == StreamFrame.Kind.BOOK));
      paper.start("$S");
      Feed<OrderBook> book = paper.bot.streams().orderBook("RECORDED", 200);

      // The first frame offers 0.75 at 1343.354 and at 1343.355.
      paper
          .bot
          .orders()
          .place(
              OrderRequest.limit(
                      "RECORDED", Side.BUY, new BigDecimal("2"), new BigDecimal("1343.355"))
                  .timeInForce(TimeInForce.IOC)
                  .build());
      assertThat(paper.bot.account().positions().getFirst().quantity()).isEqualByComparingTo("1.5");
      frames.stream().skip(1).forEach(_ -> paper.real.setBook("RECORDED", Map.of(), Map.of()));

      await(() ->
          book.latest()
              .filter(now ->
                  Text.of(now.bids().getFirst().price()).equals("1342.674")
                      && Text.of(now.asks().getFirst().price()).equals("1343.504"))
              .isPresent());
      assertThat(book.latest().orElseThrow().bids()).hasSize(15);
    }
  }

  private static OrderRequest buy(PaperDesk paper, long lots, String price) {
    return OrderRequest.limit(paper.symbol, Side.BUY, paper.lots(lots), new BigDecimal(price))
        .leverage(BigDecimal.TEN)
        .build();
  }
}
