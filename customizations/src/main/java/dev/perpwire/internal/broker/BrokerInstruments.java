package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;

import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.broker.model.ContractInfo;
import dev.perpwire.broker.model.TradingFilter;
import dev.perpwire.internal.trading.OrderRules;
import dev.perpwire.internal.value.InstrumentValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the contracts of {@code brokerInfo}. Its maximums are placeholders, and are left out. */
final class BrokerInstruments {
  /** The server adds a tenth to an order's value before comparing it with the minimum. */
  private static final BigDecimal NOTIONAL_LEEWAY = new BigDecimal("1.1");

  private BrokerInstruments() {}

  static List<Instrument> of(List<ContractInfo> contracts) {
    return contracts.stream().flatMap(contract -> of(contract).stream()).toList();
  }

  /** Checks an opening limit order. Other orders have no price to check, or may be exempt. */
  static void checkNotional(Instrument instrument, OrderRequest request) {
    if (request.reduceOnly()
        || request.price().isEmpty()
        || instrument.minNotional().isEmpty()
        || instrument.contractSize().isEmpty()
        || instrument.inverse().isEmpty()) {
      return;
    }
    BigDecimal price = request.price().get();
    BigDecimal minimum = instrument.minNotional().get();
    BigDecimal size = instrument.contractSize().get().multiply(NOTIONAL_LEEWAY);
    boolean inverse = instrument.inverse().get();
    BigDecimal needed = inverse ? minimum.multiply(price) : minimum;
    BigDecimal perContract = inverse ? size : size.multiply(price);
    if (request.quantity().multiply(perContract).compareTo(needed) < 0) {
      BigDecimal step = instrument.stepSize();
      throw OrderRules.refusal(
          "quantity %s at %s is under the minimum notional of %s on %s; the nearest valid one is %s",
          request.quantity(),
          price,
          minimum,
          instrument.symbol(),
          needed
              .divide(perContract.multiply(step), 0, RoundingMode.CEILING)
              .multiply(step)
              .max(OrderRules.leastQuantity(instrument)));
    }
  }

  private static Optional<Instrument> of(ContractInfo contract) {
    Optional<BigDecimal> tick =
        rule(contract, TradingFilter::tickSize).or(() -> nonZero(contract.quoteAssetPrecision()));
    Optional<BigDecimal> step =
        rule(contract, TradingFilter::stepSize).or(() -> nonZero(contract.baseAssetPrecision()));
    if (tick.isEmpty() || step.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new InstrumentValue(
            contract.symbol(),
            contract.symbol(),
            tick.get(),
            step.get(),
            rule(contract, TradingFilter::minQty),
            rule(contract, TradingFilter::minNotional),
            nonZero(contract.contractMultiplier()),
            optional(contract.inverse()),
            optional(contract.underlying()), // baseAsset is just the symbol again.
            optional(contract.quoteAsset()),
            optional(contract.marginToken())));
  }

  private static Optional<BigDecimal> rule(
      ContractInfo contract, Function<TradingFilter, @Nullable BigDecimal> field) {
    return contract.filters().stream()
        .flatMap(filter -> nonZero(field.apply(filter)).stream())
        .findFirst();
  }
}
