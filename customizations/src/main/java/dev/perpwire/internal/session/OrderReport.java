package dev.perpwire.internal.session;

import dev.perpwire.CallListener;
import dev.perpwire.CallListener.OrderEvent.Outcome;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.OrderTrail;
import dev.perpwire.internal.value.OrderEventValue;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the user's listener what has become of one order. */
record OrderReport(
    CallListener listener, OrderIntent intent, OrderTrail trail, Instant askedAt, long askedNanos) {

  void tell(CallContext context, @Nullable Throwable failure) {
    if (trail.isNeedless()) {
      return;
    }
    OrderTerms terms = intent.terms();
    OrderEventValue event =
        new OrderEventValue(
            askedAt,
            outcome(failure),
            intent.clientOrderId(),
            trail.acceptance().map(OrderTrail.Acceptance::orderId),
            intent.symbol(),
            Optional.ofNullable(terms.side()),
            trail.quantity().orElse(terms.quantity()),
            Optional.ofNullable(terms.limit()),
            Optional.ofNullable(terms.trigger()).map(OrderTerms.Trigger::price),
            terms.reduceOnly(),
            Optional.ofNullable(intent.request()),
            Duration.ofNanos(trail.leftAt().orElseGet(context::nanoTime) - askedNanos),
            failure instanceof PerpwireException ours ? Optional.of(ours) : Optional.empty());
    context.notifyListener(() -> listener.onOrder(event));
  }

  private Outcome outcome(@Nullable Throwable failure) {
    Optional<OrderTrail.Acceptance> acceptance = trail.acceptance();
    if (acceptance.isPresent()) {
      return acceptance.get().wasFound() ? Outcome.FOUND : Outcome.PLACED;
    }
    if (failure instanceof OutcomeUnknownException) {
      return Outcome.UNKNOWN;
    }
    return trail.leftAt().isPresent() ? Outcome.REFUSED : Outcome.UNSENT;
  }
}
