package dev.perpwire.internal.value;

import dev.perpwire.CallListener;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link CallListener.OrderEvent}. */
public record OrderEventValue(
    Instant time,
    Outcome outcome,
    String clientOrderId,
    Optional<String> orderId,
    String symbol,
    Optional<Side> side,
    BigDecimal quantity,
    Optional<BigDecimal> price,
    Optional<BigDecimal> triggerPrice,
    boolean reduceOnly,
    Optional<OrderRequest> request,
    Duration waited,
    Optional<PerpwireException> failure)
    implements CallListener.OrderEvent {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
