package dev.perpwire.internal.risk;

import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.Side;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.AccountAdapter;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An order that may add to a position, from before it leaves until a list of positions is sure to
 * hold all that it traded. Guarded by its {@link Exposure}.
 */
final class CountedOrder {
  private static final long LAG = AccountAdapter.LIST_LAG.toNanos();
  private static final long NEVER = Long.MAX_VALUE;

  /** So much had filled, which lists of positions show if they were asked for from that time on. */
  private record Traded(BigDecimal total, long listedFrom) {}

  private final Deque<Traded> unlisted = new ArrayDeque<>();
  final @Nullable String clientOrderId;
  @Nullable String id;
  private OrderTerms terms;
  private BigDecimal filled = BigDecimal.ZERO;
  private BigDecimal stated = BigDecimal.ZERO;
  private BigDecimal inPosition = BigDecimal.ZERO;

  /** Its absence from a list that was asked for before this time says nothing. */
  private long listedFrom = NEVER;

  private boolean isAnswered;

  private long openAt = Long.MIN_VALUE;
  private long endedAt = NEVER;

  /** Whether its end is only inferred from a list that lacked it. */
  private boolean isMissing;

  CountedOrder(OrderTerms terms, @Nullable String clientOrderId) {
    this.terms = terms;
    this.clientOrderId = clientOrderId;
  }

  OrderTerms terms() {
    return terms;
  }

  boolean mayBeOn(Side side) {
    return terms.side() == null || terms.side() == side;
  }

  /** The placement has ended, with or without saying that the venue has the order. */
  void placed(boolean isAccepted, long now) {
    isAnswered |= isAccepted;
    listedFrom = Math.min(listedFrom, now + OwnOrders.APPEARS_WITHIN.toNanos());
  }

  /** Reports come in any order, so none takes back a fill or an end that another has stated. */
  void heard(Order report, long now) {
    if (!isAnswered && report.quantity().isPresent()) {
      terms = OrderTerms.of(report); // A replace places only what was left.
    }
    isAnswered = true;
    OrderStatus status = report.status();
    boolean isOver = status.isFinal() || status == OrderStatus.TRIGGERED;
    if (isOver) {
      isMissing = false;
    } else if (isMissing && status != OrderStatus.UNKNOWN) {
      reopen();
    }
    // Whatever an order that has ended leaves unsaid may have traded.
    BigDecimal unsaid = isOver && !hasEnded() ? terms.quantity() : filled;
    stated = stated.max(report.filledQuantity().orElse(stated));
    traded(report.filledQuantity().orElse(unsaid), now + LAG);
    if (isOver) {
      endedAt = Math.min(endedAt, now);
    } else if (status != OrderStatus.UNKNOWN) {

      listedFrom = Math.min(listedFrom, now + LAG);
      openAt = status == OrderStatus.CANCELING ? Long.MIN_VALUE : now;
    }
  }

  /** A list of open orders lacks it. If that shows it to have ended, all of it may have traded. */
  void missed(long askedAt, long now) {
    if (!hasEnded() && askedAt >= listedFrom) {
      traded(terms.quantity(), now + LAG);
      endedAt = now;
      isMissing = true;
    }
  }

  void positionsListed(long askedAt) {
    for (Traded traded : unlisted) {
      if (traded.listedFrom() <= askedAt) {
        inPosition = inPosition.max(traded.total());
      }
    }
    unlisted.removeIf(traded -> traded.total().compareTo(inPosition) <= 0);
  }

  /** What it has traded that the position may not hold yet, or may. */
  BigDecimal justFilled() {
    return filled.subtract(inPosition);
  }

  BigDecimal unfilled() {
    return hasEnded() ? BigDecimal.ZERO : terms.quantity().subtract(filled).max(BigDecimal.ZERO);
  }

  /** What reports have stated, without what was only assumed. */
  BigDecimal filledForSure() {
    return stated;
  }

  /** Under way, or in doubt. */
  boolean isUnanswered() {
    return !isAnswered;
  }

  /** Whether no reading could show it to have ended, as it is unanswered or has been seen open. */
  boolean isSureToStay(long seenSince, long now) {
    return isAnswered ? openAt >= seenSince : now < listedFrom;
  }

  boolean isWorthLookingUp(long seenSince) {
    return id != null && !hasEnded() && openAt < seenSince;
  }

  /** It is kept for a while after its end, so that an old report does not open it again. */
  boolean canBeForgotten(long now) {
    return hasEnded()
        && (unlisted.isEmpty() || terms.reduceOnly())
        && now - endedAt > OwnOrders.APPEARS_WITHIN.toNanos();
  }

  boolean hasEnded() {
    return endedAt != NEVER;
  }

  /** The list was wrong, or the report is old. Counting it as open again errs upwards. */
  private void reopen() {
    isMissing = false;
    endedAt = NEVER;
    filled = stated;
    inPosition = inPosition.min(stated);
    unlisted.removeIf(traded -> traded.total().compareTo(stated) > 0);
  }

  private void traded(BigDecimal total, long from) {
    if (total.compareTo(filled) > 0) {
      filled = total;
      unlisted.add(new Traded(total, from));
    }
  }
}
