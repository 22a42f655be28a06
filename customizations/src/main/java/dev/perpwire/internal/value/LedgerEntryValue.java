package dev.perpwire.internal.value;

import dev.perpwire.LedgerEntry;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link LedgerEntry}. */
public record LedgerEntryValue(
    String id,
    Instant time,
    LedgerEntry.Kind kind,
    BigDecimal amount,
    String asset,
    Optional<String> symbol,
    Optional<String> venueType)
    implements LedgerEntry {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
