package dev.perpwire.internal.account;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.Balance;
import dev.perpwire.Position;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The positions and balances. Not thread-safe. */
final class Holdings {
  /** A push and a list round the same entry price differently. */
  private static final MathContext SAME_PRICE = new MathContext(10);

  private final Map<PositionKey, Position> positions = new LinkedHashMap<>();
  private final Map<String, Balance> balances = new LinkedHashMap<>();
  private final PushTimes<PositionKey> positionPushes = new PushTimes<>();
  private final PushTimes<String> balancePushes = new PushTimes<>();
  private final EventQueue events;

  Holdings(EventQueue events) {
    this.events = events;
  }

  List<Position> positions() {
    return List.copyOf(positions.values());
  }

  boolean hasOthersThan(List<Position> list) {
    return !list.stream().map(PositionKey::of).collect(toSet()).containsAll(positions.keySet());
  }

  List<Balance> balances() {
    return List.copyOf(balances.values());
  }

  void pushed(Position position, @Nullable Long version, long nanos) {
    PositionKey key = PositionKey.of(position);
    if (positionPushes.accept(key, version, nanos)) {
      Position known = positions.get(key);
      boolean flat = position.quantity().signum() == 0;
      set(key, flat ? null : known == null ? position : completed(position, known));
    }
  }

  void pushed(Balance balance, @Nullable Long version, long nanos) {
    if (balancePushes.accept(balance.asset(), version, nanos)) {
      set(balance);
    }
  }

  /** Later pushes may have been missed, so those so far no longer outrank a reading. */
  void forgetPushes() {
    positionPushes.clear();
    balancePushes.clear();
  }

  /**
   * Takes in a whole list. False if it contradicts a push from {@code asOfNanos} on, which stands.
   */
  boolean listedPositions(List<Position> list, long asOfNanos) {
    Map<PositionKey, Position> listed = new LinkedHashMap<>();
    list.forEach(position -> listed.put(PositionKey.of(position), position));
    Set<PositionKey> keys = new LinkedHashSet<>(positions.keySet());
    keys.addAll(listed.keySet());
    boolean agrees = true;
    for (PositionKey key : keys) {
      if (positionPushes.pushedSince(key, asOfNanos)
          && !sameSize(positions.get(key), listed.get(key))) {
        agrees = false;
      } else {
        set(key, listed.get(key));
      }
    }
    return agrees;
  }

  /** The same for balances. An asset that the list leaves out is not taken to be gone. */
  boolean listedBalances(List<Balance> list, long asOfNanos) {
    boolean agrees = true;
    for (Balance balance : list) {
      if (balancePushes.pushedSince(balance.asset(), asOfNanos)) {
        agrees &= same(balances.get(balance.asset()), balance);
      } else {
        set(balance);
      }
    }
    return agrees;
  }

  private void set(PositionKey key, @Nullable Position position) {
    Position before = position == null ? positions.remove(key) : positions.put(key, position);
    if (position == null) {
      if (before != null) {
        events.post(listener -> listener.onPositionClosed(before));
      }
    } else if (before == null
        || !sameSize(before, position)
        || !same(entryPrice(before), entryPrice(position))) {
      events.post(listener -> listener.onPosition(position));
    }
  }

  private void set(Balance balance) {
    if (!same(balances.put(balance.asset(), balance), balance)) {
      events.post(listener -> listener.onBalance(balance));
    }
  }

  /** Settings outlast a change of size. Valuations do not, and are absent until the next list. */
  private static Position completed(Position pushed, Position known) {
    Optional<Position> valued = Optional.of(known).filter(it -> sameSize(it, pushed));
    return new PositionValue(
        Contracts.idOf(pushed),
        pushed.symbol(),
        pushed.side(),
        pushed.quantity(),
        pushed.entryPrice().or(() -> valued.flatMap(Position::entryPrice)),
        pushed.liquidationPrice().or(() -> valued.flatMap(Position::liquidationPrice)),
        pushed.leverage().or(() -> valued.flatMap(Position::leverage)),
        pushed.margin().or(() -> valued.flatMap(Position::margin)),
        pushed.unrealizedPnl().or(() -> valued.flatMap(Position::unrealizedPnl)),
        pushed.marginMode().or(known::marginMode),
        pushed.id());
  }

  private static Optional<BigDecimal> entryPrice(Position position) {
    return position.entryPrice().map(price -> price.round(SAME_PRICE));
  }

  private static boolean sameSize(@Nullable Position a, @Nullable Position b) {
    return a != null && b != null && a.quantity().compareTo(b.quantity()) == 0;
  }

  private static boolean same(@Nullable Balance a, Balance b) {
    return a != null
        && same(a.total(), b.total())
        && same(a.available(), b.available())
        && same(a.equity(), b.equity());
  }

  private static boolean same(Optional<BigDecimal> a, Optional<BigDecimal> b) {
    return a.map(BigDecimal::stripTrailingZeros).equals(b.map(BigDecimal::stripTrailingZeros));
  }
}
