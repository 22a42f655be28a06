package dev.perpwire.examples;

import dev.perpwire.AccountListener;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps one bid and one offer near the middle of the book. It learns everything from streams. */
final class MarketMaker implements AccountListener, AutoCloseable {
  private static final BigDecimal HALF_SPREAD = new BigDecimal("0.0002");

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final AtomicInteger fills = new AtomicInteger();
  private final AtomicInteger recoveries = new AtomicInteger(-1);
  private final Exchange exchange;
  private final Instrument instrument;
  private final Feed<OrderBook> book;
  private final LiveAccount account;

  MarketMaker(Exchange exchange, String symbol) {
    this.exchange = exchange;
    instrument = exchange.market().instrument(symbol);
    book = exchange.streams().orderBook(symbol, 1);
    account = exchange.streams().account(this);
    book.awaitLive(PATIENCE);
    account.awaitLive(PATIENCE);
  }

  @Override
  public void onFill(Fill fill) {
    fills.incrementAndGet();
  }

  @Override
  public void onState(FeedState state, Optional<PerpwireException> cause) {
    if (state == FeedState.LIVE) {
      recoveries.incrementAndGet();
    }
  }

  int fills() {
    return fills.get();
  }

  /** How often the account has come back to life. */
  int recoveries() {
    return recoveries.get();
  }

  boolean isFlat() {
    return account.state() == FeedState.LIVE
        && account.positions().isEmpty()
        && account.openOrders().isEmpty();
  }

  /** Moves its quotes to the present middle, unless either stream is in doubt. */
  void requote() {
    Optional<OrderBook> now = book.latest();
    if (now.isPresent() && account.state() == FeedState.LIVE) {
      BigDecimal bid = now.get().bids().getFirst().price();
      BigDecimal middle = bid.add(now.get().asks().getFirst().price()).divide(BigDecimal.TWO);
      BigDecimal margin = middle.multiply(HALF_SPREAD);
      List<OrderRequest> wanted =
          List.of(
              quote(Side.BUY, instrument.roundPrice(middle.subtract(margin), RoundingMode.DOWN)),
              quote(Side.SELL, instrument.roundPrice(middle.add(margin), RoundingMode.UP)));
      List<Order> resting =
          account.openOrders().stream()
              .filter(it -> it.symbol().equals(instrument.symbol()))
              .toList();
      exchange.orders().requote(resting, wanted);
    }
  }

  private OrderRequest quote(Side side, BigDecimal price) {
    BigDecimal quantity = instrument.minQuantity().orElse(instrument.stepSize());
    return OrderRequest.limit(instrument.symbol(), side, quantity, price).build();
  }

  @Override
  public void close() {
    book.close();
    account.close();
  }
}
