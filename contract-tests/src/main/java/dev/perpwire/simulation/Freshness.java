package dev.perpwire.simulation;

import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Rule 5. What says LIVE is recent, and includes the writes that were acknowledged. */
final class Freshness implements Rule {
  /** The age that the manual states, and the lag of the venue's own lists. */
  private static final Duration RECENT = Scenario.MAX_SILENCE.plus(StreamFaults.LONGEST_LAG);

  private final World world;
  private final Ledger ledger;

  /** When each book last stopped being the venue's. */
  private final Map<Object, Long> outdatedAt = new HashMap<>();

  private Object currentBook = List.of();

  Freshness(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onVenueBook(Market market) {
    if (market.contract().name().equals(world.sandbox.symbol())) {
      outdatedAt.put(currentBook, world.now());
      currentBook = Books.of(market);
      outdatedAt.remove(currentBook);
    }
  }

  @Override
  public void onLook(Client client) {
    Long outdated = client.book.latest().map(Books::of).map(outdatedAt::get).orElse(null);
    if (outdated != null && world.hasPassed(RECENT, outdated)) {
      world.require(
          false,
          Check.LIVE_BOOK_IS_RECENT,
          "the live book has been out of date since %s s",
          Story.seconds(outdated));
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

  private void compare(LiveAccount account) {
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
}
