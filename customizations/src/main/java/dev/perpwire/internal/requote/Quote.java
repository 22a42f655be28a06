package dev.perpwire.internal.requote;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.RequoteResult;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.OrderValue;
import dev.perpwire.internal.value.RequoteResultValue.Missed;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What a requote knows of one order at the venue. Thread-safe. */
final class Quote {
  final QuoteCancel cancel;
  private final QuoteRequests requests;
  private final OwnOrders own;
  private final Offer offer;
  private final BigDecimal filledBefore;
  private Order latest;
  private boolean hasTraded;

  /** A cancel may have reached it, in this call or an earlier one. */
  private boolean mayBeCanceled;

  /** It has ended, and its last fill is known. */
  private boolean isSettled;

  private @Nullable Long notFoundSince;
  private boolean isLost;

  /** Why {@link #latest} may be out of date, or its cancel has not worked. */
  private @Nullable PerpwireException doubt;

  /** One that the caller has given. */
  Quote(QuoteRequests requests, Order order) {
    this(requests, order, Offer.of(order).orElseThrow(), order.filledQuantity().orElse(ZERO));
  }

  Quote(QuoteRequests requests, Order order, Offer offer, BigDecimal filledBefore) {
    this.requests = requests;
    this.offer = offer;
    this.filledBefore = filledBefore;
    own = requests.adapter.session().ownOrders();
    cancel = new QuoteCancel(requests, this);
    latest = order;
    mayBeCanceled = order.status() == OrderStatus.CANCELING;
    note(order);
  }

  /** A stop may protect a position, so a requote never takes one away. */
  static boolean couldBe(Order order) {
    return !order.status().isFinal()
        && order.triggerPrice().isEmpty()
        && Offer.of(order).isPresent();
  }

  synchronized String id() {
    return latest.id();
  }

  Offer offer() {
    return offer;
  }

  /** As the venue last showed it. */
  synchronized Order latest() {
    return latest;
  }

  /** As the caller is to see it, so that the next requote does not count on it. */
  synchronized Order reported() {
    boolean isShownOpen = !latest.status().isFinal() && latest.status() != OrderStatus.CANCELING;
    return mayBeCanceled && isShownOpen
        ? OrderValue.copyOf(latest).status(OrderStatus.CANCELING).build()
        : latest;
  }

  synchronized boolean mayRest() {
    return !isLost && !latest.status().isFinal();
  }

  synchronized boolean isSettled() {
    return isSettled || isLost;
  }

  synchronized boolean hasTraded() {
    return hasTraded;
  }

  /** Whether it is about to go, or may have gone, so that it cannot be kept. */
  synchronized boolean isLeaving() {
    return mayBeCanceled || latest.status() == OrderStatus.CANCELING || notFoundSince != null;
  }

  synchronized Optional<BigDecimal> rest() {
    return latest.quantity().flatMap(all -> latest.filledQuantity().map(all::subtract));
  }

  /** One that has filled in part stands for its whole quantity, and for its rest. */
  synchronized boolean standsFor(OrderRequest wanted) {
    Optional<BigDecimal> quantity = Optional.of(wanted.quantity());
    return !isLeaving()
        && same(latest.price(), wanted.price())
        && (same(latest.quantity(), quantity) || same(rest(), quantity))
        && latest.reduceOnly().orElse(false) == wanted.reduceOnly()
        && same(latest.attachedStopLoss(), wanted.attachedStopLoss())
        && same(latest.attachedTakeProfit(), wanted.attachedTakeProfit());
  }

  /** Never fails for the venue's sake: what cannot be read becomes a doubt. */
  CompletableFuture<Void> lookUp(CallContext context) {
    return Failures.either(
        requests.lookUp(context, latest()),
        this::update,
        failure -> {
          if (failure instanceof OrderNotFoundException) {
            notFound(failure);
          } else {
            doubt(failure);
          }
        });
  }

  /** Takes in what a list or a look-up shows. */
  void update(Order found) {
    synchronized (this) {
      if (latest.status().isFinal() && !found.status().isFinal()) {
        return; // Reads can lag.
      }
      note(found);
      isSettled = found.status().isFinal();
      notFoundSince = null;
      doubt = isSettled ? null : doubt;
    }
    if (found.status().isFinal()) {
      own.seen(found);
    } else {
      own.appeared(found);
    }
  }

  /** Takes in the answer to its cancel, which often lacks its fills. */
  void canceled(Order answer) {
    mayBeCanceled();
    if (answer.status().isFinal() && answer.filledQuantity().isPresent()) {
      update(answer);
    } else {
      noteUnlessSettled(answer);
      // The risk limits then know that a reading may free its share.
      own.appeared(Reported.withStatus(answer, OrderStatus.CANCELING));
    }
  }

  synchronized void mayBeCanceled() {
    mayBeCanceled = true;
  }

  synchronized void doubt(PerpwireException why) {
    doubt = isSettled ? null : why;
  }

  synchronized Optional<PerpwireException> doubt() {
    return Optional.ofNullable(doubt);
  }

  Optional<RequoteResult.Miss> miss() {
    return doubt().map(why -> new Missed(Optional.empty(), Optional.of(reported()), why));
  }

  private synchronized void noteUnlessSettled(Order answer) {
    if (!isSettled) {
      note(
          answer.filledQuantity().isPresent()
              ? answer
              : OrderValue.copyOf(latest).status(answer.status()).build());
    }
  }

  private void note(Order report) {
    latest = Reported.update(latest, report);
    hasTraded |=
        report.status() == OrderStatus.FILLED
            || report.filledQuantity().filter(it -> it.compareTo(filledBefore) > 0).isPresent();
  }

  /** Reads can lag, above all behind an order that this client has just placed. */
  private void notFound(PerpwireException failure) {
    String id = id();
    if (own.expected().stream().anyMatch(it -> id.equals(it.orderId()))) {
      return;
    }
    long now = requests.context.nanoTime();
    synchronized (this) {
      notFoundSince = requireNonNullElse(notFoundSince, now);
      isLost = now - notFoundSince > AccountAdapter.LIST_LAG.toNanos();
      doubt(failure);
    }
  }

  private static boolean same(Optional<BigDecimal> one, Optional<BigDecimal> other) {
    return one.map(BigDecimal::stripTrailingZeros)
        .equals(other.map(BigDecimal::stripTrailingZeros));
  }
}
