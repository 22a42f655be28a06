package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Instrument;
import dev.perpwire.Side;
import dev.perpwire.edgex.model.EdgexCoin;
import dev.perpwire.edgex.model.EdgexContract;
import dev.perpwire.edgex.model.EdgexMetadata;
import dev.perpwire.edgex.model.GlobalSettings;
import dev.perpwire.internal.crypto.Eip712Domain;
import dev.perpwire.internal.crypto.StarkOrderHasher;
import dev.perpwire.internal.value.InstrumentValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A contract with all that the metadata says about signing orders for it. */
final class ListedContract {
  private final EdgexContract contract;
  private final @Nullable EdgexCoin collateral;
  private final @Nullable GlobalSettings global;
  private final Instrument instrument;

  // Built on the first order. Two threads may both build one, to the same effect.
  private volatile @Nullable StarkOrderHasher starkHasher;
  private volatile @Nullable Eip712Domain domain;

  private ListedContract(
      EdgexContract contract, Map<String, EdgexCoin> coins, @Nullable GlobalSettings global) {
    this.contract = contract;
    this.global = global;
    collateral = coins.get(contract.quoteCoinId());
    Optional<String> quoteName = optional(collateral).map(EdgexCoin::coinName);
    instrument =
        InstrumentValue.builder()
            .symbol(requireNonNullElse(contract.contractName(), contract.contractId()))
            .id(contract.contractId())
            .tickSize(requireNonNull(contract.tickSize()))
            .stepSize(requireNonNull(contract.stepSize()))
            .minQuantity(nonZero(contract.minOrderSize()))
            // Sizes are in the base coin, and all contracts are linear.
            .contractSize(Optional.of(BigDecimal.ONE))
            .inverse(Optional.of(false))
            .baseAsset(optional(coins.get(contract.baseCoinId())).map(EdgexCoin::coinName))
            .quoteAsset(quoteName)
            .marginAsset(quoteName)
            .maxQuantity(nonZero(contract.maxOrderSize()))
            .maxMarketQuantity(
                Stream.of(contract.maxMarketPositionSize(), contract.maxOrderSize())
                    .flatMap(cap -> nonZero(cap).stream())
                    .min(Comparator.naturalOrder()))
            .maxLeverage(
                contract.riskTierList().stream()
                    .flatMap(tier -> nonZero(tier.maxLeverage()).stream())
                    .max(Comparator.naturalOrder()))
            .maintenanceMarginRate(
                contract.riskTierList().stream()
                    .flatMap(tier -> nonZero(tier.maintenanceMarginRate()).stream())
                    .min(Comparator.naturalOrder()))
            .makerFeeRate(optional(contract.defaultMakerFeeRate()))
            .takerFeeRate(optional(contract.defaultTakerFeeRate()))
            .tradable(optional(contract.enableTrade()))
            .closeOnly(optional(contract.enableOpenPosition()).map(opens -> !opens))
            .build();
  }

  static List<ListedContract> of(EdgexMetadata metadata) {
    Map<String, EdgexCoin> coins = new HashMap<>();
    metadata.coinList().forEach(coin -> coins.put(coin.coinId(), coin));
    return metadata.contractList().stream()
        .filter(c -> nonZero(c.tickSize()).isPresent() && nonZero(c.stepSize()).isPresent())
        .map(contract -> new ListedContract(contract, coins, metadata.global()))
        .toList();
  }

  Instrument instrument() {
    return instrument;
  }

  boolean isStock() {
    return Boolean.TRUE.equals(contract.isStock());
  }

  boolean isMarginedIn(String coinId) {
    return coinId.equals(contract.quoteCoinId());
  }

  Optional<BigDecimal> defaultLeverage() {
    return nonZero(contract.defaultLeverage());
  }

  /** How far through the market a limit order may be priced, as a fraction. */
  Optional<BigDecimal> priceBand(Side side) {
    return nonZero(
        side == Side.BUY ? contract.maxOrderBuyPriceRatio() : contract.minOrderSellPriceRatio());
  }

  BigInteger id() {
    return number(contract.contractId(), "contractId");
  }

  BigInteger quoteCoinId() {
    return number(contract.quoteCoinId(), "quoteCoinId");
  }

  /** The higher of the two rates, as an order may end up on either side of a trade. */
  BigDecimal feeRate() {
    BigDecimal taker = required(contract.defaultTakerFeeRate(), "defaultTakerFeeRate");
    return taker.max(requireNonNullElse(contract.defaultMakerFeeRate(), taker));
  }

  BigInteger sizeResolution() {
    return number(firstOf(contract.resolution(), contract.starkExResolution()), "a resolution");
  }

  BigInteger collateralResolution() {
    EdgexCoin coin = collateral();
    return number(firstOf(coin.resolution(), coin.starkExResolution()), "the coin's resolution");
  }

  StarkOrderHasher starkHasher() {
    StarkOrderHasher hasher = starkHasher;
    if (hasher == null) {
      hasher =
          new StarkOrderHasher(
              number(contract.starkExSyntheticAssetId(), "starkExSyntheticAssetId"),
              number(collateral().starkExAssetId(), "starkExAssetId"));
      starkHasher = hasher;
    }
    return hasher;
  }

  Eip712Domain domain() {
    Eip712Domain known = domain;
    if (known == null) {
      GlobalSettings settings = required(global, "the metadata's global settings");
      known =
          new Eip712Domain(
              number(firstOf(settings.nativeChainId(), settings.chainId()), "a chain id"),
              required(settings.contractAddress(), "contractAddress"));
      domain = known;
    }
    return known;
  }

  private EdgexCoin collateral() {
    return required(collateral, "the collateral coin of " + instrument.symbol());
  }

  private static @Nullable String firstOf(@Nullable String preferred, @Nullable String otherwise) {
    return preferred == null || preferred.isBlank() ? otherwise : preferred;
  }

  /** The same field is hex in one place and decimal in another; the prefix tells which. */
  private static BigInteger number(@Nullable String text, String name) {
    String digits = requireNonNullElse(text, "");
    if (digits.matches("0[xX][0-9a-fA-F]{1,64}")) {
      return new BigInteger(digits.substring(2), 16);
    }
    return new BigInteger(required(digits.matches("[0-9]{1,78}") ? digits : null, name));
  }
}
