package dev.perpwire.internal.account;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.Position;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The positions and balances. Not thread-safe. */
final class Holdings {
  /** The brokers' lists cut each figure to eight decimals, and a total is the sum of two. */
  private static final BigDecimal SAME_BALANCE = new BigDecimal("0.00000002");

  /** A push and a list round the same entry price differently. */
  private static final MathContext SAME_PRICE = new MathContext(10);

  private static final BigDecimal ROUNDED_PRICE = new BigDecimal("0.001");

  private final Map<PositionKey, Position> positions = new LinkedHashMap<>();
  private final Map<String, Balance> balances = new LinkedHashMap<>();
  private final NewerReport<PositionKey> newerPosition = new NewerReport<>();
  private final NewerReport<String> newerBalance = new NewerReport<>();
  private final Consumer<Consumer<AccountListener>> events;

  Holdings(Consumer<Consumer<AccountListener>> events) {
    this.events = events;
  }

  List<Position> positions() {
    return List.copyOf(positions.values());
  }

  boolean hasOthersThan(List<Position> list) {
    return !list.stream().map(PositionKey::of).collect(toSet()).containsAll(positions.keySet());
  }

  boolean hasAllOf(List<Position> list) {
    return list.stream().map(PositionKey::of).allMatch(positions::containsKey);
  }

  List<Balance> balances() {
    return List.copyOf(balances.values());
  }

  /** False if one differs from what is known but may be older, so that REST must decide. */
  boolean pushed(List<Position> pushed, AccountPush.Stamp stamp, long now) {
    Set<String> unclear = new HashSet<>();
    // Flat ones come first, so that a flip ends the old side before the new one opens.
    for (Position position :
        pushed.stream().sorted(Comparator.comparing(Position::quantity)).toList()) {
      PositionKey key = PositionKey.of(position);
      Position known = positions.get(key);
      Position held = position.quantity().signum() == 0 ? null : position;
      boolean isChange = !sameSize(known, held);
      if (!unclear.contains(key.contractId())
          && newerPosition.acceptsPush(key, stamp, isChange, now)) {
        set(key, held == null || known == null ? held : completed(held, known));
      } else if (isChange) {
        unclear.add(key.contractId());
      }
    }
    return unclear.isEmpty();
  }

  /** The same for a balance. */
  boolean pushed(Balance balance, AccountPush.Stamp stamp, long now) {
    boolean isChange = !same(balances.get(balance.asset()), balance);
    if (!newerBalance.acceptsPush(balance.asset(), stamp, isChange, now)) {
      return !isChange;
    }
    set(balance);
    return true;
  }

  void forgetVersions() {
    newerPosition.forgetVersions();
    newerBalance.forgetVersions();
  }

  /** Takes in a whole list. False if it contradicts a push that may be newer, which stands. */
  boolean listedPositions(List<Position> list, AccountView.Asked asked, long nowMillis) {
    Map<PositionKey, Position> listed = new LinkedHashMap<>();
    list.forEach(position -> listed.put(PositionKey.of(position), position));
    // Those that are held come first, so that a flip ends the old side before the new one opens.
    Set<PositionKey> keys = new LinkedHashSet<>(positions.keySet());
    keys.addAll(listed.keySet());
    newerPosition.listed(asked);
    Set<String> perhapsFlipping = new HashSet<>();
    boolean agrees = true;
    for (PositionKey key : keys) {
      boolean waitsForOldSide =
          !positions.containsKey(key) && perhapsFlipping.contains(key.contractId());
      if (sameSize(positions.get(key), listed.get(key))) {
        set(key, listed.get(key));
      } else if (newerPosition.acceptsList(key, asked.at()) && !waitsForOldSide) {
        newerPosition.changedByList(key, nowMillis);
        set(key, listed.get(key));
      } else {
        agrees = false;
        if (!listed.containsKey(key)) {
          perhapsFlipping.add(key.contractId());
        }
      }
    }
    return agrees;
  }

  /** The same for balances. An asset that the list leaves out is not taken to be gone. */
  boolean listedBalances(List<Balance> list, AccountView.Asked asked, long nowMillis) {
    newerBalance.listed(asked);
    boolean agrees = true;
    for (Balance balance : list) {

      if (same(balances.get(balance.asset()), balance)) {
        set(balance);
      } else if (newerBalance.acceptsList(balance.asset(), asked.at())) {
        newerBalance.changedByList(balance.asset(), nowMillis);
        set(balance);
      } else {
        agrees = false;
      }
    }
    return agrees;
  }

  private void set(PositionKey key, @Nullable Position position) {
    Position before = position == null ? positions.remove(key) : positions.put(key, position);
    if (position == null) {
      if (before != null) {
        events.accept(listener -> listener.onPositionClosed(before));
      }
    } else if (before == null || !sameSize(before, position) || !sameEntry(before, position)) {
      events.accept(listener -> listener.onPosition(position));
    }
  }

  private void set(Balance balance) {
    if (!same(balances.put(balance.asset(), balance), balance)) {
      events.accept(listener -> listener.onBalance(balance));
    }
  }

  /** Settings outlast a change of size. Valuations do not, and are absent until the next list. */
  private static Position completed(Position pushed, Position known) {
    Optional<Position> valued = Optional.of(known).filter(it -> sameSize(it, pushed));
    return PositionValue.builder()
        .contractId(Contracts.idOf(pushed))
        .symbol(pushed.symbol())
        .side(pushed.side())
        .quantity(pushed.quantity())
        .entryPrice(pushed.entryPrice().or(() -> valued.flatMap(Position::entryPrice)))
        .liquidationPrice(
            pushed.liquidationPrice().or(() -> valued.flatMap(Position::liquidationPrice)))
        .leverage(pushed.leverage().or(() -> valued.flatMap(Position::leverage)))
        .margin(pushed.margin().or(() -> valued.flatMap(Position::margin)))
        .unrealizedPnl(pushed.unrealizedPnl().or(() -> valued.flatMap(Position::unrealizedPnl)))
        .marginMode(pushed.marginMode().or(known::marginMode))
        .id(pushed.id())
        .baseQuantity(pushed.baseQuantity().or(() -> valued.flatMap(Position::baseQuantity)))
        .valuedAt(pushed.valuedAt().or(() -> valued.flatMap(Position::valuedAt)))
        .build();
  }

  /** Null is flat. */
  private static boolean sameSize(@Nullable Position a, @Nullable Position b) {
    return sizeOf(a).compareTo(sizeOf(b)) == 0;
  }

  private static BigDecimal sizeOf(@Nullable Position position) {
    return position == null ? BigDecimal.ZERO : position.quantity();
  }

  private static boolean sameEntry(Position a, Position b) {
    return same(
        a.entryPrice().map(price -> price.round(SAME_PRICE)),
        b.entryPrice().map(price -> price.round(SAME_PRICE)),
        (one, other) -> one.ulp().max(other.ulp()).min(one.multiply(ROUNDED_PRICE)));
  }

  private static boolean same(@Nullable Balance a, Balance b) {
    BinaryOperator<BigDecimal> rounding = (_, _) -> SAME_BALANCE;
    return a != null
        && same(a.total(), b.total(), rounding)
        && same(a.available(), b.available(), rounding)
        && same(a.equity(), b.equity(), rounding);
  }

  /** Whether both are absent, or they are closer than rounding can put them apart. */
  private static boolean same(
      Optional<BigDecimal> a, Optional<BigDecimal> b, BinaryOperator<BigDecimal> rounding) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.equals(b);
    }
    return a.get().subtract(b.get()).abs().compareTo(rounding.apply(a.get(), b.get())) < 0;
  }
}
