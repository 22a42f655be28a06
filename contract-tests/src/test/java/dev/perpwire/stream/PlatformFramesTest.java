package dev.perpwire.stream;

import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.testing.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values mapped from the frames of the broker platform's server code. */
@Tag("shared")
class PlatformFramesTest {
  private static final String BTC = "BTC-SWAP-USDT";

  @AutoClose private final ScriptedStreams venue = ScriptedStreams.broker();

  /** An average is that of the frame's fills; on an inverse contract, their harmonic mean. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          new,      type=LIMIT status=OPEN side=BUY price=58499.9 timeInForce=POST_ONLY filledQuantity=0 averagePrice=-
          canceled, id=912345678901234001 status=CANCELED createdAt=2026-12-21T03:24:37.273Z
          new-2,    status=OPEN side=BUY quantity=12 timeInForce=IOC reduceOnly=false
          new-3,    type=MARKET status=OPEN side=SELL price=- reduceOnly=true
          new-4,    symbol=BTC-SWAP side=BUY quantity=12 averagePrice=-
          new-5,    symbol=BTC-SWAP type=MARKET side=SELL quantity=19
          filled,   status=FILLED filledQuantity=12 averagePrice=65000.175
          filled-2, status=FILLED filledQuantity=19 averagePrice=64999.75789473684
          filled-3, symbol=BTC-SWAP filledQuantity=12 averagePrice=65000.1749999
          filled-4, symbol=BTC-SWAP filledQuantity=19 averagePrice=64999.7578946
          filled-5, symbol=XRP-SWAP filledQuantity=7 averagePrice=1.02
          filled-6, side=SELL reduceOnly=false filledQuantity=2 averagePrice=64999.9
          filled-7, type=MARKET reduceOnly=true filledQuantity=4 averagePrice=64999.9
          """)
  void orders(String name, String expected) {
    assertThat(pushes("contractExecutionReport-" + name).get(0).orders())
        .isNotEmpty()
        .allSatisfy(pushed -> assertHas(pushed.order(), expected));
  }

  @ParameterizedTest
  @CsvSource({
    "'', symbol=BTC-SWAP-USDT side=LONG quantity=0 margin=0 baseQuantity=0",
    "-2, symbol=BTC-SWAP-USDT side=LONG quantity=12 entryPrice=65000.1 liquidationPrice=58500.1 margin=7.8 baseQuantity=0.0012",
    "-3, symbol=BTC-SWAP side=LONG quantity=0 margin=0",
    "-4, symbol=BTC-SWAP side=LONG quantity=12 entryPrice=65000.1 liquidationPrice=59091 margin=0.00001846 baseQuantity=0.0001846151005921529"
  })
  void positions(String suffix, String expected) {
    assertExactly(
        pushes("outboundContractPositionInfo" + suffix).get(0).positions().get(0), expected);
  }

  @Test
  void aBalanceIsItsFreeAndLockedParts() {
    assertExactly(
        pushes("outboundContractAccountInfo").get(0).balances().get(0),
        "asset=USDT total=100000 available=99994.15001");
  }

  /** Its price on an inverse contract is a reciprocal, and its id is not REST's. */
  @Test
  void aTicketIsOnlyAReasonToReadTheFills() {
    assertThat(pushes("ticketInfo", "ticketInfo-2"))
        .hasSize(2)
        .allMatch(push -> push.fills().isEmpty() && push.toRead().contains(AccountPart.FILLS));
  }

  @Test
  void spotEventsAndHeartbeatsSayNothingOfTheAccount() {
    assertThat(pushes("executionReport-new", "outboundAccountInfo", "ping", "pong"))
        .containsOnly(AccountPush.asking(Set.of()));
    assertThat(venue.platform.socket().takeSent())
        .filteredOn(text -> text.contains("pong"))
        .containsExactly("{\"pong\":1797823860001}");
  }

  @Test
  void marketFeeds() {
    List<Trade> trades = new ArrayList<>();
    Feed<OrderBook> book = venue.feeds.orderBook(BTC, 1, newest -> {});
    Feed<Ticker> ticker = venue.feeds.ticker(BTC, newest -> {});
    Feed<Candle> candle = venue.feeds.candles(BTC, CandleInterval.MINUTE_1, newest -> {});
    venue.feeds.trades(BTC, trades::add);

    venue
        .accept()
        .push(
            frames(
                "v1-",
                "depth-first",
                "realtimes-first",
                "kline-first",
                "trade-first",
                "pong",
                "depth",
                "realtimes",
                "kline"));

    assertThat(book.latest()).map(Heard::show).contains("64999.9:5 / 65000.1:5");
    assertHas(book.latest().orElseThrow(), "time=2026-12-21T03:24:35.537Z");
    assertExactly(
        ticker.latest().orElseThrow(),
        """
        symbol=BTC-SWAP-USDT lastPrice=65000 open=65000 high=65000 low=65000 volume=1000
        time=2026-12-21T03:24:35.537Z
        """);
    assertExactly(
        candle.latest().orElseThrow(),
        "openTime=2026-12-21T03:30:00Z open=65000 high=65000 low=65000 close=65000 volume=13");
    assertThat(trades).hasSize(35);
    assertExactly(
        trades.get(0), "time=2026-12-21T03:24:10.359Z price=65000 quantity=3 takerSide=SELL");
  }

  @Test
  void anUnknownSymbolEndsItsFeed() {
    Feed<Ticker> ticker = venue.feeds.ticker("NOPE", newest -> {});

    venue.accept().push(frames("v1-", "error-100010"));

    assertThat(ticker.cause()).containsInstanceOf(UnknownSymbolException.class);
  }

  private List<AccountPush> pushes(String... names) {
    return venue.accountPushes(
        Recording.read(Recording.PLATFORM, "rest-get-brokerInfo.json"), frames("user-", names));
  }

  private static String[] frames(String socket, String... names) {
    return Stream.of(names)
        .map(name -> Recording.read(Recording.PLATFORM, "ws-" + socket + name + ".json"))
        .toArray(String[]::new);
  }
}
