package dev.perpwire.internal.account;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.AccountPush.Stamp;
import dev.perpwire.internal.trading.ReportedFill;
import dev.perpwire.internal.trading.ReportedOrder;
import dev.perpwire.internal.value.FillValue;
import dev.perpwire.internal.value.OrderValue;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A view on time that the test moves, whose listener is called only when the test says so. */
final class ViewRig implements AccountListener {
  static final ResumeToken.Owner OWNER = ResumeToken.Owner.of("ACE", "a key");
  static final long START = Instant.parse("2026-01-05T10:00:00Z").toEpochMilli();

  final List<String> fills = new ArrayList<>();
  final List<String> tokens = new ArrayList<>();
  final List<Order> orders = new ArrayList<>();
  final List<Balance> balances = new ArrayList<>();
  final ReadSchedule schedule = new ReadSchedule(this::nanoTime, Duration.ofSeconds(1));
  final AccountView view;
  private final Queue<Consumer<AccountListener>> calls = new ArrayDeque<>();
  AccountListener listener = this;
  long millis = START;

  ViewRig() {
    this(null);
  }

  ViewRig(@Nullable String token) {
    view =
        new AccountView(
            OWNER,
            token == null ? null : ResumeToken.parse(token, OWNER),
            START,
            this::nanoTime,
            () -> millis,
            schedule,
            calls::add);
  }

  static Order order(String id, OrderStatus status, int filled, long millis) {
    return OrderValue.builder()
        .id(id)
        .clientOrderId(Optional.of("c" + id))
        .contractId("BTC")
        .symbol("BTC")
        .type(OrderType.LIMIT)
        .status(status)
        .side(Optional.of(Side.BUY))
        .quantity(Optional.of(BigDecimal.TEN))
        .price(Optional.of(BigDecimal.valueOf(64_000)))
        .timeInForce(Optional.of(TimeInForce.GTC))
        .reduceOnly(Optional.of(false))
        .filledQuantity(Optional.of(BigDecimal.valueOf(filled)))
        .createdAt(Optional.of(Instant.ofEpochMilli(millis)))
        .updatedAt(Optional.of(Instant.ofEpochMilli(millis)))
        .build();
  }

  /** One lot at one price, so that any two are twins. */
  static ReportedFill fill(String id, String orderId, long millis) {
    Fill fill =
        FillValue.builder()
            .id(id)
            .orderId(Optional.of(orderId))
            .symbol("BTC")
            .side(Optional.of(Side.BUY))
            .price(BigDecimal.valueOf(64_000))
            .quantity(BigDecimal.ONE)
            .time(Optional.of(Instant.ofEpochMilli(millis)))
            .build();
    return ReportedFill.of(fill, /* stands= */ true, /* isBooked= */ true);
  }

  static Position position(int quantity) {
    return position(PositionSide.LONG, quantity);
  }

  static Position position(PositionSide side, int quantity) {
    return PositionValue.builder()
        .contractId("BTC")
        .symbol("BTC")
        .side(side)
        .quantity(BigDecimal.valueOf(quantity))
        .build();
  }

  void push(Order order) {
    List<ReportedOrder> pushed = List.of(new ReportedOrder(order, order));
    view.pushed(new AccountPush(pushed, List.of(), List.of(), List.of(), Set.of(), Stamp.NONE));
    deliver();
  }

  void push(Position position, Stamp stamp) {
    push(List.of(position), stamp);
  }

  void push(List<Position> positions, Stamp stamp) {
    view.pushed(new AccountPush(List.of(), List.of(), positions, List.of(), Set.of(), stamp));
  }

  /** A reading of a list that holds these fills. */
  void read(List<ReportedFill> listed) {
    long since = view.fillsRememberedSince();
    List<ReportedFill> page = listed.stream().filter(it -> it.millis() >= since).toList();
    view.listedFills(page, /* arePushed= */ true);
    view.fillsListed(page.stream().mapToLong(ReportedFill::millis).max().orElse(0));
    view.listedPositions(view.positions(), view.asking(0)); // What a new fill asks for.
    view.releaseFills(nanoTime(), /* olderMayCome= */ false);
    deliver();
  }

  void deliver() {
    while (!calls.isEmpty()) {
      calls.remove().accept(listener);
    }
  }

  @Override
  public void onBalance(Balance balance) {
    balances.add(balance);
  }

  @Override
  public void onOrder(Order order) {
    orders.add(order);
  }

  @Override
  public void onFill(Fill fill, String token) {
    fills.add(fill.id());
    tokens.add(token);
  }

  long nanoTime() {
    return TimeUnit.MILLISECONDS.toNanos(millis - START);
  }
}
