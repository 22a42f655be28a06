package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A contract that the account has used, but that left the list before this client saw its rules.
 */
record UnlistedInstrument(String symbol) implements Instrument {
  @Override
  public String id() {
    return symbol;
  }

  @Override
  public BigDecimal tickSize() {
    throw Refusals.invalidOrder("%s is no longer listed, so its tick is unknown", symbol);
  }

  @Override
  public BigDecimal stepSize() {
    throw Refusals.invalidOrder("%s is no longer listed, so its step is unknown", symbol);
  }

  @Override
  public Optional<BigDecimal> minQuantity() {
    return Optional.empty();
  }

  @Override
  public Optional<BigDecimal> minNotional() {
    return Optional.empty();
  }

  @Override
  public Optional<BigDecimal> contractSize() {
    return Optional.empty();
  }

  @Override
  public Optional<Boolean> inverse() {
    return Optional.empty();
  }

  @Override
  public Optional<String> baseAsset() {
    return Optional.empty();
  }

  @Override
  public Optional<String> quoteAsset() {
    return Optional.empty();
  }

  @Override
  public Optional<String> marginAsset() {
    return Optional.empty();
  }
}
