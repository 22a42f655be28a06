package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Flatten;
import dev.perpwire.internal.trading.Task;
import dev.perpwire.internal.value.Amounts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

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
   * @throws IncompleteListException if there may be more than the 100 that a broker can list
   */
  public List<Position> positions() {
    return positionsCall().blocking();
  }

  /** {@link #positions} without blocking. */
  public CompletableFuture<List<Position>> positionsAsync() {
    return positionsCall().async();
  }

  /**
   * Closes a position at market, whatever its size is by now, and reads again until it is gone. If
   * resting reduce-only orders tie it up, they are cancelled. Check {@link FlattenResult#isFlat}.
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
   * Cancels every order, closes every position at market, and repeats that until the venue shows
   * nothing left. It carries on past failures and reports them: check {@link FlattenResult#isFlat}.
   *
   * <p>While it runs, this client's opening orders end in {@link AbortedException}.
   *
   * @param timeout after this it starts no further round, but finishes the one under way
   */
  public FlattenResult flatten(Duration timeout) {
    return flattenCall(timeout).blocking();
  }

  /** {@link #flatten(Duration)} without blocking. */
  public CompletableFuture<FlattenResult> flattenAsync(Duration timeout) {
    return flattenCall(timeout).async();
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
   * refuses while orders are open. BHEX stores none, so this client remembers it and sends it with
   * each opening order.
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

  private Task<List<Position>> positionsCall() {
    return adapter.call(context -> Pages.toList(context, account.positions()));
  }

  private Task<FlattenResult> closePositionCall(Position position) {
    requireNonNull(position, "position");
    return adapter.call(context -> Flatten.position(context, adapter, position));
  }

  private Task<FlattenResult> flattenCall(Duration timeout) {
    ClientBuilder.within(timeout, Duration.ZERO, "timeout");
    return adapter.call(context -> Flatten.account(context, adapter, timeout));
  }

  private Task<Optional<BigDecimal>> leverageCall(String symbol, PositionSide side) {
    requireNonNull(side, "side");
    return adapter.call(
        symbol,
        (context, instrument) -> account.leverage(context, instrument, side, Duration.ZERO));
  }

  private Task<Void> setSideLeverageCall(String symbol, PositionSide side, BigDecimal leverage) {
    return setLeverageCall(symbol, EnumSet.of(requireNonNull(side, "side")), leverage)
        .after(() -> venue.require(Feature.LEVERAGE_PER_SIDE));
  }

  private Task<Void> setLeverageCall(String symbol, Set<PositionSide> sides, BigDecimal leverage) {
    requireNonNull(leverage, "leverage");
    return adapter
        .call(
            symbol,
            (context, instrument) -> account.setLeverage(context, instrument, sides, leverage))
        .after(() -> Amounts.positive(leverage, "leverage"));
  }

  private Task<Optional<MarginMode>> marginModeCall(String symbol) {
    return adapter
        .call(symbol, account::marginMode)
        .after(() -> venue.require(Feature.MARGIN_MODE));
  }

  private Task<Void> setMarginModeCall(String symbol, MarginMode mode) {
    requireNonNull(mode, "mode");
    return adapter
        .call(symbol, (context, instrument) -> account.setMarginMode(context, instrument, mode))
        .after(() -> venue.require(Feature.MARGIN_MODE));
  }
}
