package dev.perpwire.internal.trading;

import dev.perpwire.Balance;
import dev.perpwire.Instrument;
import dev.perpwire.MarginMode;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.internal.call.CallContext;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A dialect's side of {@code Account}. A method for a feature that it lacks is never called. */
public interface AccountAdapter {
  CompletableFuture<List<Balance>> balances(CallContext context);

  CompletableFuture<List<Position>> positions(CallContext context);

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
}
