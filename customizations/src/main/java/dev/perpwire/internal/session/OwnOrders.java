package dev.perpwire.internal.session;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.Order;
import dev.perpwire.OrderInDoubt;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.value.OrderInDoubtValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * This client's orders that a reading of the venue may miss: those under way, those that it has
 * acknowledged but not yet shown, and those of unknown outcome. {@link #endings} has who ended an
 * order, and what succeeds it. Thread-safe.
 */
public final class OwnOrders {
  /** How long after its call an order may still appear. edgeX takes a request a minute old. */
  public static final Duration APPEARS_WITHIN = Duration.ofMinutes(1);

  /** More than any venue takes in that time. */
  private static final int MAX_KEPT = 10_000;

  /**
   * An order that has been sent and not seen since.
   *
   * @param orderId null if the outcome is unknown
   */
  public record Unseen(OrderIntent intent, @Nullable String orderId, long sinceNanos) {}

  /** A live account. It is called outside the lock, and must not block. */
  public interface Watcher {
    /** A call of this client has been answered with this order. */
    void replied(Order order);

    void leftInDoubt();

    /** Whether changes of this order are being pushed. */
    boolean hears(Order order);
  }

  private record UnderWay(
      OrderIntent intent, CompletableFuture<Void> ended, CompletableFuture<Object> pushed) {}

  private final MonotonicClock timer;
  private final Endings endings = new Endings();
  private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
  private final Map<CallContext, UnderWay> underWay = new LinkedHashMap<>();

  // By client order id, oldest first.
  private final Map<String, Unseen> acknowledged = new LinkedHashMap<>();
  private final Map<String, Unseen> inDoubt = new LinkedHashMap<>();

  private final Set<String> used = new LinkedHashSet<>();
  private volatile Consumer<Order> onReport = _ -> {};
  private int flattens;

  OwnOrders(MonotonicClock timer) {
    this.timer = timer;
  }

  public Endings endings() {
    return endings;
  }

  /** Follows a placement. {@code liveId} gives a reply's order id, or null if the order is over. */
  <R> CompletableFuture<R> track(
      CallContext context,
      OrderIntent intent,
      Supplier<CompletableFuture<R>> place,
      Function<R, @Nullable String> liveId) {
    CompletableFuture<Void> ended = new CompletableFuture<>();
    synchronized (this) {
      if (flattens > 0 && intent.effect() == OrderIntent.Effect.OPENS) {
        return failedFuture(
            new AbortedException(Failure.of("The order was not sent, as flatten is running")));
      }
      underWay.put(context, new UnderWay(intent, ended, new CompletableFuture<>()));
    }
    return Futures.attempt(place)
        .whenComplete((reply, failure) -> {
          boolean unknown =
              failure != null && Futures.unwrap(failure) instanceof OutcomeUnknownException;
          end(context, intent, failure == null ? liveId.apply(reply) : null, unknown);
          if (unknown) {
            watchers.forEach(Watcher::leftInDoubt);
          }
          ended.complete(null);
        });
  }

  private synchronized void end(
      CallContext context, OrderIntent intent, @Nullable String orderId, boolean unknown) {
    underWay.remove(context);
    if (orderId != null && used.add(intent.clientOrderId()) && used.size() > MAX_KEPT) {
      used.remove(used.iterator().next());
    }
    // The position itself tells what became of a closing order.
    if ((unknown || orderId != null) && intent.effect() != OrderIntent.Effect.CLOSES_OUT) {
      Map<String, Unseen> kept = unknown ? inDoubt : acknowledged;
      kept.put(intent.clientOrderId(), new Unseen(intent, orderId, timer.nanoTime()));
      Iterator<Unseen> oldestFirst = kept.values().iterator();
      Unseen oldest = oldestFirst.next();
      if (kept.size() > MAX_KEPT || !(unknown || mayAppear(oldest))) {
        oldestFirst.remove();
      }
    }
  }

  /**
   * Stops the covered placements that have not left, unless they are spared. The future ends when
   * all the other covered ones have.
   */
  public CompletableFuture<Void> withdraw(
      Predicate<OrderIntent> covered, Predicate<OrderIntent> spared, String reason) {
    Map<CallContext, UnderWay> all;
    synchronized (this) {
      all = new LinkedHashMap<>(underWay);
    }
    List<CompletableFuture<Void>> gone = new ArrayList<>();
    all.forEach((context, placement) -> {
      OrderIntent intent = placement.intent();
      if (covered.test(intent)
          && intent.effect() != OrderIntent.Effect.CLOSES_OUT
          && (spared.test(intent) || !context.withdraw(reason))) {
        gone.add(placement.ended());
      }
    });
    return Futures.allEnded(gone);
  }

  /** Refuses opening orders until {@code work} has ended. */
  public <T> CompletableFuture<T> withoutOpening(Supplier<CompletableFuture<T>> work) {
    synchronized (this) {
      flattens++;
    }
    return Futures.attempt(work)
        .whenComplete((value, failure) -> {
          synchronized (this) {
            flattens--;
          }
        });
  }

  public synchronized List<OrderIntent> underWay() {
    return underWay.values().stream().map(UnderWay::intent).toList();
  }

  /** Whether one of the latest orders that the venue has taken has this client id. */
  public synchronized boolean hasUsed(String clientOrderId) {
    return used.contains(clientOrderId);
  }

  /** Those that may yet appear, acknowledged or not. */
  public synchronized List<Unseen> expected() {
    return Stream.concat(acknowledged.values().stream(), inDoubt.values().stream())
        .filter(this::mayAppear)
        .toList();
  }

  /** The ids of the acknowledged orders that can rest, and that are so young. */
  public synchronized List<String> restingAndYoungerThan(Duration age) {
    return acknowledged.values().stream()
        .filter(it -> it.intent().canWait() && timer.nanoTime() - it.sinceNanos() < age.toNanos())
        .map(it -> requireNonNull(it.orderId()))
        .toList();
  }

  /** Forgets an order that has been seen among the open ones, or seen to have ended. */
  public void seen(Order order) {
    forget(order);
    replied(order);
  }

  /** Shows the answer to a call in the live accounts. */
  public void replied(Order order) {
    onReport.accept(order);
    watchers.forEach(watcher -> watcher.replied(order));
  }

  public boolean isPushed(Order order) {
    return watchers.stream().anyMatch(watcher -> watcher.hears(order));
  }

  /** Those of unknown outcome that have not been seen since, however old. Oldest first. */
  public synchronized List<Unseen> inDoubt() {
    return List.copyOf(inDoubt.values());
  }

  public List<OrderInDoubt> ordersInDoubt() {
    return inDoubt().stream()
        .map(Unseen::intent)
        .<OrderInDoubt>map(sent -> new OrderInDoubtValue(sent.symbol(), sent.clientOrderId()))
        .toList();
  }

  /** Ends any doubt about an order. While it is open it stays expected, as the lists may lag. */
  public void appeared(Order order) {
    endDoubt(order);
    onReport.accept(order);
  }

  /** Sets who hears of every order that a call or a live account has seen. It must not block. */
  public void onReport(Consumer<Order> observer) {
    onReport = observer;
  }

  private synchronized void endDoubt(Order order) {
    Unseen doubted = order.clientOrderId().map(inDoubt::remove).orElse(null);
    if (order.status().isFinal()) {
      forget(order);
    } else if (doubted != null) {
      OrderIntent intent = doubted.intent();
      acknowledged.put(intent.clientOrderId(), new Unseen(intent, order.id(), timer.nanoTime()));
    }
  }

  /** Hands a pushed order, in the dialect's model, to a call that is placing or replacing it. */
  public void pushed(Order order, Object model) {
    order.clientOrderId().flatMap(this::pushOf).ifPresent(push -> push.complete(model));
    endings.pushed(order);
  }

  /** The first push about a placement that is under way. Empty if no live account is open. */
  synchronized Optional<CompletableFuture<Object>> pushOf(String clientOrderId) {
    return underWay.values().stream()
        .filter(it -> !watchers.isEmpty() && it.intent().clientOrderId().equals(clientOrderId))
        .map(UnderWay::pushed)
        .findFirst();
  }

  public void watch(Watcher watcher) {
    watchers.add(watcher);
  }

  public void unwatch(Watcher watcher) {
    watchers.remove(watcher);
  }

  private synchronized void forget(Order order) {
    endings.seen(order);
    if (order.clientOrderId().isPresent()) {
      acknowledged.remove(order.clientOrderId().get());
      inDoubt.remove(order.clientOrderId().get());
    } else {
      acknowledged.values().removeIf(unseen -> order.id().equals(unseen.orderId()));
    }
  }

  private boolean mayAppear(Unseen order) {
    return timer.nanoTime() - order.sinceNanos() < APPEARS_WITHIN.toNanos();
  }
}
