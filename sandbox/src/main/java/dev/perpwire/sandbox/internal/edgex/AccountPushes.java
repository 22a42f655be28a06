package dev.perpwire.sandbox.internal.edgex;

import com.google.gson.JsonElement;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.edgex.Journal.Entry;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.stream.AccountTopic;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Frame;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The pushes of edgeX's private socket, with the venue's oddities. */
final class AccountPushes extends AccountTopic {
  /** V1 lists every group in every push, and V2 only those that have records. */
  private static final String[] GROUPS = {
    "account",
    "collateral",
    "collateralTransaction",
    "position",
    "positionTransaction",
    "deposit",
    "withdraw",
    "transferIn",
    "transferOut",
    "order",
    "orderFillTransaction"
  };

  private final Connection connection;
  private final boolean v1;
  private final Book book;
  private final EdgexAccount account;
  private final EdgexViews views;
  private final AtomicLong versions;
  private final Journal journal;
  private final LedgerViews ledger;
  private final Set<Order> touched = new LinkedHashSet<>();
  private JsonElement profile;
  private long lastEntry;

  AccountPushes(
      Connection connection,
      Version version,
      Book book,
      EdgexAccount account,
      Journal journal,
      AtomicLong versions) {
    this.connection = connection;
    this.book = book;
    this.account = account;
    this.versions = versions;
    v1 = version.number() == 1;
    views = new EdgexViews(version);
    this.journal = journal;
    ledger = new LedgerViews(version);
    profile = Row.toJson(account.profile());
    lastEntry = book.account().newestMovement().id();
  }

  @Override
  public void start(long now) {
    Row data =
        data()
            .put("account", List.of(profile))
            .put("collateral", account.collaterals(List.of()))
            .put("position", account.positions(List.of()))
            .put("order", book.openBefore(Long.MAX_VALUE).map(views::order).toList());
    send("Snapshot", data, now);
  }

  @Override
  protected void onAccepted(Order order, long now) {
    touched.add(order);
    if (order.isLiquidation()) {
      send("START_LIQUIDATING", data(), now);
    }
    Row pending = views.order(order).put("status", "PENDING");
    send("ORDER_UPDATE", data().put("order", List.of(pending)), now);
  }

  /** Orders that filled come twice, and only the second push has what the fills changed. */
  @Override
  protected void push(Changes changes, long now) {
    touched.addAll(changes.orders());
    List<Entry> entries = journal.entriesAfter(lastEntry);
    Row data = data();
    if (!touched.isEmpty()) {
      data.put("order", touched.stream().map(views::order).toList());
      if (!changes.fills().isEmpty()) {
        data.put("orderFillTransaction", changes.fills().stream().map(this::firstCopy).toList());
      }
      send("ORDER_UPDATE", data, now);
    }
    if (!changes.fills().isEmpty()) {
      data.put("orderFillTransaction", changes.fills().stream().map(views::fill).toList());
    }
    if (!entries.isEmpty()) {
      lastEntry = entries.get(entries.size() - 1).id();
      String event = changes.fills().isEmpty() ? eventOf(entries.get(0)) : "ORDER_UPDATE";
      send(event, withHoldings(data, changes, entries), now);
    }
    if (touched.stream().anyMatch(Order::isLiquidation)) {
      send("FINISH_LIQUIDATING", data(), now);
    }
    touched.clear();
  }

  /** A fill is recorded before it is booked. Inferred from the times in real V1 mainnet records. */
  private Row firstCopy(Fill fill) {
    Row row = views.fill(fill);
    return book.isStrict()
        ? row.without("realizePnl").put("censorStatus", "INIT").put("censorTime", "0")
        : row;
  }

  /** The book knows nothing of the settings, so they are compared. */
  @Override
  public void flush(long now) {
    super.flush(now);
    JsonElement current = Row.toJson(account.profile());
    if (!current.equals(profile)) {
      profile = current;
      send("ACCOUNT_UPDATE", data().put("account", List.of(current)), now);
    }
  }

  /**
   * A contract has one position, so where a fill turned it round, the open side is the one sent.
   */
  private Row withHoldings(Row data, Changes changes, List<Entry> entries) {
    Map<Contract, Position> byContract = new LinkedHashMap<>();
    for (Position position : changes.positions()) {
      byContract.merge(
          position.contract(), position, (one, other) -> one.quantity().signum() > 0 ? one : other);
    }
    if (!byContract.isEmpty()) {
      data.put("position", byContract.values().stream().map(account::position).toList());
      data.put(
          "positionTransaction",
          entries.stream()
              .filter(entry -> entry.contract().isPresent())
              .map(ledger::positionChange)
              .toList());
    }
    return data.put("collateral", account.collaterals(List.of()))
        .put("collateralTransaction", entries.stream().map(ledger::collateralChange).toList());
  }

  private static String eventOf(Entry entry) {
    if (entry.contract().isPresent()) {
      return "FUNDING_SETTLEMENT";
    }
    return entry.movement().amount().signum() < 0 ? "WITHDRAW_UPDATE" : "DEPOSIT_UPDATE";
  }

  private Row data() {
    return v1 ? new Row().putEach(List.of(), GROUPS) : new Row();
  }

  /** Versions are not known to be free of gaps, so here they have some. */
  private void send(String event, Row data, long now) {
    Row content =
        new Row()
            .put("event", event)
            .put("version", versions.updateAndGet(last -> last + 1 + last % 3))
            .put("time", now)
            .put("accountId", 0)
            .put("data", data);
    Row push = new Row().put("type", "trade-event").put("content", content);
    connection.send(Frame.account(event.equals("Snapshot"), push));
  }
}
