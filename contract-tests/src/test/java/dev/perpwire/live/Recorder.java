package dev.perpwire.live;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what it hears, and notes each event that the account did not include yet. */
class Recorder implements AccountListener {
  record Delivery(Fill fill, String token) {}

  final List<Delivery> deliveries = Collections.synchronizedList(new ArrayList<>());
  final List<Delivery> reversals = new CopyOnWriteArrayList<>();
  final List<Position> positions = new CopyOnWriteArrayList<>();
  final List<Position> closedPositions = new CopyOnWriteArrayList<>();
  final List<Balance> balances = new CopyOnWriteArrayList<>();
  final List<FeedState> states = new CopyOnWriteArrayList<>();
  final List<PerpwireException> causes = new CopyOnWriteArrayList<>();
  final List<String> faults = new CopyOnWriteArrayList<>();
  final CompletableFuture<LiveAccount> account = new CompletableFuture<>();
  private final Map<String, Order> orders = new ConcurrentHashMap<>();

  List<String> fillIds() {
    return List.copyOf(deliveries).stream().map(it -> it.fill().id()).toList();
  }

  Optional<Order> latest(String orderId) {
    return Optional.ofNullable(orders.get(orderId));
  }

  boolean heard(Order order, OrderStatus status) {
    return latest(order.id()).filter(it -> it.status() == status).isPresent();
  }

  @Override
  public void onOpen(LiveAccount opened) {
    account.complete(opened);
  }

  @Override
  public void onOrder(Order order) {
    Order before = orders.put(order.id(), order);
    if (before != null
        && ((before.status().isFinal() && !order.status().isFinal())
            || filled(order).compareTo(filled(before)) < 0)) {
      faults.add(order + " came after " + before);
    }
    account.join().openOrders().stream()
        .filter(it -> it.id().equals(order.id()))
        .filter(it -> order.status().isFinal() || filled(it).compareTo(filled(order)) < 0)
        .forEach(it -> faults.add("the view had " + it + " while telling of " + order));
  }

  @Override
  public void onFill(Fill fill, String resumeToken) {
    deliveries.add(new Delivery(fill, resumeToken));
  }

  @Override
  public void onFillReversed(Fill fill, String resumeToken) {
    reversals.add(new Delivery(fill, resumeToken));
  }

  @Override
  public void onPosition(Position position) {
    positions.add(position);
  }

  @Override
  public void onPositionClosed(Position position) {
    closedPositions.add(position);
  }

  @Override
  public void onBalance(Balance balance) {
    balances.add(balance);
  }

  @Override
  public void onState(FeedState state, Optional<PerpwireException> cause) {
    cause.ifPresent(causes::add);
    states.add(state);
  }

  private static BigDecimal filled(Order order) {
    return order.filledQuantity().orElse(BigDecimal.ZERO);
  }
}
