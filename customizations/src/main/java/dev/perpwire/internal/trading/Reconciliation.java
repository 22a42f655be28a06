package dev.perpwire.internal.trading;

import dev.perpwire.LedgerEntry;
import dev.perpwire.internal.value.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Holds one asset's rows against the balances that the venue states around and between them.
 *
 * @param earlier what the last row before the range left, if there is one
 * @param rows those of the range, oldest first
 * @param later what the first row after the range found, or else the present balance
 */
record Reconciliation(
    Optional<BigDecimal> earlier, List<LedgerRecord> rows, Optional<BigDecimal> later) {
  /**
   * A list of balances may cut each of a total's two parts to eight decimals; a ledger does not.
   */
  private static final BigDecimal CUT_DIGITS = new BigDecimal("0.00000002");

  private static final int MOST_ROWS_NAMED = 5;

  Statement statement(String asset, TimeRange range) {
    List<String> problems = new ArrayList<>();
    BigDecimal opening =
        earlier
            .or(() -> rows.stream().findFirst().map(LedgerRecord::before))
            .or(() -> later)
            .orElseThrow();
    if (earlier.isEmpty() && opening.signum() != 0) {
      problems.add("No entry shows where the opening balance of " + plain(opening) + " came from.");
    }
    rowProblems(opening).stream().limit(MOST_ROWS_NAMED).forEach(problems::add);

    BigDecimal expected = opening.add(sum(LedgerEntry.Kind.values()));
    BigDecimal closing =
        later.filter(it -> it.subtract(expected).abs().compareTo(CUT_DIGITS) >= 0).orElse(expected);
    // A venue need not list an asset of which nothing is left.
    if (later.isEmpty() && expected.signum() != 0) {
      problems.add("The venue states no balance to hold the entries against.");
    }
    BigDecimal difference = closing.subtract(expected);
    if (difference.signum() != 0) {
      problems.add(
          "The entries lead to %s, but the venue states %s: a difference of %s."
              .formatted(plain(expected), plain(closing), plain(difference)));
    }
    return new Statement(
        asset,
        range.from(),
        range.to(),
        trimmed(opening),
        sum(LedgerEntry.Kind.TRADING_PROFIT),
        sum(LedgerEntry.Kind.FEE, LedgerEntry.Kind.LIQUIDATION_FEE),
        sum(LedgerEntry.Kind.FUNDING),
        sum(LedgerEntry.Kind.TRANSFER),
        sum(LedgerEntry.Kind.OTHER),
        trimmed(closing),
        trimmed(difference),
        problems.isEmpty(),
        List.copyOf(problems));
  }

  /**
   * Each row must start from a balance that another left, or two errors could cancel out. Which
   * other does not matter, as rows of one moment may be listed in any order.
   */
  private List<String> rowProblems(BigDecimal opening) {
    Map<BigDecimal, Integer> left = new TreeMap<>();
    left.put(opening, 1);
    rows.forEach(row -> left.merge(row.after(), 1, Integer::sum));
    List<String> problems = new ArrayList<>();
    for (LedgerRecord row : rows) {
      if (left.merge(row.before(), -1, Integer::sum) < 0) {
        problems.add(
            "Entry %s of %s starts from %s, which no entry left: one is missing or wrong."
                .formatted(row.id(), row.time(), plain(row.before())));
      }
      if (!row.isConsistent()) {
        problems.add(
            "The figures of entry %s of %s contradict each other.".formatted(row.id(), row.time()));
      }
    }
    return problems;
  }

  private BigDecimal sum(LedgerEntry.Kind... kinds) {
    Set<LedgerEntry.Kind> wanted = Set.of(kinds);
    return trimmed(
        rows.stream()
            .flatMap(row -> row.entries().stream())
            .filter(entry -> wanted.contains(entry.kind()))
            .map(LedgerEntry::amount)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private static BigDecimal trimmed(BigDecimal amount) {
    return new BigDecimal(plain(amount));
  }

  private static String plain(BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString();
  }
}
