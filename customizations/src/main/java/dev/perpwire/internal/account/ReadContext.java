package dev.perpwire.internal.account;

import dev.perpwire.Order;
import dev.perpwire.internal.StreamSettings;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.Adapter;
import java.util.Optional;
import java.util.function.Consumer;

/** What the readings of one account work with. */
record ReadContext(
    Adapter adapter,
    StreamContext streams,
    AccountView view,
    ReadSchedule schedule,
    LostPushes lostPushes,
    Consumer<LivePositions.Listed> onPositions) {
  StreamSettings settings() {
    return streams.settings();
  }

  BudgetShare share(int parts) {
    return new BudgetShare(adapter.session().settings().budget()::timePerWeight, parts);
  }

  AccountView.Asked asking() {
    long lag = adapter.session().clock().mayLagMillis();
    return view.asking(Math.min(lag, AccountAdapter.LIST_LAG.toMillis()));
  }

  /** Takes in an order that REST has shown, and tells whether that was news. */
  boolean found(Order order, long askedAt) {
    adapter.session().ownOrders().appeared(order);
    Optional<Order> moved = view.listed(order);
    moved.ifPresent(it -> lostPushes.suspect(it, askedAt));
    return moved.isPresent();
  }

  /** Something has happened that no push has told of. */
  void wantHoldings() {
    schedule.now(AccountPart.POSITIONS);
    schedule.now(AccountPart.BALANCES);
  }
}
