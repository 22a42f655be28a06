package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.LedgerEntry;
import dev.perpwire.edgex.model.CollateralTransactionType;
import dev.perpwire.edgex.model.EdgexCollateralTransaction;
import dev.perpwire.internal.trading.LedgerRecord;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.LedgerEntryValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translates edgeX's collateral transactions. Their {@code amount} is cash, from which a buy takes
 * its whole value. The balance is the {@code legacyAmount}: cash plus the cost of open positions.
 */
final class EdgexCollateralRows {
  private static final Map<CollateralTransactionType, LedgerEntry.Kind> KINDS =
      Map.of(
          CollateralTransactionType.POSITION_BUY, LedgerEntry.Kind.TRADING_PROFIT,
          CollateralTransactionType.POSITION_SELL, LedgerEntry.Kind.TRADING_PROFIT,
          CollateralTransactionType.POSITION_FUNDING, LedgerEntry.Kind.FUNDING,
          CollateralTransactionType.DEPOSIT, LedgerEntry.Kind.TRANSFER,
          CollateralTransactionType.WITHDRAW, LedgerEntry.Kind.TRANSFER,
          CollateralTransactionType.TRANSFER_IN, LedgerEntry.Kind.TRANSFER,
          CollateralTransactionType.TRANSFER_OUT, LedgerEntry.Kind.TRANSFER);

  /** The collateral has six decimals. */
  private static final BigDecimal ROUNDING = new BigDecimal("0.000001");

  private EdgexCollateralRows() {}

  static LedgerRecord translate(
      EdgexCollateralTransaction row, String asset, Optional<String> symbol) {
    Instant time = required(instant(row.createdTime()).orElse(null), "a ledger entry's time");
    Optional<CollateralTransactionType> type = optional(row.type());
    LedgerEntry.Kind kind = type.map(KINDS::get).orElse(LedgerEntry.Kind.OTHER);
    Map<LedgerEntry.Kind, BigDecimal> amounts =
        kind == LedgerEntry.Kind.TRADING_PROFIT
            ? trade(row)
            : Map.of(kind, change(row, row.deltaAmount()));
    List<LedgerEntry> entries = new ArrayList<>();
    amounts.forEach((part, amount) ->
        entries.add(
            new LedgerEntryValue(
                row.id(), time, part, amount, asset, symbol, type.map(it -> it.value()))));
    return new LedgerRecord(
        row.id(),
        time,
        asset,
        List.copyOf(entries),
        optional(row.beforeLegacyAmount()),
        explainsItsCash(row, kind));
  }

  /** The profit is what the fees leave of the change, so that each is counted once. */
  private static Map<LedgerEntry.Kind, BigDecimal> trade(EdgexCollateralTransaction row) {
    BigDecimal fee = fee(row);
    BigDecimal liquidationFee = liquidationFee(row);
    Map<LedgerEntry.Kind, BigDecimal> amounts = new EnumMap<>(LedgerEntry.Kind.class);
    amounts.put(
        LedgerEntry.Kind.TRADING_PROFIT,
        change(row, row.realizePnl()).subtract(fee).subtract(liquidationFee));
    amounts.put(LedgerEntry.Kind.FEE, fee);
    amounts.put(LedgerEntry.Kind.LIQUIDATION_FEE, liquidationFee);
    amounts.values().removeIf(Reported::isZero);
    return amounts;
  }

  /** A trade's {@code realizePnl} is only second best, as the venue calls it imprecise. */
  private static BigDecimal change(EdgexCollateralTransaction row, @Nullable BigDecimal otherwise) {
    return required(optional(row.deltaLegacyAmount()).orElse(otherwise), "a ledger entry's amount");
  }

  private static BigDecimal fee(EdgexCollateralTransaction row) {
    BigDecimal opening = feeOn(row.fillOpenSize(), row.fillOpenFee());
    BigDecimal closing = feeOn(row.fillCloseSize(), row.fillCloseFee());
    return required(sum(opening, closing).orElse(null), "a trade's fee");
  }

  /** A fee may be blank only for a part that was not traded. */
  private static @Nullable BigDecimal feeOn(@Nullable BigDecimal size, @Nullable BigDecimal fee) {
    return nonZero(size).isPresent() ? required(fee, "a trade's fee") : fee;
  }

  private static BigDecimal liquidationFee(EdgexCollateralTransaction row) {
    return required(
            EdgexOrders.liquidationFee(row.isLiquidate(), row.liquidateFee()).orElse(null),
            "a liquidation's fee")
        .negate();
  }

  /** The change of cash is a second witness to the fees and the amount. */
  private static boolean explainsItsCash(EdgexCollateralTransaction row, LedgerEntry.Kind kind) {
    Optional<BigDecimal> expected =
        switch (kind) {
          case TRADING_PROFIT ->
              sum(row.fillOpenValue(), row.fillCloseValue())
                  .map(bought -> fee(row).add(liquidationFee(row)).subtract(bought));
          case FUNDING, TRANSFER -> optional(row.deltaLegacyAmount());
          default -> Optional.empty();
        };
    return expected
        .flatMap(cash -> optional(row.deltaAmount()).map(cash::subtract))
        .filter(gap -> gap.abs().compareTo(ROUNDING) > 0)
        .isEmpty();
  }

  private static Optional<BigDecimal> sum(@Nullable BigDecimal a, @Nullable BigDecimal b) {
    return Stream.concat(Stream.ofNullable(a), Stream.ofNullable(b)).reduce(BigDecimal::add);
  }
}
