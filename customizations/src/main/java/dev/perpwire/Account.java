package dev.perpwire;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.exit.ClosePosition;
import dev.perpwire.internal.exit.Flatten;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountLedger;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.BaseQuantities;
import dev.perpwire.internal.trading.MarginCheck;
import dev.perpwire.internal.trading.SettingChanges;
import dev.perpwire.internal.trading.Task;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.value.Amounts;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.wire.Paged;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Balances, positions and settings. See {@link Exchange} for what holds for every call. */
public final class Account {
  private final Venue venue;
  private final Adapter adapter;
  private final AccountAdapter account;

  Account(Venue venue, Adapter adapter) {
    this.venue = venue;
    this.adapter = adapter;
    account = adapter.account();
  }

  /** One balance for each margin asset. */
  public List<Balance> balances() {
    return adapter.call(account::balances).blocking();
  }

  /** {@link #balances} without blocking. */
  public CompletableFuture<List<Balance>> balancesAsync() {
    return adapter.call(account::balances).async();
  }

  /**
   * Every position that is not flat.
   *
   * @throws IncompleteListException if there may be more than the 100 that a broker can list, or if
   *     the balances hold margin for a position that it has left out, or the two keep changing too
   *     fast to compare
   */
  public List<Position> positions() {
    return sized(positionsCall()).blocking();
  }

  /** {@link #positions()} without blocking. */
  public CompletableFuture<List<Position>> positionsAsync() {
    return sized(positionsCall()).async();
  }

  /**
   * The positions in one contract: at most one, except in {@link PositionMode#HEDGE}. It fails like
   * {@link #positions()}, unless the one left out is on another contract.
   */
  public List<Position> positions(String symbol) {
    return sized(positionsCall(symbol)).blocking();
  }

  /** {@link #positions(String)} without blocking. */
  public CompletableFuture<List<Position>> positionsAsync(String symbol) {
    return sized(positionsCall(symbol)).async();
  }

  /**
   * The long quantity in a contract less the short: negative if the account is short, and zero if
   * it is flat or evenly hedged.
   */
  public BigDecimal netQuantity(String symbol) {
    return netQuantityCall(symbol).blocking();
  }

  /** {@link #netQuantity} without blocking. */
  public CompletableFuture<BigDecimal> netQuantityAsync(String symbol) {
    return netQuantityCall(symbol).async();
  }

  /**
   * Closes a position, whatever its size is by now, and tries for up to two minutes to see it gone.
   * If resting reduce-only orders tie it up, they are cancelled. Its stops stay. Check {@link
   * FlattenResult#isFlat}.
   */
  public FlattenResult closePosition(Position position) {
    return closePositionCall(position).blocking();
  }

  /** {@link #closePosition} without blocking. */
  public CompletableFuture<FlattenResult> closePositionAsync(Position position) {
    return closePositionCall(position).async();
  }

  /** {@link #flatten(Duration)} for up to two minutes. */
  public FlattenResult flatten() {
    return flatten(Flatten.DEFAULT_TIMEOUT);
  }

  /** {@link #flatten()} without blocking. */
  public CompletableFuture<FlattenResult> flattenAsync() {
    return flattenAsync(Flatten.DEFAULT_TIMEOUT);
  }

  /**
   * Cancels every order and closes every position, side by side, until the venue shows nothing
   * left. A protective stop stays until its position has gone. It carries on past failures and
   * reports them: check {@link FlattenResult#isFlat}.
   *
   * <p>While it runs, this client's opening orders end in {@link AbortedException}.
   *
   * @param timeout it keeps trying until then, and no longer. Zero stands for two seconds
   */
  public FlattenResult flatten(Duration timeout) {
    return flattenCall(timeout, null).blocking();
  }

  /** {@link #flatten(Duration)} without blocking. */
  public CompletableFuture<FlattenResult> flattenAsync(Duration timeout) {
    return flattenCall(timeout, null).async();
  }

  /** {@link #flatten(Duration)}, with a listener that hears of each step. */
  public FlattenResult flatten(Duration timeout, ExitListener listener) {
    return flattenCall(timeout, requireNonNull(listener, "listener")).blocking();
  }

  /** {@link #flatten(Duration, ExitListener)} without blocking. */
  public CompletableFuture<FlattenResult> flattenAsync(Duration timeout, ExitListener listener) {
    return flattenCall(timeout, requireNonNull(listener, "listener")).async();
  }

  /** The leverage that an order gets if it names none. On BHEX, absent until you set one. */
  public Optional<BigDecimal> leverage(String symbol, PositionSide side) {
    return leverageCall(symbol, side).blocking();
  }

  /** {@link #leverage} without blocking. */
  public CompletableFuture<Optional<BigDecimal>> leverageAsync(String symbol, PositionSide side) {
    return leverageCall(symbol, side).async();
  }

  /**
   * Sets a contract's leverage for both sides. ACE and DOEX take whole numbers only, and edgeX
   * refuses a change while orders are open. Setting what is set already succeeds, and more than
   * {@link Instrument#maxLeverage} is refused unsent. BHEX stores none, so this client remembers it
   * and sends it with each opening order.
   *
   * @throws OutcomeUnknownException also if DOEX, which takes the sides in turn, changed the long
   *     one and then failed
   */
  public void setLeverage(String symbol, BigDecimal leverage) {
    setLeverageCall(symbol, EnumSet.allOf(PositionSide.class), leverage).blocking();
  }

  /** {@link #setLeverage(String, BigDecimal)} without blocking. */
  public CompletableFuture<Void> setLeverageAsync(String symbol, BigDecimal leverage) {
    return setLeverageCall(symbol, EnumSet.allOf(PositionSide.class), leverage).async();
  }

  /** Sets a contract's leverage for one side. Needs {@link Feature#LEVERAGE_PER_SIDE}. */
  public void setLeverage(String symbol, PositionSide side, BigDecimal leverage) {
    setSideLeverageCall(symbol, side, leverage).blocking();
  }

  /** {@link #setLeverage(String, PositionSide, BigDecimal)} without blocking. */
  public CompletableFuture<Void> setLeverageAsync(
      String symbol, PositionSide side, BigDecimal leverage) {
    return setSideLeverageCall(symbol, side, leverage).async();
  }

  /** A contract's margin mode, if the venue reports one. Needs {@link Feature#MARGIN_MODE}. */
  public Optional<MarginMode> marginMode(String symbol) {
    return marginModeCall(symbol).blocking();
  }

  /** {@link #marginMode} without blocking. */
  public CompletableFuture<Optional<MarginMode>> marginModeAsync(String symbol) {
    return marginModeCall(symbol).async();
  }

  /** Sets a contract's margin mode. Needs {@link Feature#MARGIN_MODE}. */
  public void setMarginMode(String symbol, MarginMode mode) {
    setMarginModeCall(symbol, mode).blocking();
  }

  /** {@link #setMarginMode} without blocking. */
  public CompletableFuture<Void> setMarginModeAsync(String symbol, MarginMode mode) {
    return setMarginModeCall(symbol, mode).async();
  }

  /** Whether a contract's longs and shorts are netted or held side by side. */
  public PositionMode positionMode(String symbol) {
    return adapter.call(symbol, account::positionMode).blocking();
  }

  /** {@link #positionMode} without blocking. */
  public CompletableFuture<PositionMode> positionModeAsync(String symbol) {
    return adapter.call(symbol, account::positionMode).async();
  }

  /**
   * Sets a contract's position mode. Asking for the one in force succeeds on every venue, and a
   * change needs {@link Feature#POSITION_MODE}.
   */
  public void setPositionMode(String symbol, PositionMode mode) {
    setPositionModeCall(symbol, mode).blocking();
  }

  /** {@link #setPositionMode} without blocking. */
  public CompletableFuture<Void> setPositionModeAsync(String symbol, PositionMode mode) {
    return setPositionModeCall(symbol, mode).async();
  }

  /**
   * The funding that was settled on a contract at {@code since} or later, newest first. Needs
   * {@link Feature#FUNDING_PAYMENTS}.
   */
  public Paged<FundingPayment> fundingPayments(String symbol, Instant since) {
    requireNonNull(since, "since");
    venue.require(Feature.FUNDING_PAYMENTS);
    return adapter.ownPaged(symbol, instrument -> account.fundingPayments(instrument, since));
  }

  /**
   * Every change of a balance that was booked at {@code from} or later and before {@code to},
   * newest first. The entries add up to the change of the balance without unrealised profit. Needs
   * {@link Feature#LEDGER}.
   */
  public Paged<LedgerEntry> ledger(Instant from, Instant to) {
    TimeRange range = new TimeRange(from, to);
    venue.require(Feature.LEDGER);
    return new AccountLedger(adapter, range);
  }

  private Task<List<Position>> positionsCall(String symbol) {
    return adapter.ownCall(
        symbol,
        (context, instrument) -> {
          Predicate<Position> isOnIt = position -> Contracts.idOf(position).equals(instrument.id());
          return MarginCheck.provenIf(context, account, all -> all.stream().noneMatch(isOnIt))
              .thenApply(all -> all.stream().filter(isOnIt).toList());
        });
  }

  private Task<List<Position>> sized(Task<List<Position>> positions) {
    return positions.then((context, all) -> BaseQuantities.added(context, adapter.listing(), all));
  }

  private Task<BigDecimal> netQuantityCall(String symbol) {
    return positionsCall(symbol)
        .then((context, positions) ->
            completedFuture(
                positions.stream()
                    .map(it ->
                        it.side() == PositionSide.LONG ? it.quantity() : it.quantity().negate())
                    .reduce(BigDecimal.ZERO, BigDecimal::add)));
  }

  private Task<Void> setPositionModeCall(String symbol, PositionMode mode) {
    requireNonNull(mode, "mode");
    return adapter.call(
        symbol,
        (context, instrument) ->
            new SettingChanges(context, adapter)
                .positionMode(instrument, mode, () -> venue.require(Feature.POSITION_MODE)));
  }

  private Task<List<Position>> positionsCall() {
    return adapter.call(context -> MarginCheck.all(context, account));
  }

  private Task<FlattenResult> closePositionCall(Position position) {
    requireNonNull(position, "position");
    return adapter.call(context -> ClosePosition.run(context, adapter, position));
  }

  private Task<FlattenResult> flattenCall(Duration timeout, @Nullable ExitListener listener) {
    ClientBuilder.within(timeout, Duration.ZERO, "timeout");
    return adapter.call(context -> Flatten.run(context, adapter, timeout, listener));
  }

  private Task<Optional<BigDecimal>> leverageCall(String symbol, PositionSide side) {
    requireNonNull(side, "side");
    return adapter.call(
        symbol,
        (context, instrument) -> account.leverage(context, instrument, side, Duration.ZERO));
  }

  private Task<Void> setSideLeverageCall(String symbol, PositionSide side, BigDecimal leverage) {
    return setLeverageCall(symbol, EnumSet.of(requireNonNull(side, "side")), leverage)
        .checkingFirst(() -> venue.require(Feature.LEVERAGE_PER_SIDE));
  }

  private Task<Void> setLeverageCall(String symbol, Set<PositionSide> sides, BigDecimal leverage) {
    requireNonNull(leverage, "leverage");
    requireNonNull(symbol, "symbol");
    return adapter
        .call(context -> new SettingChanges(context, adapter).leverage(symbol, sides, leverage))
        .checkingFirst(() -> Amounts.positive(leverage, "leverage"));
  }

  private Task<Optional<MarginMode>> marginModeCall(String symbol) {
    return adapter
        .call(symbol, account::marginMode)
        .checkingFirst(() -> venue.require(Feature.MARGIN_MODE));
  }

  private Task<Void> setMarginModeCall(String symbol, MarginMode mode) {
    requireNonNull(mode, "mode");
    return adapter
        .call(
            symbol,
            (context, instrument) ->
                new SettingChanges(context, adapter).marginMode(instrument, mode))
        .checkingFirst(() -> venue.require(Feature.MARGIN_MODE));
  }
}
