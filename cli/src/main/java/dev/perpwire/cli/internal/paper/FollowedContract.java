package dev.perpwire.cli.internal.paper;

import dev.perpwire.AbortedException;
import dev.perpwire.ConnectionException;
import dev.perpwire.Feature;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Instrument;
import dev.perpwire.Market;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.sandbox.SandboxContract;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the real venue says of a contract at the start.
 *
 * @param funding empty if the venue gives none
 */
public record FollowedContract(
    Instrument instrument,
    BigDecimal price,
    Optional<FundingRate> funding,
    Optional<FundingSettlement> lastSettlement) {

  /** Any running contract settles within this time. */
  static final Duration FUNDING_HORIZON = Duration.ofDays(2);

  /** Reads it from the venue. */
  public static FollowedContract read(
      Venue venue, Market market, Instrument instrument, Instant now) {
    String id = instrument.id();
    BigDecimal price =
        market
            .ticker(id)
            .lastPrice()
            .filter(last -> last.signum() > 0)
            .orElseGet(() -> market.indexPrice(id));
    if (!venue.supports(Feature.FUNDING_RATE)) {
      return new FollowedContract(instrument, price, Optional.empty(), Optional.empty());
    }
    return new FollowedContract(
        instrument,
        price,
        ifServed(() -> market.fundingRate(id)),
        ifServed(() ->
                market.fundingHistory(id, now.minus(FUNDING_HORIZON), now.plus(FUNDING_HORIZON)))
            .filter(settled -> !settled.isEmpty())
            .map(List::getLast));
  }

  /** The asset of its margin and profit. */
  public String marginAsset() {
    return stated(instrument.marginAsset(), "margin asset");
  }

  public boolean isInverse() {
    return stated(instrument.inverse(), "kind");
  }

  /** Its terms for the sandbox, which has its own for any that the listing leaves out. */
  public SandboxContract terms() {
    SandboxContract.Builder terms =
        SandboxContract.builder(instrument.symbol())
            .id(instrument.id())
            .marginAsset(marginAsset())
            .inverse(isInverse())
            .contractSize(stated(instrument.contractSize(), "size"))
            .price(instrument.roundPrice(price, RoundingMode.HALF_EVEN))
            .tickSize(instrument.tickSize())
            .stepSize(instrument.stepSize());
    instrument.baseAsset().ifPresent(terms::baseAsset);
    instrument.quoteAsset().ifPresent(terms::quoteAsset);
    instrument.indexName().ifPresent(terms::indexName);
    instrument.minQuantity().ifPresent(terms::minQuantity);
    instrument.minNotional().ifPresent(terms::minNotional);
    instrument.maxQuantity().ifPresent(terms::maxQuantity);
    instrument.maxMarketQuantity().ifPresent(terms::maxMarketQuantity);
    instrument.maxLeverage().ifPresent(terms::maxLeverage);
    instrument.maintenanceMarginRate().ifPresent(terms::maintenanceMarginRate);
    instrument.makerFeeRate().ifPresent(terms::makerFeeRate);
    instrument.takerFeeRate().ifPresent(terms::takerFeeRate);
    funding.flatMap(FundingRate::interval).ifPresent(terms::fundingInterval);
    lastSettlement.ifPresent(last -> terms.lastFunding(last.time(), last.rate()));
    return terms.build();
  }

  /** What the venue does not give, each with what stands in for it. */
  public List<String> substitutes() {
    List<String> found = new ArrayList<>();
    if (instrument.makerFeeRate().isEmpty() || instrument.takerFeeRate().isEmpty()) {
      found.add("no fees are listed, so the sandbox's apply");
    }
    if (instrument.maxLeverage().isEmpty() || instrument.maintenanceMarginRate().isEmpty()) {
      found.add("no margin rates are listed, so the sandbox's apply");
    }
    if (lastSettlement.isEmpty()) {
      found.add("no settled funding is published, and until some is, none is paid");
    }
    return found;
  }

  private <T> T stated(Optional<T> term, String name) {
    return term.orElseThrow(() ->
        new UsageException(
            "The venue does not list the %s of %s, so it cannot be traded on paper."
                .formatted(name, instrument.symbol())));
  }

  /** A broker may lack the calls for funding, and answers them in many ways. */
  private static <T> Optional<T> ifServed(Supplier<T> read) {
    try {
      return Optional.of(read.get());
    } catch (AbortedException | ConnectionException | RateLimitException e) {
      throw e;
    } catch (PerpwireException e) {
      return Optional.empty();
    }
  }
}
