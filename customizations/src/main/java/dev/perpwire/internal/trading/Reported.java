package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.OrderValue;
import dev.perpwire.wire.OpenEnum;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what a venue reported, and leaves out what it did not. */
public final class Reported {
  private Reported() {}

  public static <T> Optional<T> optional(@Nullable T value) {
    return Optional.ofNullable(value);
  }

  /** For a price, where venues write zero for none. */
  public static Optional<BigDecimal> nonZero(@Nullable BigDecimal value) {
    return optional(value).filter(amount -> amount.signum() != 0);
  }

  /** For a time in milliseconds, where venues write zero for none. */
  public static Optional<Instant> instant(@Nullable Long millis) {
    return optional(millis).filter(time -> time != 0).map(Instant::ofEpochMilli);
  }

  /** For an id, where venues write zero or nothing for none. */
  public static Optional<String> id(@Nullable String id) {
    return optional(id).filter(text -> !text.isEmpty() && !text.equals("0"));
  }

  /** The sum of those that are stated, if any is. */
  public static <T> Optional<BigDecimal> sum(
      Collection<T> items, Function<T, @Nullable BigDecimal> amount) {
    return items.stream()
        .flatMap(it -> optional(amount.apply(it)).stream())
        .reduce(BigDecimal::add);
  }

  /** True only for a stated zero. */
  public static boolean isZero(@Nullable BigDecimal value) {
    return value != null && value.signum() == 0;
  }

  /** Our constant that has the name of the venue's, or null. An unknown value matches none. */
  public static <E extends Enum<E>> @Nullable E named(Class<E> ours, @Nullable OpenEnum theirs) {
    return theirs == null || !theirs.isKnown()
        ? null
        : EnumSet.allOf(ours).stream()
            .filter(constant -> constant.name().equals(theirs.toString()))
            .findFirst()
            .orElse(null);
  }

  /** The venue's constant that has the name of ours. */
  public static <E extends OpenEnum> E named(List<E> theirs, Enum<?> ours) {
    return theirs.stream()
        .filter(constant -> constant.toString().equals(ours.name()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The venue has no " + ours));
  }

  /** For what a value makes no sense without. */
  public static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new UnreadableReplyException(Failure.of("The venue's reply lacks " + name));
    }
    return value;
  }

  /** The first item about a contract, from a list that may cover others too. */
  public static <T> T only(
      String symbol, List<T> items, Function<T, @Nullable String> symbolOf, String what) {
    Optional<T> found =
        items.stream().filter(item -> symbol.equals(symbolOf.apply(item))).findFirst();
    return required(found.orElse(null), what + " of " + symbol);
  }

  /**
   * What a list says of each contract, in the contracts' order. Items about others are left out.
   *
   * @param translate takes an item and its contract's symbol
   */
  public static <T, V> List<V> each(
      List<Instrument> instruments,
      List<T> items,
      Function<T, @Nullable String> idOf,
      BiFunction<T, String, V> translate) {
    Map<String, T> byId = new HashMap<>();
    items.forEach(item -> optional(idOf.apply(item)).ifPresent(id -> byId.putIfAbsent(id, item)));
    return instruments.stream()
        .flatMap(contract ->
            optional(byId.get(contract.id()))
                .map(item -> translate.apply(item, contract.symbol()))
                .stream())
        .toList();
  }

  /**
   * An order as {@code latest} has it, with the terms that it leaves out taken from {@code known}.
   */
  public static Order update(Order known, Order latest) {
    return OrderValue.builder()
        .id(latest.id())
        .clientOrderId(latest.clientOrderId().or(known::clientOrderId))
        .contractId(Contracts.idOf(latest))
        .symbol(latest.symbol())
        .type(latest.type() == OrderType.UNKNOWN ? known.type() : latest.type())
        .status(latest.status())
        .side(latest.side().or(known::side))
        .quantity(latest.quantity().or(known::quantity))
        .price(latest.price().or(known::price))
        .triggerPrice(latest.triggerPrice().or(known::triggerPrice))
        .timeInForce(latest.timeInForce().or(known::timeInForce))
        .reduceOnly(latest.reduceOnly().or(known::reduceOnly))
        .filledQuantity(latest.filledQuantity())
        .averagePrice(latest.averagePrice())
        .createdAt(latest.createdAt().or(known::createdAt))
        .updatedAt(latest.updatedAt())
        .cancelCause(latest.cancelCause())
        .liquidation(latest.liquidation().or(known::liquidation))
        .triggeredOrderId(latest.triggeredOrderId().or(known::triggeredOrderId))
        .parentOrderId(latest.parentOrderId().or(known::parentOrderId))
        .attachedStopLoss(latest.attachedStopLoss().or(known::attachedStopLoss))
        .attachedTakeProfit(latest.attachedTakeProfit().or(known::attachedTakeProfit))
        .build();
  }

  /** An order of which only a new status is known. Its fills may have changed, so they go. */
  public static Order withStatus(Order known, OrderStatus status) {
    return OrderValue.copyOf(known)
        .status(status)
        .filledQuantity(Optional.empty())
        .averagePrice(Optional.empty())
        .updatedAt(Optional.empty())
        .cancelCause(Optional.empty())
        .triggeredOrderId(Optional.empty())
        .build();
  }
}
