package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Instrument;
import dev.perpwire.broker.model.ContractInfo;
import dev.perpwire.broker.model.ListingStatus;
import dev.perpwire.broker.model.TradingFilter;
import dev.perpwire.internal.trading.OrderRules;
import dev.perpwire.internal.value.InstrumentValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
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

  static BigDecimal leastQuantity(Instrument instrument, BigDecimal price) {
    BigDecimal least = OrderRules.leastQuantity(instrument);
    if (instrument.minNotional().isEmpty()
        || instrument.contractSize().isEmpty()
        || instrument.inverse().isEmpty()) {
      return least;
    }
    BigDecimal minimum = instrument.minNotional().get();
    BigDecimal size = instrument.contractSize().get().multiply(NOTIONAL_LEEWAY);
    boolean inverse = instrument.inverse().get();
    BigDecimal needed = inverse ? minimum.multiply(price) : minimum;
    BigDecimal perContract = inverse ? size : size.multiply(price);
    BigDecimal step = instrument.stepSize();
    return needed
        .divide(perContract.multiply(step), 0, RoundingMode.CEILING)
        .multiply(step)
        .max(least);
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
        InstrumentValue.builder()
            .symbol(contract.symbol())
            .id(contract.symbol())
            .tickSize(tick.get())
            .stepSize(step.get())
            .minQuantity(rule(contract, TradingFilter::minQty))
            .minNotional(rule(contract, TradingFilter::minNotional))
            .contractSize(nonZero(contract.contractMultiplier()))
            .inverse(optional(contract.inverse()))
            .baseAsset(baseAsset(contract))
            .quoteAsset(optional(contract.quoteAsset()))
            .marginAsset(optional(contract.marginToken()))
            .maxLeverage(maxLeverage(contract))
            .maintenanceMarginRate(
                contract.riskLimits().stream()
                    .flatMap(tier -> nonZero(tier.maintMargin()).stream())
                    .min(Comparator.naturalOrder()))
            // The server says TRADING of every contract, so only another word is news.
            .tradable(
                optional(contract.status())
                    .filter(it -> !it.equals(ListingStatus.TRADING))
                    .map(other -> false))
            .indexName(optional(contract.index()).filter(name -> !name.isEmpty()))
            .build());
  }

  /**
   * No field names the coin: {@code baseAsset} is the symbol again, and {@code underlying} is a
   * display group. The index is named for the coin and a currency, not always the quote asset.
   */
  private static Optional<String> baseAsset(ContractInfo contract) {
    String lead = contract.symbol().split("-", 2)[0];
    String index = requireNonNullElse(contract.index(), "");
    String quote = requireNonNullElse(contract.quoteAsset(), "");
    if (index.isEmpty()) {
      return optional(contract.underlying()).filter(lead::equals);
    }
    if (index.startsWith(lead)
        && !index.equals(lead)
        && quote.endsWith(index.substring(lead.length()))) {
      return Optional.of(lead);
    }
    return !quote.isEmpty() && index.endsWith(quote) && !index.equals(quote)
        ? Optional.of(index.substring(0, index.length() - quote.length()))
        : Optional.empty();
  }

  /** The whole leverage that the lowest initial margin allows. */
  private static Optional<BigDecimal> maxLeverage(ContractInfo contract) {
    return contract.riskLimits().stream()
        .flatMap(tier -> nonZero(tier.initialMargin()).stream())
        .min(Comparator.naturalOrder())
        .map(margin -> BigDecimal.ONE.divide(margin, 0, RoundingMode.FLOOR));
  }

  private static Optional<BigDecimal> rule(
      ContractInfo contract, Function<TradingFilter, @Nullable BigDecimal> field) {
    return contract.filters().stream()
        .flatMap(filter -> nonZero(field.apply(filter)).stream())
        .findFirst();
  }
}
