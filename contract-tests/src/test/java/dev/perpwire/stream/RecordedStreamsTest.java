package dev.perpwire.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import dev.perpwire.testing.Recording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Frames that were recorded from the venues, through the code that reads a socket. */
@Tag("shared")
class RecordedStreamsTest {
  private final ScriptedStreams edgex = ScriptedStreams.edgex();

  @AfterEach
  void close() {
    edgex.close();
  }

  @Test
  void theDepthSequenceReplaysToTheBookThatItsIndexGives() {
    List<OrderBook> books = new ArrayList<>();
    edgex.feeds.orderBook("30000192", 15, books::add);
    Socket socket = edgex.accept();

    for (JsonElement frame :
        JsonParser.parseString(frame("edgex/v2-ws-depth-sequence")).getAsJsonArray()) {
      socket.push(frame.toString());
    }

    assertThat(books)
        .hasSize(18)
        .allMatch(book -> book.bids().size() == 15 && book.asks().size() == 15);
    assertThat(books.get(17).bids().get(0).price()).isEqualTo("1342.674");
    assertThat(books.get(17).asks().get(0).price()).isEqualTo("1343.504");
    assertThat(socket.takeRequests()).hasSize(1);
  }

  @Test
  void version1sChangeFollowsItsSnapshot() {
    try (ScriptedStreams v1 = ScriptedStreams.edgexV1()) {
      Feed<OrderBook> book = v1.feeds.orderBook("10000004", 200, newest -> {});

      v1.accept().push(frame("edgex/v1-ws-depth-snapshot"), frame("edgex/v1-ws-depth-changed"));

      assertThat(book.latest().orElseThrow().asks()).hasSize(7);
    }
  }

  @Test
  void edgexsTradesTickerAndCandleAreRead() {
    Heard<Trade> trades =
        new Heard<>(trade -> trade.price() + " " + trade.takerSide().orElseThrow());
    edgex.feeds.trades("30000001", trades);
    Feed<Ticker> ticker = edgex.feeds.ticker("30000001", newest -> {});
    Feed<Candle> candle = edgex.feeds.candles("30000001", CandleInterval.MINUTE_1, newest -> {});

    edgex
        .accept()
        .push(
            frame("edgex/v2-ws-connected-public"),
            frame("edgex/v2-ws-error"),
            frame("edgex/v2-ws-trades-changed-sweep"),
            frame("edgex/v2-ws-ticker-snapshot"),
            frame("edgex/v2-ws-kline-changed"));

    assertThat(trades.take()).containsExactly("LIVE", "65248.0 BUY", "65248.1 BUY", "65248.2 BUY");
    assertThat(ticker.latest().flatMap(Ticker::lastPrice)).contains(new BigDecimal("64933.8"));
    assertThat(candle.latest().map(Candle::close)).contains(new BigDecimal("64938.2"));
  }

  @Test
  void batonexsBookAndRefusalAreRead() {
    try (ScriptedStreams broker = ScriptedStreams.broker()) {
      Feed<OrderBook> book = broker.feeds.orderBook("BTC-SWAP-USDT", 2, newest -> {});
      Feed<OrderBook> unknown = broker.feeds.orderBook("NONE", 2, newest -> {});

      broker
          .accept()
          .push(
              frame("broker/ace-ws-error"),
              frame("broker/ace-ws-pong"),
              frame("broker/ace-ws-v1-depth"));

      assertThat(book.latest()).map(Heard::show).contains("84095.5:18592 84095.4:24 /");
      assertThat(unknown.cause()).containsInstanceOf(UnknownSymbolException.class);
    }
  }

  private static String frame(String name) {
    return Recording.read("captured", name + ".json");
  }
}
