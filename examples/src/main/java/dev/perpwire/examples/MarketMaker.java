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
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps one bid and one offer near the middle of the book. It learns everything from streams. */
final class MarketMaker implements AccountListener, AutoCloseable {
  private static final BigDecimal HALF_SPREAD = new BigDecimal("0.0002");
  private static final BigDecimal TOO_FAR = new BigDecimal("0.001");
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

  /** Replaces quotes that have filled or been left behind, unless either stream is in doubt. */
  void requote() {
    Optional<OrderBook> now = book.latest();
    if (now.isPresent() && account.state() == FeedState.LIVE) {
      BigDecimal middle =
          now.get()
              .bids()
              .getFirst()
              .price()
              .add(now.get().asks().getFirst().price())
              .divide(BigDecimal.valueOf(2));
      BigDecimal margin = middle.multiply(HALF_SPREAD);
      quote(Side.BUY, instrument.roundPrice(middle.subtract(margin), RoundingMode.DOWN));
      quote(Side.SELL, instrument.roundPrice(middle.add(margin), RoundingMode.UP));
    }
  }

  private void quote(Side side, BigDecimal price) {
    Optional<Order> resting =
        account.openOrders().stream().filter(it -> it.side().equals(Optional.of(side))).findAny();
    if (resting.isEmpty()) {
      BigDecimal quantity = instrument.minQuantity().orElse(instrument.stepSize());
      exchange
          .orders()
          .place(OrderRequest.limit(instrument.symbol(), side, quantity, price).build());
    } else if (isTooFar(resting.get(), price)) {
      try {
        exchange.orders().cancel(resting.get());
      } catch (OrderClosedException filledMeanwhile) {
        // Its fill comes to onFill like any other.
      }
    }
  }

  private static boolean isTooFar(Order order, BigDecimal price) {
    return order.price().orElseThrow().subtract(price).abs().compareTo(price.multiply(TOO_FAR)) > 0;
  }

  @Override
  public void close() {
    book.close();
    account.close();
  }
}
