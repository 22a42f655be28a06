package dev.perpwire.internal.value;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.internal.Failure;
import java.math.BigDecimal;
import java.util.Arrays;

/** Words the client's own refusals. */
public final class Refusals {
  private Refusals() {}

  /** Formats the arguments into {@code template}, decimals as plain digits. */
  public static InvalidOrderException invalidOrder(String template, Object... arguments) {
    Object[] shown =
        Arrays.stream(arguments)
            .map(a -> a instanceof BigDecimal d ? d.stripTrailingZeros().toPlainString() : a)
            .toArray();
    return new InvalidOrderException(Failure.of(template.formatted(shown)));
  }

  public static DuplicateOrderException duplicate(String clientOrderId) {
    return new DuplicateOrderException(
        Failure.of("An earlier order has the client order id " + clientOrderId));
  }
}
