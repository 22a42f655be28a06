package dev.perpwire.feeds;

import static dev.perpwire.feeds.LiveVenue.await;
import static dev.perpwire.feeds.LiveVenue.live;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Feature;
import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The same feeds on every venue, beside what REST says. */
class MarketFeedsTest {
  @ParameterizedTest
  @EnumSource
  void allFourFollowTheMarket(Venue venue) {
    try (LiveVenue at = new LiveVenue(venue)) {
      List<Trade> trades = new CopyOnWriteArrayList<>();
      Feed<OrderBook> book = live(at.exchange.streams().orderBook(at.symbol, 5));
      Feed<Ticker> ticker = live(at.exchange.streams().ticker(at.symbol));
      Feed<Candle> candle = live(at.exchange.streams().candles(at.symbol, CandleInterval.DAY_1));
      live(at.exchange.streams().trades(at.symbol, trades::add));

      at.setPrice(61_000);
      at.buy(37);

      BigDecimal price = at.sandbox.fills().get(0).price();
      BigDecimal quantity = at.sandbox.fills().get(0).quantity();
      at.awaitAgreement(book, 5);
      await("the ticker", () -> is(price, ticker.latest().flatMap(Ticker::lastPrice)));
      await("the candle", () -> is(price, candle.latest().map(Candle::close)));
      await("the trade", () -> trades.stream().anyMatch(it -> is(price, Optional.of(it.price()))));
      assertThat(trades)
          .filteredOn(it -> is(price, Optional.of(it.price())))
          .singleElement()
          .satisfies(trade -> {
            assertThat(trade.quantity()).isEqualByComparingTo(quantity);
            assertThat(trade.takerSide()).contains(Side.BUY);
          });
      assertThat(book.latest().orElseThrow().symbol()).isEqualTo(at.symbol);
      assertThat(at.sockets.connections())
          .isEqualTo(venue.supports(Feature.PUSHED_MARKET_DATA) ? 1 : 0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void aBookRecoversFromEachFaultAndNoTradeComesTwice(Venue venue) {
    try (LiveVenue at = new LiveVenue(venue)) {
      List<Trade> trades = new CopyOnWriteArrayList<>();
      Feed<OrderBook> book = live(at.exchange.streams().orderBook(at.symbol, 15));
      live(at.exchange.streams().trades(at.symbol, trades::add));
      int price = 61_000;

      for (StreamFault fault :
          List.of(
              StreamFault.drop(), StreamFault.skip(), StreamFault.repeat(), StreamFault.garble())) {
        at.sockets.inject(StreamFrame.Kind.BOOK, fault);
        at.setPrice(++price);
        at.setPrice(++price);
        at.awaitAgreement(book, 15);
      }

      at.buy(37);
      BigDecimal last = at.sandbox.fills().get(0).price();
      await("the trade", () -> trades.stream().anyMatch(it -> is(last, Optional.of(it.price()))));
      assertThat(trades).doesNotHaveDuplicates();
    }
  }

  @Test
  void pushesThatStopWithoutAWordAreAskedForAgain() {
    try (LiveVenue at =
        new LiveVenue(Venue.BHEX, client -> client.maxStreamSilence(Duration.ofMillis(200)))) {
      Feed<OrderBook> book = live(at.exchange.streams().orderBook(at.symbol, 5));

      at.sockets.losePushes();
      at.setPrice(61_000);

      at.awaitAgreement(book, 5);
    }
  }

  @Test
  void anUnknownSymbolFailsItsFeedAndAnOutageAtTheStartDoesNot() {
    try (LiveVenue at = new LiveVenue(Venue.ACE)) {
      at.sandbox.inject("getBrokerInfo", Fault.reply(200, "not JSON"));
      at.sandbox.inject(SandboxStreams.HANDSHAKE, Fault.refuse(503, Duration.ZERO));

      live(at.exchange.streams().ticker(at.symbol));

      assertThatThrownBy(() -> live(at.exchange.streams().ticker("BTC-SWAP-USD")))
          .isInstanceOf(UnknownSymbolException.class)
          .hasMessageContaining("did you mean " + at.symbol);
    }
  }

  @Test
  void edgexV2sSocketNamesTheAccountUntilThatIsRefused() {
    try (LiveVenue at = new LiveVenue(Venue.EDGEX_V2)) {
      live(at.exchange.streams().ticker(at.symbol)).close();
      at.sandbox.inject(SandboxStreams.HANDSHAKE, Fault.reply(401, ""));
      live(at.exchange.streams().ticker(at.symbol)).close();
      live(at.exchange.streams().ticker(at.symbol));

      assertThat(namedHandshakes(at)).containsExactly(true, true, false, false);
    }
  }

  @Test
  void anAnonymousClientAndV1NameNoAccount() {
    try (LiveVenue v2 = new LiveVenue(Venue.EDGEX_V2, ClientBuilder::anonymousMarketData);
        LiveVenue v1 = new LiveVenue(Venue.EDGEX_V1)) {
      for (LiveVenue at : List.of(v2, v1)) {
        live(at.exchange.streams().ticker(at.symbol));

        assertThat(namedHandshakes(at)).containsExactly(false);
      }
    }
  }

  @Test
  void aListenerThatBlocksHarmsNothingElseAndClosingFreesEveryThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (LiveVenue at = new LiveVenue(Venue.ACE)) {
      CompletableFuture<String> blockedThread = new CompletableFuture<>();
      at.exchange
          .streams()
          .orderBook(
              at.symbol,
              5,
              book -> {
                blockedThread.complete(Thread.currentThread().getName());
                blockUntilInterrupted();
              });
      List<OrderBook> books = new CopyOnWriteArrayList<>();
      live(at.exchange.streams().orderBook(at.symbol, 5, books::add));
      assertThat(blockedThread).succeedsWithin(LiveVenue.PATIENCE).isEqualTo("perpwire-listener");

      at.setPrice(61_000);
      List<OrderBook.Level> bids = at.exchange.market().orderBook(at.symbol, 5).bids();
      await("the other listener", () -> books.stream().anyMatch(it -> it.bids().equals(bids)));

      at.exchange.close();
      await("the socket to close", () -> at.sockets.connections() == 0);
    }
    await(
        "the threads to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .noneMatch(
                    thread -> thread.getName().matches("perpwire(-listener)?|OkHttp http.*")));
  }

  private static List<Boolean> namedHandshakes(LiveVenue at) {
    return at.sandbox.requests().stream()
        .filter(request -> request.operationId().equals(SandboxStreams.HANDSHAKE))
        .map(request -> request.parameter("accountId").isPresent())
        .toList();
  }

  private static void blockUntilInterrupted() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean is(BigDecimal expected, Optional<BigDecimal> actual) {
    return actual.filter(value -> value.compareTo(expected) == 0).isPresent();
  }
}
