package dev.perpwire.internal.value;

import dev.perpwire.JsonWritable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/**
 * How one asset's balance, without unrealised profit, changed over a range.
 *
 * @param fees liquidation fees included
 * @param difference the closing balance, less the opening balance and all changes
 * @param problems a sentence for each reason why it does not add up
 */
public record Statement(
    String asset,
    Instant from,
    Instant to,
    BigDecimal opening,
    BigDecimal tradingProfit,
    BigDecimal fees,
    BigDecimal funding,
    BigDecimal transfers,
    BigDecimal other,
    BigDecimal closing,
    BigDecimal difference,
    boolean addsUp,
    List<String> problems)
    implements JsonWritable {}
