package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.MarginMode;
import dev.perpwire.PerpwireException;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.RejectedException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Changes a contract's settings. Venues refuse a change while orders or positions are open, even
 * one to the value in force, which a bot makes whenever it restarts. That is a success here.
 */
public record SettingChanges(CallContext context, Adapter adapter) {
  public CompletableFuture<Void> leverage(
      String symbol, Set<PositionSide> sides, BigDecimal leverage) {
    return adapter
        .listing()
        .passing(context, symbol, instrument -> OrderRules.checkLeverage(instrument, leverage))
        .thenCompose(instrument ->
            unlessInForce(
                account().setLeverage(context, instrument, sides, leverage),
                () -> hasLeverage(instrument, sides, leverage)));
  }

  public CompletableFuture<Void> marginMode(Instrument instrument, MarginMode mode) {
    return unlessInForce(
        account().setMarginMode(context, instrument, mode),
        () -> account().marginMode(context, instrument).thenApply(Optional.of(mode)::equals));
  }

  /** Reads first, as most venues have one mode and no call to set it. */
  public CompletableFuture<Void> positionMode(
      Instrument instrument, PositionMode mode, Runnable beforeChange) {
    return account()
        .positionMode(context, instrument)
        .thenCompose(current -> {
          if (current == mode) {
            return Futures.done();
          }
          beforeChange.run();
          return account().setPositionMode(context, instrument, mode);
        });
  }

  private CompletableFuture<Boolean> hasLeverage(
      Instrument instrument, Set<PositionSide> sides, BigDecimal leverage) {
    CompletableFuture<Boolean> all = completedFuture(true);
    for (PositionSide side : sides) {
      all =
          all.thenCompose(so ->
              !so
                  ? completedFuture(false)
                  : account()
                      .leverage(context, instrument, side, Duration.ZERO)
                      .thenApply(
                          known -> known.filter(it -> it.compareTo(leverage) == 0).isPresent()));
    }
    return all;
  }

  private static CompletableFuture<Void> unlessInForce(
      CompletableFuture<Void> change, Supplier<CompletableFuture<Boolean>> isInForce) {
    return Futures.catching(
        change,
        PerpwireException.class,
        refusal ->
            refusal instanceof RejectedException || refusal instanceof InvalidRequestException
                ? isInForce
                    .get()
                    .exceptionally(unread -> false)
                    .thenCompose(same -> same ? Futures.done() : change)
                : change);
  }

  private AccountAdapter account() {
    return adapter.account();
  }
}
