package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.FundingPayment;
import dev.perpwire.Instrument;
import dev.perpwire.MarginMode;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A dialect's side of {@code Account}. A method for a feature that it lacks is never called. */
public interface AccountAdapter {
  /** How far a list is taken to trail the venue's pushes and replies, at most. */
  Duration LIST_LAG = Duration.ofMillis(1500);

  CompletableFuture<List<Balance>> balances(CallContext context);

  /** Those that are not flat. The list may fail after some have been delivered. */
  PageSource<Holding> holdings();

  AccountStreamAdapter stream(Listing<?> contracts);

  /** The margin of all positions, where the balances can show that the list leaves one out. */
  default CompletableFuture<Optional<BigDecimal>> positionMargin(CallContext context) {
    return completedFuture(Optional.empty());
  }

  /** The setting, which may be a remembered one up to {@code maxAge} old. */
  CompletableFuture<Optional<BigDecimal>> leverage(
      CallContext context, Instrument instrument, PositionSide side, Duration maxAge);

  CompletableFuture<Void> setLeverage(
      CallContext context, Instrument instrument, Set<PositionSide> sides, BigDecimal leverage);

  default CompletableFuture<Optional<MarginMode>> marginMode(
      CallContext context, Instrument instrument) {
    throw new UnsupportedOperationException();
  }

  default CompletableFuture<Void> setMarginMode(
      CallContext context, Instrument instrument, MarginMode mode) {
    throw new UnsupportedOperationException();
  }

  CompletableFuture<PositionMode> positionMode(CallContext context, Instrument instrument);

  default CompletableFuture<Void> setPositionMode(
      CallContext context, Instrument instrument, PositionMode mode) {
    throw new UnsupportedOperationException();
  }

  /** Newest first. */
  default PageSource<FundingPayment> fundingPayments(Instrument instrument, Instant since) {
    throw new UnsupportedOperationException();
  }

  /** The fills on all contracts, newest first: those of the range, and perhaps some around it. */
  PageSource<Fill> fills(TimeRange range);

  /**
   * Newest first. It may also hold rows around the range, and of other assets than the one named.
   */
  default PageSource<LedgerRecord> ledger(TimeRange range, @Nullable String asset) {
    throw new UnsupportedOperationException();
  }

  /** By asset, the balances that the ledger leads to, which hold no unrealised profit. */
  default CompletableFuture<Map<String, BigDecimal>> ledgerBalances(CallContext context) {
    throw new UnsupportedOperationException();
  }
}
