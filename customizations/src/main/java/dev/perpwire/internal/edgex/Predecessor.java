package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Instrument;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.edgex.model.ReportedLeg;
import dev.perpwire.edgex.model.ReportedPriceType;
import dev.perpwire.edgex.model.TriggerLeg;
import dev.perpwire.internal.trading.OrderRules;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The order that a new one replaces, and what the new one takes over from it. */
record Predecessor(EdgexOrder old, Instrument instrument) {

  /**
   * Adds the exits that the new one lacks, the price that its trigger watches and its tie to the
   * position.
   */
  PlaceOrderRequest passOnTo(PlaceOrderRequest order) {
    PlaceOrderRequest.Builder next = order.toBuilder();
    if (order.openTp() == null) {
      next.openTp(leg(old.isSetOpenTp(), old.openTp(), order));
    }
    if (order.openSl() == null) {
      next.openSl(leg(old.isSetOpenSl(), old.openSl(), order));
    }
    if (order.triggerPrice() != null && nonZero(old.triggerPrice()).isPresent()) {
      next.triggerPriceType(watched(old.triggerPriceType()))
          .isPositionTpsl(Boolean.TRUE.equals(order.reduceOnly()) ? old.isPositionTpsl() : null);
    }
    return next.build();
  }

  private @Nullable TriggerLeg leg(
      @Nullable Boolean isSet, @Nullable ReportedLeg reported, PlaceOrderRequest order) {
    Optional<BigDecimal> stated = optional(reported).flatMap(it -> nonZero(it.triggerPrice()));
    if (!requireNonNullElse(isSet, stated.isPresent())) {
      return null;
    }
    ReportedLeg leg = required(reported, "an exit of order " + old.id());
    BigDecimal trigger = required(stated.orElse(null), "an exit's trigger in order " + old.id());
    requireOnTheSameSide(trigger, order);
    return TriggerLeg.builder()
        .triggerPrice(trigger)
        .triggerPriceType(watched(leg.triggerPriceType()))
        .price(nonZero(leg.price()).orElse(null))
        .size(share(leg, order.size()))
        .build();
  }

  /** An entry that is moved past its own exit would be closed as soon as it has filled. */
  private void requireOnTheSameSide(BigDecimal trigger, PlaceOrderRequest order) {
    BigDecimal before = nonZero(old.price()).orElse(null);
    BigDecimal after = order.price();
    if (before != null
        && after != null
        && before.compareTo(trigger) != 0
        && before.compareTo(trigger) != after.compareTo(trigger)) {
      throw Refusals.invalidOrder(
          "price %s would take order %s past its attached exit at %s", after, old.id(), trigger);
    }
  }

  /** An exit for a part of the old order is for the same part of the new one. */
  private BigDecimal share(ReportedLeg leg, BigDecimal size) {
    BigDecimal whole = required(nonZero(old.size()).orElse(null), "the size of order " + old.id());
    BigDecimal part =
        size.multiply(nonZero(leg.size()).orElse(whole)).divide(whole, MathContext.DECIMAL128);
    return instrument
        .roundQuantity(part, RoundingMode.CEILING)
        .max(OrderRules.leastQuantity(instrument))
        .min(size);
  }

  private static @Nullable PriceType watched(@Nullable ReportedPriceType reported) {
    return optional(reported)
        .map(it -> PriceType.of(it.value()))
        .filter(PriceType::isKnown)
        .orElse(null);
  }
}
