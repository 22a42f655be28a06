package dev.perpwire.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** An exchange on a sandbox of its own, in real time. */
final class LiveVenue implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  final Sandbox sandbox;
  final SandboxStreams sockets;
  final Exchange exchange;
  final String symbol;

  LiveVenue(Venue venue) {
    this(venue, UnaryOperator.identity());
  }

  LiveVenue(Venue venue, UnaryOperator<ClientBuilder<Exchange>> options) {
    sandbox = Sandboxes.roomy(venue).start();
    sockets = sandbox.streams();
    exchange =
        options
            .apply(Sandboxes.exchange(venue, sandbox).pollInterval(Duration.ofMillis(20)))
            .build();
    symbol = sandbox.symbol();
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left for " + what).isPositive();
      LockSupport.parkNanos(2_000_000);
    }
  }

  static <T> Feed<T> live(Feed<T> feed) {
    feed.awaitLive(PATIENCE);
    return feed;
  }

  void setPrice(int price) {
    sandbox.setPrice(symbol, BigDecimal.valueOf(price));
  }

  /** Buys at the market, and so makes one public trade. */
  void buy(int lots) {
    BigDecimal quantity =
        exchange.market().instrument(symbol).stepSize().multiply(BigDecimal.valueOf(lots));
    exchange
        .orders()
        .place(OrderRequest.market(symbol, Side.BUY, quantity).leverage(BigDecimal.TEN).build());
  }

  /** Waits until the feed shows the book that REST shows. */
  void awaitAgreement(Feed<OrderBook> feed, int depth) {
    OrderBook expected = exchange.market().orderBook(symbol, depth);
    await(
        "the book " + expected,
        () ->
            feed.latest()
                .filter(book -> book.bids().equals(expected.bids()))
                .filter(book -> book.asks().equals(expected.asks()))
                .isPresent());
  }

  @Override
  public void close() {
    exchange.close();
    sandbox.close();
  }
}
