package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/**
 * Layer 2 approves a fill minutes after it traded, which moves the {@code updatedTime} of the fill
 * and of its order. Source: real V1 mainnet records.
 */
final class Approvals {
  private static final long DELAY_MILLIS = Duration.ofMinutes(7).toMillis();

  private Approvals() {}

  static Row addTo(Row row, Fill fill, long now) {
    long time = fill.time() + DELAY_MILLIS;
    return time > now
        ? row
        : row.put("censorStatus", "L2_APPROVED")
            .putEach(Long.toString(time), "l2ApprovedTime", "updatedTime");
  }

  static Row addTo(Row row, Order order, long now) {
    List<Fill> approved = order.fills().filter(fill -> fill.time() + DELAY_MILLIS <= now).toList();
    if (approved.isEmpty()) {
      return row;
    }
    long time = approved.getLast().time() + DELAY_MILLIS;
    return row.text("updatedTime", Math.max(time, order.updatedAt()))
        .put("cumApprovedSize", sum(approved, Fill::quantity))
        .put("cumApprovedValue", sum(approved, Fill::value))
        .put("cumApprovedFee", sum(approved, Fill::fee));
  }

  private static BigDecimal sum(List<Fill> fills, Function<Fill, BigDecimal> amount) {
    return fills.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
