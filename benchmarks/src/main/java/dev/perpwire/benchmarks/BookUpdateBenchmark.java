package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchange.currency.CurrencyPair;
import org.knowm.xchange.dto.Order.OrderType;
import org.knowm.xchange.dto.marketdata.OrderBook;
import org.knowm.xchange.dto.trade.LimitOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Applies a change of 10 levels, from bytes, to 200 levels a side, and reads the top. The frames
 * are a cycle, which starts afresh with a snapshot on both sides.
 */
@State(Scope.Thread)
public class BookUpdateBenchmark {
  private static final int FRAMES = 4_096;

  /** The best bid and ask. */
  public record Top(BigDecimal bid, BigDecimal bidSize, BigDecimal ask, BigDecimal askSize) {}

  /** The peer's frame. It reads only what it needs, and checks no versions. */
  public record Push(String channel, Content content) {}

  /** Part of a {@link Push}. */
  public record Content(String dataType, List<Depth> data) {}

  /** Part of a {@link Content}. */
  public record Depth(List<Level> bids, List<Level> asks) {}

  /** Part of a {@link Depth}. */
  public record Level(BigDecimal price, BigDecimal size) {}

  private final List<byte[]> frames = frames();
  private final BookPath path = new BookPath();
  private final ObjectReader jackson =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .readerFor(Push.class);
  private OrderBook peersBook = emptyBook();
  private int ourPosition;
  private int peersPosition;

  @Setup
  public void compare() throws IOException {
    for (int i = 0; i <= FRAMES; i++) {
      dev.perpwire.OrderBook ours = ourNextBook();
      Inputs.requireEqual(top(ours), peer());
      Inputs.requireEqual(
          Stream.concat(ours.bids().stream(), ours.asks().stream())
              .map(level -> new Level(level.price(), level.quantity()))
              .toList(),
          Stream.concat(peersBook.getBids().stream(), peersBook.getAsks().stream())
              .map(order -> new Level(order.getLimitPrice(), order.getOriginalAmount()))
              .toList());
    }
  }

  @Benchmark
  public Top ours() {
    return top(ourNextBook());
  }

  @Benchmark
  public Top peer() throws IOException {
    Content content = jackson.<Push>readValue(frames.get(peersPosition)).content();
    peersPosition = (peersPosition + 1) % FRAMES;
    if (content.dataType().equals("Snapshot")) {
      peersBook = emptyBook();
    }
    for (Depth depth : content.data()) {
      update(OrderType.BID, depth.bids());
      update(OrderType.ASK, depth.asks());
    }
    LimitOrder bid = peersBook.getBids().get(0);
    LimitOrder ask = peersBook.getAsks().get(0);
    return new Top(
        bid.getLimitPrice(), bid.getOriginalAmount(), ask.getLimitPrice(), ask.getOriginalAmount());
  }

  private dev.perpwire.OrderBook ourNextBook() {
    if (ourPosition == 0) {
      path.reconnect(); // The cycle's versions start again, as they may only on a new socket.
    }
    byte[] frame = frames.get(ourPosition);
    ourPosition = (ourPosition + 1) % FRAMES;
    return path.receive(frame);
  }

  private void update(OrderType side, List<Level> levels) {
    for (Level level : levels) {
      peersBook.update(
          new LimitOrder(side, level.size(), CurrencyPair.BTC_USDT, null, null, level.price()));
    }
  }

  private static Top top(dev.perpwire.OrderBook book) {
    dev.perpwire.OrderBook.Level bid = book.bids().get(0);
    dev.perpwire.OrderBook.Level ask = book.asks().get(0);
    return new Top(bid.price(), bid.quantity(), ask.price(), ask.quantity());
  }

  private static OrderBook emptyBook() {
    return new OrderBook(null, new ArrayList<>(), new ArrayList<>());
  }

  private static List<byte[]> frames() {
    BookScript script = new BookScript(0);
    return Stream.concat(Stream.of(script.snapshot()), Stream.generate(script::nextChange))
        .limit(FRAMES)
        .map(frame -> frame.getBytes(UTF_8))
        .toList();
  }
}
