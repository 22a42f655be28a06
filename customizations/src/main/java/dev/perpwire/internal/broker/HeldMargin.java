package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.nonZero;

import dev.perpwire.IncompleteListException;
import dev.perpwire.internal.Failure;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The platform silently leaves out a position whose price it cannot read. Its margin still shows.
 */
public final class HeldMargin {
  private HeldMargin() {}

  public static <B> void requireNone(
      Map<String, B> balances, Function<B, @Nullable BigDecimal> positionMargin) {
    balances.forEach(
        (asset, balance) -> {
          if (nonZero(positionMargin.apply(balance)).isPresent()) {
            throw new IncompleteListException(
                Failure.of("The venue lists no position, yet one holds margin in " + asset));
          }
        });
  }
}
