package dev.perpwire.simulation;

import dev.perpwire.Candle;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.sandbox.internal.engine.Interval;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rule 5. What says LIVE is recent, and includes the writes that were acknowledged. */
final class Freshness implements Rule {
  /** The age that the manual states, and the lag of the venue's own lists. */
  private static final Duration RECENT = Scenario.MAX_SILENCE.plus(StreamFaults.LONGEST_LAG);

  private final World world;
  private final Ledger ledger;

  private final History books = new History();
  private final History lastPrices = new History();
  private final History candles = new History();
  private final History totals = new History();

  Freshness(World world) {
    this.world = world;
    ledger = world.ledger;
    onVenueBook(followed());
  }

  @Override
  public void onVenueBook(Market market) {
    if (market.contract().name().equals(world.sandbox.symbol())) {
      books.set(Books.of(market), world.now());
      noteTrading(market);
    }
    onVenueBalance();
  }

  @Override
  public void onVenueBalance() {
    totals.set(rounded(ledger.total()), world.now());
  }

  @Override
  public void onLook(Client client) {
    noteTrading(followed()); // A minute may have begun without a trade.
    for (Feed<?> feed : client.feeds) {
      switch (feed.latest().orElse(null)) {
        case OrderBook book -> requireRecent(books, Books.of(book), Check.LIVE_BOOK_IS_RECENT);
        case Ticker ticker ->
            requireRecent(
                lastPrices, rounded(ticker.lastPrice().orElseThrow()), Check.LIVE_TICKER_IS_RECENT);
        case Candle candle ->
            requireRecent(
                candles,
                candle(
                    candle.openTime().toEpochMilli(), candle.close(), candle.high(), candle.low()),
                Check.LIVE_CANDLE_IS_RECENT);
        case null, default -> {}
      }
    }
    if (client.account.state() == FeedState.LIVE) {
      compare(client.account);
    }
  }

  @Override
  public void onCallEnded(Call call) {
    LiveAccount account = call.client.account;
    Order order =
        call.placed().flatMap(it -> ledger.order(it.id())).filter(Order::isOpen).orElse(null);
    if (order != null && account.state() == FeedState.LIVE) {
      Check check =
          call.action instanceof Action.Replace
              ? Check.SUCCESSOR_IS_LISTED
              : Check.PLACED_ORDER_IS_LISTED;
      world.require(
          openIds(account).contains(order.id()),
          check,
          "%s has returned, but the live account lacks order %d",
          call,
          order.id());
    }
  }

  private Market followed() {
    return ledger.market(world.sandbox.symbol());
  }

  private void noteTrading(Market market) {
    long millis = world.sandbox.clock().millis();
    var minute = market.tape().candle(Interval.MINUTE_1, Interval.MINUTE_1.start(millis), millis);
    candles.set(candle(minute.start(), minute.close(), minute.high(), minute.low()), world.now());
    lastPrices.set(rounded(market.lastPrice()), world.now());
  }

  private void requireRecent(History history, Object shown, Check check) {
    world.require(history.hasHad(shown), check, "the venue never had %s", shown);
    history
        .outdatedAt(shown)
        .filter(time -> world.hasPassed(RECENT, time))
        .ifPresent(time ->
            world.require(
                false, check, "%s has been out of date since %s s", shown, Story.seconds(time)));
  }

  private void compare(LiveAccount account) {
    account.balances().stream()
        .filter(balance -> balance.asset().equals(ledger.asset()))
        .flatMap(balance -> balance.total().stream())
        .forEach(total -> requireRecent(totals, rounded(total), Check.LIVE_BALANCE_IS_RECENT));
    Set<Long> listed = openIds(account);
    for (Order order : ledger.open()) {
      if (!listed.contains(order.id()) && isOld(order.createdAt())) {
        world.require(
            false,
            Check.LIVE_ACCOUNT_IS_RECENT,
            "the live account lacks %s",
            Ledger.describe(order));
      }
    }
    for (long id : listed) {
      Order order = ledger.order(Long.toString(id)).orElseThrow();
      if (!order.isOpen() && isOld(order.updatedAt())) {
        world.require(
            false,
            Check.LIVE_ACCOUNT_IS_RECENT,
            "the live account still lists %s",
            Ledger.describe(order));
      }
    }
    Map<Ledger.Holding, BigDecimal> held = ledger.held();
    Map<Ledger.Holding, BigDecimal> shown = Ledger.sum(account.positions());
    ledger
        .changedAt()
        .forEach((holding, since) ->
            world.require(
                held.getOrDefault(holding, BigDecimal.ZERO)
                            .compareTo(shown.getOrDefault(holding, BigDecimal.ZERO))
                        == 0
                    || !world.hasPassed(RECENT, since),
                Check.LIVE_ACCOUNT_IS_RECENT,
                "the live account shows %s for %s, which is %s",
                shown.get(holding),
                holding,
                held.get(holding)));
  }

  private boolean isOld(long venueMillis) {
    return world.hasPassed(RECENT, world.nanosOf(venueMillis));
  }

  private static Set<Long> openIds(LiveAccount account) {
    return account.openOrders().stream()
        .map(it -> Long.valueOf(it.id()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Object candle(long start, BigDecimal... prices) {
    return List.of(start, Stream.of(prices).map(Freshness::rounded).toList());
  }

  /** Some venues cut a figure to eight decimals. */
  private static BigDecimal rounded(BigDecimal figure) {
    return figure.setScale(8, RoundingMode.DOWN);
  }
}
