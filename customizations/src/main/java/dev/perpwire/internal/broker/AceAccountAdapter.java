package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Instrument;
import dev.perpwire.MarginMode;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.broker.model.AceMarginMode;
import dev.perpwire.broker.model.AcePositionMode;
import dev.perpwire.broker.model.SetLeverageRequest;
import dev.perpwire.broker.model.SetMarginModeRequest;
import dev.perpwire.broker.model.SetPositionModeRequest;
import dev.perpwire.broker.model.TradeSetting;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderRules;
import dev.perpwire.internal.trading.Reported;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Reads and changes ACE's trade settings. */
final class AceAccountAdapter extends BrokerAccountAdapter {
  private final CachedSettings<TradeSetting> settings;

  AceAccountAdapter(Session session, Listing<?> listing, CachedSettings<TradeSetting> settings) {
    super(session, listing);
    this.settings = settings;
  }

  @Override
  public CompletableFuture<Optional<BigDecimal>> leverage(
      CallContext context, Instrument instrument, PositionSide side, Duration maxAge) {
    return settings
        .get(context, instrument.symbol(), maxAge)
        .thenApply(setting -> nonZero(setting.leverage()));
  }

  @Override
  public CompletableFuture<Void> setLeverage(
      CallContext context, Instrument instrument, Set<PositionSide> sides, BigDecimal leverage) {
    SetLeverageRequest request =
        SetLeverageRequest.builder()
            .symbol(instrument.symbol())
            .leverage(OrderRules.wholeLeverage(leverage))
            .build();
    return session.send(context, request).thenAccept(reply -> {});
  }

  @Override
  public CompletableFuture<Optional<MarginMode>> marginMode(
      CallContext context, Instrument instrument) {
    return settings
        .get(context, instrument.symbol(), Duration.ZERO)
        .thenApply(setting -> optional(Reported.named(MarginMode.class, setting.marginMode())));
  }

  @Override
  public CompletableFuture<Void> setMarginMode(
      CallContext context, Instrument instrument, MarginMode mode) {
    SetMarginModeRequest request =
        SetMarginModeRequest.builder()
            .symbol(instrument.symbol())
            .marginMode(Reported.named(AceMarginMode.values(), mode))
            .build();
    return session.send(context, request).thenAccept(reply -> {});
  }

  @Override
  public CompletableFuture<PositionMode> positionMode(CallContext context, Instrument instrument) {
    return settings
        .get(context, instrument.symbol(), Duration.ZERO)
        .thenApply(setting ->
            required(
                Reported.named(PositionMode.class, setting.positionMode()),
                "a known position mode"));
  }

  @Override
  public CompletableFuture<Void> setPositionMode(
      CallContext context, Instrument instrument, PositionMode mode) {
    SetPositionModeRequest request =
        SetPositionModeRequest.builder()
            .symbol(instrument.symbol())
            .positionMode(Reported.named(AcePositionMode.values(), mode))
            .build();
    return session.send(context, request).thenAccept(reply -> {});
  }
}
