package dev.perpwire.internal.trading;

import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.LedgerEntry;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One row of a venue's ledger, and the entries that it comes to.
 *
 * @param balanceBefore according to this row alone
 * @param isConsistent false if the row's own figures contradict each other
 */
public record LedgerRecord(
    String id,
    Instant time,
    String asset,
    List<LedgerEntry> entries,
    Optional<BigDecimal> balanceBefore,
    boolean isConsistent) {
  BigDecimal before() {
    return required(balanceBefore.orElse(null), "the balance at ledger entry " + id);
  }

  BigDecimal after() {
    return entries.stream().map(LedgerEntry::amount).reduce(before(), BigDecimal::add);
  }
}
