package dev.perpwire.cli.internal.paper;

import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Trade;
import dev.perpwire.sandbox.Sandbox;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts one contract's books, trades and prices into the sandbox, in an order that could have
 * happened. Thread-safe.
 *
 * <p>A venue sends them apart, so a trade or a mark price can overtake the book that shows its
 * move. A stop that it fired would then fill at prices that are gone. So a price outside the spread
 * waits for the next book. A trade can also come late, and then fills no order that is younger.
 */
final class MarketRelay {
  static final int DEPTH = 200;
  static final long LONGEST_WAIT = Duration.ofSeconds(2).toNanos();

  private final Sandbox sandbox;
  private final Instrument instrument;
  private final LongSupplier nanoTime;
  private final TradeClock tradeClock = new TradeClock();
  private final Queue<Trade> waitingTrades = new ArrayDeque<>();
  private @Nullable Runnable waitingMark;
  private long waitingSince;
  private NavigableMap<BigDecimal, BigDecimal> bids = new TreeMap<>();
  private NavigableMap<BigDecimal, BigDecimal> asks = new TreeMap<>();
  private boolean halted;

  MarketRelay(Sandbox sandbox, Instrument instrument, LongSupplier nanoTime) {
    this.sandbox = sandbox;
    this.instrument = instrument;
    this.nanoTime = nanoTime;
  }

  synchronized void onBook(OrderBook book) {
    bids = onGrid(book.bids(), RoundingMode.DOWN);
    asks = onGrid(book.asks(), RoundingMode.UP);
    sandbox.setBook(instrument.id(), bids, asks);
    if (!halted) {
      release();
    }
  }

  /** A feed that starts anew replays old trades. Of those, only the last price is news. */
  synchronized void onTrade(Trade trade) {
    tradeClock.noteArrival(trade, millis());
    if (halted) {
      waitingTrades.clear();
      waitingTrades.add(trade);
    } else if (waitingTrades.isEmpty() && isWithinSpread(trade.price())) {
      print(trade);
    } else {
      startWaiting();
      waitingTrades.add(trade);
    }
  }

  synchronized void onMark(BigDecimal mark, BigDecimal index) {
    Runnable move = () -> sandbox.setMarkPrice(instrument.id(), mark, index);
    if (halted || isWithinSpread(mark)) {
      waitingMark = null;
      move.run();
    } else {
      startWaiting();
      waitingMark = move;
    }
  }

  /** Gives up waiting for a book that has not changed. */
  synchronized void tick() {
    if (!halted && nanoTime.getAsLong() - waitingSince >= LONGEST_WAIT) {
      release();
    }
  }

  synchronized void halt() {
    halted = true;
    sandbox.halt(instrument.id());
  }

  synchronized void resume() {
    release();
    halted = false;
    sandbox.resume(instrument.id());
  }

  private long millis() {
    return TimeUnit.NANOSECONDS.toMillis(nanoTime.getAsLong());
  }

  private void startWaiting() {
    if (waitingTrades.isEmpty() && waitingMark == null) {
      waitingSince = nanoTime.getAsLong();
    }
  }

  private void release() {
    while (!waitingTrades.isEmpty()) {
      print(waitingTrades.remove());
    }
    if (waitingMark != null) {
      waitingMark.run();
      waitingMark = null;
    }
  }

  private boolean isWithinSpread(BigDecimal price) {
    return (bids.isEmpty() || price.compareTo(bids.lastKey()) >= 0)
        && (asks.isEmpty() || price.compareTo(asks.firstKey()) <= 0);
  }

  private void print(Trade trade) {
    boolean takerBought =
        trade
            .takerSide()
            .map(side -> side == Side.BUY)
            .orElseGet(() -> !asks.isEmpty() && trade.price().compareTo(asks.firstKey()) >= 0);
    BigDecimal price =
        instrument.roundPrice(trade.price(), takerBought ? RoundingMode.DOWN : RoundingMode.UP);
    BigDecimal quantity = instrument.roundQuantity(trade.quantity(), RoundingMode.DOWN);
    if (price.signum() > 0 && quantity.signum() > 0) {
      sandbox.printTrade(
          instrument.id(), price, quantity, takerBought, tradeClock.age(trade, millis()));
    }
  }

  /** A level from before a change of tick or step is rounded so that it offers no more. */
  private NavigableMap<BigDecimal, BigDecimal> onGrid(
      List<OrderBook.Level> levels, RoundingMode outwards) {
    NavigableMap<BigDecimal, BigDecimal> sizes = new TreeMap<>();
    for (OrderBook.Level level : levels) {
      BigDecimal price = instrument.roundPrice(level.price(), outwards);
      BigDecimal quantity = instrument.roundQuantity(level.quantity(), RoundingMode.DOWN);
      if (price.signum() > 0 && quantity.signum() > 0) {
        sizes.merge(price, quantity, BigDecimal::add);
      }
    }
    return sizes;
  }
}
