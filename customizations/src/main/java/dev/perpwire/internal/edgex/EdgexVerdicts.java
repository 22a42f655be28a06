package dev.perpwire.internal.edgex;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RejectedException;
import dev.perpwire.edgex.model.CancelVerdict;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.Reported;
import java.util.List;
import java.util.Map;

/** The answer to a cancel, by order id. */
record EdgexVerdicts(Map<String, CancelVerdict> byId) implements OrderAdapter.Verdicts {
  @Override
  public Order on(Order order) {
    CancelVerdict verdict = byId.get(order.id());
    if (CancelVerdict.SUCCESS_ORDER_CANCELED.equals(verdict)) {
      return Reported.withStatus(order, OrderStatus.CANCELED);
    }
    if (verdict != null && verdict.value().startsWith("SUCCESS")) {
      return Reported.withStatus(order, OrderStatus.CANCELING);
    }
    String code = verdict != null && verdict.isKnown() ? verdict.value() : null;
    String summary =
        "The cancel of order "
            + order.id()
            + " got the verdict "
            + requireNonNullElse(code, "unknown");
    Failure failure = new Failure(summary, code, null, 200, null, null);
    if (CancelVerdict.FAILED_ORDER_FILLED.equals(verdict)) {
      throw new OrderClosedException(failure);
    }
    if (CancelVerdict.FAILED_ORDER_NOT_FOUND.equals(verdict)) {
      throw new OrderNotFoundException(failure);
    }
    throw verdict != null && verdict.value().startsWith("FAILED")
        ? new RejectedException(failure)
        : new OutcomeUnknownException(failure, null, List.of());
  }

  @Override
  public boolean wasCanceledBefore(Order order) {
    CancelVerdict verdict = byId.get(order.id());
    return CancelVerdict.SUCCESS_ORDER_CANCELED.equals(verdict)
        || CancelVerdict.SUCCESS_ORDER_CANCELING.equals(verdict);
  }
}
