package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Parameters;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** Fires stops and take-profits, and manages the legs that an order carries. */
final class Stops {
  private final Book book;
  private final Matcher matcher;
  private final Queue<Order> filledParents = new ArrayDeque<>();
  private final List<Order> legs = new ArrayList<>();

  Stops(Book book, Matcher matcher) {
    this.book = book;
    this.matcher = matcher;
  }

  void noteFirstFill(Order order) {
    if (!order.terms().legs().isEmpty()) {
      filledParents.add(order);
    }
  }

  /** A leg lives from its parent's first fill until its sibling fills or the position has gone. */
  void updateLegs(long now) {
    while (!filledParents.isEmpty()) {
      Order parent = filledParents.remove();
      for (Terms terms : parent.terms().legs()) {
        Order leg = book.accept(new Order(book.newId(), terms, parent, false, ZERO, now));
        legs.add(leg);
        matcher.submit(leg, now);
      }
    }
    for (Order leg : legs) {
      if (leg.isOpen() && hasFilledSibling(leg)) {
        // Source of the reason: real edgeX V1 mainnet records.
        book.end(leg, Order.Status.COULD_NOT_FILL, now);
      } else if (leg.isOpen()
          && book.account().held(Position.Key.closedBy(leg.terms())).signum() == 0) {
        book.end(leg, Order.Status.NOTHING_TO_REDUCE, now);
      }
    }
    legs.removeIf(leg -> !leg.isOpen());
  }

  /** Fires the stop that the price reached first, and says whether there was one. */
  boolean fireNext(Market market, long now) {
    Optional<Order> next =
        market.stops().stream()
            .filter(stop -> stop.terms().trigger().isMet(market))
            .max(
                Comparator.comparing((Order stop) -> overshoot(stop, market))
                    .thenComparing(Order::id, Comparator.reverseOrder()));
    next.ifPresent(stop -> fire(stop, market, now));
    return next.isPresent();
  }

  private void fire(Order stop, Market market, long now) {
    market.stops().remove(stop);
    Terms terms = stop.terms();
    Account account = book.account();
    Parameters newOrder = terms.trigger().newOrder();
    BigDecimal margin =
        account.marginFor(terms, terms.isMarket() ? market.quoteFor(terms.isBuy()) : terms.price());
    if (market.isClosedTo(terms)) {
      book.end(stop, Order.Status.COULD_NOT_FILL, now);
    } else if (!account.canLock(terms.contract().marginAsset(), margin)) {
      book.end(stop, Order.Status.NO_MARGIN, now);
    } else if (newOrder == null) {
      book.fire(stop, new Order.Firing(now, terms.trigger().watched(market)), margin);
      matcher.submit(stop, true, now);
    } else {
      replace(stop, terms.withoutTrigger(newOrder), margin, now);
    }
  }

  /** The new order is judged as any other: it may not close what resting orders have tied up. */
  private void replace(Order stop, Terms terms, BigDecimal margin, long now) {
    if (terms.effect().reducesOnly()
        && terms.quantity().compareTo(book.account().closableBy(terms)) > 0) {
      book.end(stop, Order.Status.REFUSED, now);
      return;
    }
    Order order = new Order(book.newId(), terms, null, false, margin, now);
    stop.succeededBy(order);
    book.end(stop, Order.Status.REPLACED, now);
    matcher.submit(book.accept(order), true, now);
  }

  private boolean hasFilledSibling(Order leg) {
    return legs.stream().anyMatch(other -> other.isFilled() && other.parent().equals(leg.parent()));
  }

  private static BigDecimal overshoot(Order stop, Market market) {
    Trigger trigger = stop.terms().trigger();
    return trigger.price().subtract(trigger.watched(market)).abs();
  }
}
