package dev.perpwire.internal.exit;

import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.Reported;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of one order that was found open, and of the tries to cancel it. */
final class OpenOrder {
  /** How long a cancel that was accepted may take to show. */
  private static final Duration TO_TAKE_EFFECT = Duration.ofSeconds(1);

  /** The cancels that name it. A sweep is none of them, and so cannot hold them up. */
  final Tries cancels;

  private final Driver driver;
  private OrderList list;
  private Order order;
  private long seenOpenAt;

  /** The venue has it, but its list may not: that lags, or hides the contract. */
  private boolean isUnlisted;

  private boolean wasTried;

  /** The answer to a cancel that the venue took. */
  private @Nullable Order accepted;

  /** Why it cannot be cancelled any more. */
  private @Nullable OrderClosedException tooLate;

  private long answeredAt = Driver.NEVER;

  /** Once the venue has shown it open after saying that it had ended, only readings count. */
  private boolean doubtsAnswers;

  private boolean wasFoundEnded;

  OpenOrder(Driver driver, OrderList list, Order order, boolean isUnlisted) {
    this.driver = driver;
    this.list = list;
    this.order = order;
    this.isUnlisted = isUnlisted;
    cancels = new Tries(driver);
  }

  Order order() {
    return order;
  }

  boolean isOpen() {
    boolean hasLeftTheList = !isUnlisted && list.wholeFrom() > seenOpenAt;
    return !(hasLeftTheList || wasFoundEnded || (isExplained() && !doubtsAnswers));
  }

  /** Whether the venue has said how it ended. */
  boolean isExplained() {
    return tooLate != null || (accepted != null && accepted.status() != OrderStatus.UNKNOWN);
  }

  boolean hasEndedOtherwise() {
    return tooLate != null;
  }

  boolean wasTried() {
    return wasTried;
  }

  boolean isAboutToLeave(OrderList which) {
    return list.equals(which) && accepted != null && isOpen();
  }

  /** After a cancel that was taken, the list has its say first. */
  boolean isDue() {
    return isOpen()
        && cancels.isDue()
        && (accepted == null
            || (list.wasTriedSince(answeredAt) && driver.hasPassed(TO_TAKE_EFFECT, answeredAt)));
  }

  void listedIn(OrderList where, Order latest) {
    list = where;
    isUnlisted = false;
    seenOpen(latest, where.begunAt());
  }

  void seenOpen(Order latest, long askedAt) {
    order = latest;
    seenOpenAt = Math.max(seenOpenAt, askedAt);
    doubtsAnswers |= isExplained() && askedAt > answeredAt;
  }

  void foundEnded(Order found) {
    wasFoundEnded = true;
    if (found.status() == OrderStatus.CANCELED) {
      accepted = found;
      tooLate = null;
    } else {
      tooLate = LookupResult.tooLate(found.id(), found.status());
    }
  }

  void cancelSent() {
    wasTried = true;
  }

  void cancelAccepted(Order answer) {
    answeredAt = driver.now();
    accepted = isExplained() && accepted != null ? accepted : answer;
  }

  void cancelFailed(PerpwireException cause) {
    if (cause instanceof OrderClosedException closed && !isExplained()) {
      answeredAt = driver.now();
      tooLate = closed;
    }
  }

  /** One that a batch took off the book, and that nothing else has explained, may have filled. */
  Optional<Order> asCanceled() {
    if (isOpen() || tooLate != null || accepted == null) {
      return Optional.empty();
    }
    return Optional.of(
        isExplained() ? accepted : Reported.withStatus(accepted, OrderStatus.CANCELING));
  }

  /** For one that is not {@link #asCanceled}. */
  PerpwireException whyNotCanceled() {
    if (!isOpen()) {
      return tooLate != null ? tooLate : LookupResult.tooLate(order.id(), "not open");
    }
    return cancels
        .failure()
        .filter(it -> !(it instanceof OrderClosedException || it instanceof OrderNotFoundException))
        .orElseGet(() ->
            Failures.unknown(
                "Order " + order.id() + " has not been seen to end",
                order.clientOrderId().orElse(null)));
  }
}
