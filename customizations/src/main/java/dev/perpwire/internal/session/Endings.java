package dev.perpwire.internal.session;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which calls of this client are ending an order, and what became of those that have ended. It is
 * what gives an order at most one successor, and keeps a cancelled one gone. Thread-safe.
 */
public final class Endings {
  /** An order that has been forgotten is still seen to be cancelled at the venue. */
  private static final int MAX_KEPT = 10_000;

  /**
   * A call that is to end an order.
   *
   * @param replace null for a cancel
   */
  private record Claim(
      @Nullable CallContext replace,
      CompletableFuture<Void> over,
      CompletableFuture<Order> pushed) {
    Claim(@Nullable CallContext replace) {
      this(replace, new CompletableFuture<>(), new CompletableFuture<>());
    }
  }

  // By order id, oldest first.
  private final Map<String, List<Claim>> claims = new HashMap<>();
  private final SequencedSet<String> canceled = new LinkedHashSet<>();

  /** The client id of the order that has replaced each, or may have, or is on its way to. */
  private final SequencedMap<String, String> successors = new LinkedHashMap<>();

  private final AtomicInteger replaces = new AtomicInteger();

  /** Runs a replace once every earlier call on its order has ended, unless that left it gone. */
  public <T> CompletableFuture<T> replacing(
      CallContext context, String orderId, Supplier<CompletableFuture<T>> work) {
    Claim claim = new Claim(context);
    List<Claim> earlier = add(orderId, claim);
    replaces.incrementAndGet();
    return context
        .await(Futures.allEnded(earlier.stream().map(Claim::over).toList()))
        .thenRun(() -> requireReplaceable(orderId))
        .thenCompose(turn -> work.get())
        .whenComplete((value, failure) -> {
          replaces.decrementAndGet();
          remove(orderId, claim);
          claim.over().complete(null);
        });
  }

  /** Runs a cancel at once. It withdraws a replace of these orders whose new one has not left. */
  public <T> CompletableFuture<T> canceling(
      Collection<String> orderIds, Supplier<CompletableFuture<T>> work) {
    Claim claim = new Claim(null);
    for (String id : orderIds) {
      add(id, claim).stream()
          .flatMap(earlier -> Stream.ofNullable(earlier.replace()))
          .forEach(replace -> replace.withdraw("order " + id + " is being cancelled"));
    }
    return Futures.attempt(work)
        .whenComplete((value, failure) -> {
          orderIds.forEach(id -> remove(id, claim));
          claim.over().complete(null);
        });
  }

  public int replacesUnderWay() {
    return replaces.get();
  }

  public synchronized void requireReplaceable(String orderId) {
    requireNoSuccessor(orderId);
    if (canceled.contains(orderId)) {
      throw notReplaceable(orderId, "has been cancelled");
    }
  }

  public static OrderClosedException notReplaceable(String orderId, String fate) {
    return new OrderClosedException(
        Failure.of("Order " + orderId + " cannot be replaced: it " + fate));
  }

  /**
   * Sends the successor of an order, unless it has one. A stop that has fired has two ids, and
   * calls that name different ones have not taken turns.
   */
  public <T> CompletableFuture<T> succeeding(
      List<String> orderIds, String clientOrderId, Supplier<CompletableFuture<T>> send) {
    synchronized (this) {
      orderIds.forEach(this::requireNoSuccessor);
      orderIds.forEach(id -> successors.put(id, clientOrderId));
      while (successors.size() > MAX_KEPT) {
        successors.pollFirstEntry();
      }
    }
    return Futures.attempt(send)
        .whenComplete((_, failure) -> {
          if (failure != null && !(Futures.unwrap(failure) instanceof OutcomeUnknownException)) {
            synchronized (this) {
              orderIds.forEach(successors::remove);
            }
          }
        });
  }

  /** The push that shows an order ended, for a replace that is under way. */
  public synchronized CompletableFuture<Order> pushOf(String orderId) {
    return claims.getOrDefault(orderId, List.of()).stream()
        .filter(it -> it.replace() != null)
        .map(Claim::pushed)
        .findFirst()
        .orElseGet(CompletableFuture::new);
  }

  void pushed(Order order) {
    if (order.status().isFinal() && order.filledQuantity().isPresent()) {
      pushOf(order.id()).complete(order);
    }
  }

  synchronized void seen(Order order) {
    if (order.status() == OrderStatus.CANCELED
        && canceled.add(order.id())
        && canceled.size() > MAX_KEPT) {
      canceled.removeFirst();
    }
  }

  private void requireNoSuccessor(String orderId) {
    String successor = successors.get(orderId);
    if (successor != null) {
      throw notReplaceable(orderId, "has been replaced by the order with client id " + successor);
    }
  }

  /** Gives the claims before it. */
  private synchronized List<Claim> add(String orderId, Claim claim) {
    List<Claim> all = claims.computeIfAbsent(orderId, id -> new ArrayList<>());
    List<Claim> earlier = List.copyOf(all);
    all.add(claim);
    return earlier;
  }

  private synchronized void remove(String orderId, Claim claim) {
    List<Claim> all = requireNonNull(claims.get(orderId));
    all.remove(claim);
    if (all.isEmpty()) {
      claims.remove(orderId);
    }
  }
}
