package dev.perpwire.internal.risk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.AuthenticationException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RiskLimitException;
import dev.perpwire.RiskLimitException.Limit;
import dev.perpwire.RiskLimits;
import dev.perpwire.Side;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.OrderGate;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.value.Contracts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The gate before every order of a client that has risk limits. An opening order is valued, held
 * against the band and the limit on one order, and then counted into its contract's {@link
 * Exposure}.
 */
public final class RiskCheck implements OrderGate {
  /** How long a reduce-only limit order waits for the price that its band needs. */
  private static final Duration BRIEFLY = Duration.ofSeconds(1);

  /** The pauses before further readings, for an order that may fit once the count is exact. */
  private static final List<Duration> BEFORE_RECOUNTS =
      List.of(Duration.ZERO, AccountAdapter.LIST_LAG);

  private final Map<String, ContractReader> contracts = new ConcurrentHashMap<>();
  private final Adapter adapter;
  private final RiskLimits limits;

  private RiskCheck(Adapter adapter, RiskLimits limits) {
    this.adapter = adapter;
    this.limits = limits;
  }

  /** Puts the client's limits before its orders, if it has any. */
  public static Adapter guarding(Adapter adapter) {
    Session session = adapter.session();
    RiskLimits limits = session.settings().riskLimits();
    if (!limits.equals(RiskLimits.none())) {
      RiskCheck check = new RiskCheck(adapter, limits);
      session.placements().guardWith(check);
      if (limits.maxPositionValue().isPresent()) {
        session.ownOrders().onReport(order -> check.reader(Contracts.idOf(order)).heard(order));
      }
    }
    return adapter;
  }

  @Override
  public <R> CompletableFuture<R> pass(
      CallContext context,
      OrderIntent intent,
      Supplier<CompletableFuture<R>> send,
      Function<R, @Nullable String> liveId) {
    return read(context, intent).thenCompose(gate -> gate.pass(context, intent, send, liveId));
  }

  @Override
  public CompletableFuture<OrderGate> checkAhead(
      CallContext context, OrderIntent intent, Set<String> leavingOrderIds) {
    return read(context, intent)
        .thenCompose(gate -> gate.checkAhead(context, intent, leavingOrderIds));
  }

  /** Makes the checks that concern this order alone, and gives a gate for the rest. */
  private CompletableFuture<OrderGate> read(CallContext context, OrderIntent intent) {
    if (intent.terms().reduceOnly()) {
      return checkReducing(context, intent).thenApply(_ -> OPEN);
    }
    return checkOpening(context, intent)
        .thenCompose(values ->
            limits.maxPositionValue().isEmpty()
                ? completedFuture(OPEN)
                : refusingIfUnread(
                        Limit.POSITION_VALUE, () -> reader(values.contract().id()).update(context))
                    .thenApply(seenSince -> new PositionCheck(values, seenSince)));
  }

  private CompletableFuture<Valuation> checkOpening(CallContext context, OrderIntent intent) {
    OrderTerms terms = intent.terms();
    Limit first = firstLimit();
    Side side = terms.side();
    if (side == null || terms.whyUnvalued() != null) {
      throw unchecked(
          first, requireNonNullElse(terms.whyUnvalued(), "its side is not known"), null);
    }
    return refusingIfUnread(
        first,
        () ->
            valuation(context, intent)
                .thenApply(values -> {
                  checkBand(terms, side, values);
                  checkValue(terms, side, values);
                  return values;
                }));
  }

  /**
   * Only the band applies, to a plain limit order, and a price that cannot be had stops nothing.
   */
  private CompletableFuture<Void> checkReducing(CallContext context, OrderIntent intent) {
    OrderTerms terms = intent.terms();
    Side side = terms.side();
    if (limits.priceBand().isEmpty()
        || intent.effect() == OrderIntent.Effect.CLOSES_OUT
        || side == null
        || terms.limit() == null
        || terms.trigger() != null) {
      return Futures.done();
    }
    return Futures.attempt(() -> valuation(context.withDeadlineNoRetry(BRIEFLY), intent))
        .handle((values, unread) -> {
          if (unread == null) {
            checkBand(terms, side, values);
          }
          return null;
        });
  }

  private CompletableFuture<Valuation> valuation(CallContext context, OrderIntent intent) {
    return adapter
        .listing()
        .instrument(context, intent.symbol())
        .thenCompose(contract ->
            reader(contract.id())
                .price(context)
                .thenApply(price -> new Valuation(contract, price)));
  }

  private void checkBand(OrderTerms terms, Side side, Valuation values) {
    BigDecimal through = values.market().through(terms, side);
    if (limits.priceBand().filter(band -> through.compareTo(band) > 0).isPresent()) {
      throw past(
          Limit.PRICE_BAND,
          through,
          "its limit of %s lies %s %% through the price of %s, and the band is %s %%"
              .formatted(
                  Valuation.plain(requireNonNull(terms.limit())),
                  Valuation.plain(through.movePointRight(2).setScale(2, RoundingMode.UP)),
                  Valuation.plain(values.market().reference(terms, side)),
                  Valuation.plain(allowed(Limit.PRICE_BAND).movePointRight(2))));
    }
  }

  private void checkValue(OrderTerms terms, Side side, Valuation values) {
    if (limits.maxOrderValue().isEmpty()) {
      return;
    }
    BigDecimal value = values.ofOrder(terms, side, terms.quantity());
    if (value.compareTo(allowed(Limit.ORDER_VALUE)) > 0) {
      throw past(
          Limit.ORDER_VALUE,
          value,
          "at %s, where it would trade, it is worth %s, and one order may be worth %s"
              .formatted(
                  Valuation.plain(values.market().of(terms, side)),
                  values.show(value),
                  values.show(allowed(Limit.ORDER_VALUE))));
    }
  }

  /** {@code counting} takes the time since which every open order has been seen. */
  private CompletableFuture<Void> requireRoom(
      CallContext context,
      Side side,
      Valuation values,
      LongFunction<Exposure.Count> counting,
      long seenSince,
      int recounts) {
    ContractReader reader = reader(values.contract().id());
    BigDecimal limit = allowed(Limit.POSITION_VALUE);
    Exposure.Count count = counting.apply(seenSince);
    if (count.fits(limit)) {
      return Futures.done();
    }
    if (recounts < BEFORE_RECOUNTS.size() && count.mayFitAfterAReading(limit)) {
      return context
          .sleep(BEFORE_RECOUNTS.get(recounts))
          .thenCompose(_ -> reader.updateThoroughly(context))
          .thenCompose(since -> requireRoom(context, side, values, counting, since, recounts + 1));
    }
    throw past(
        Limit.POSITION_VALUE,
        count.total(),
        ("the %s position in %s could come to %s, and may be worth %s. That counts %s held, %s in"
                + " orders that rest or have just filled, %s under way or in doubt, and %s for this order")
            .formatted(
                side == Side.BUY ? "long" : "short",
                values.contract().symbol(),
                values.show(count.total()),
                values.show(limit),
                Valuation.plain(count.held()),
                Valuation.plain(count.orders()),
                Valuation.plain(count.unanswered()),
                Valuation.plain(count.added())));
  }

  private static <R> CompletableFuture<R> following(
      Exposure exposure,
      CountedOrder order,
      Supplier<CompletableFuture<R>> send,
      Function<R, @Nullable String> liveId) {
    return Futures.attempt(send)
        .whenComplete((reply, failure) -> {
          if (failure == null) {
            exposure.accepted(order, liveId.apply(reply));
          } else if (Futures.unwrap(failure) instanceof OutcomeUnknownException) {
            exposure.leftInDoubt(order);
          } else {
            exposure.refused(order);
          }
        });
  }

  /** A failure that the order would have met without limits too is left as it is. */
  private <T> CompletableFuture<T> refusingIfUnread(
      Limit limit, Supplier<CompletableFuture<T>> step) {
    return Futures.catching(
        Futures.attempt(step),
        PerpwireException.class,
        failure -> {
          throw switch (failure) {
            case RiskLimitException _,
                AbortedException _,
                InvalidOrderException _,
                AuthenticationException _ ->
                failure;
            default ->
                unchecked(
                    limit,
                    "a fresh price or position could not be read. " + failure.getMessage(),
                    failure);
          };
        });
  }

  private RiskLimitException past(Limit limit, BigDecimal value, String how) {
    return new RiskLimitException(
        Failure.of("The order was not sent, as it is past a risk limit: " + how),
        limit,
        allowed(limit),
        value);
  }

  private RiskLimitException unchecked(Limit limit, String why, @Nullable PerpwireException cause) {
    String summary = "The order was not sent, as it cannot be held against the risk limits: " + why;
    return new RiskLimitException(
        cause == null ? Failure.of(summary) : Failure.wrapping(summary, cause),
        limit,
        allowed(limit),
        null);
  }

  private Limit firstLimit() {
    return Stream.of(Limit.values())
        .filter(it -> setting(it).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private BigDecimal allowed(Limit limit) {
    return setting(limit).orElseThrow();
  }

  private Optional<BigDecimal> setting(Limit limit) {
    return switch (limit) {
      case ORDER_VALUE -> limits.maxOrderValue();
      case POSITION_VALUE -> limits.maxPositionValue();
      case PRICE_BAND -> limits.priceBand();
    };
  }

  private ContractReader reader(String contractId) {
    return contracts.computeIfAbsent(contractId, id -> new ContractReader(adapter, id));
  }

  /** The limit on the position, for an order whose price and lists have been read. */
  private final class PositionCheck implements OrderGate {
    private final Valuation values;
    private final Exposure exposure;
    private final long seenSince;

    PositionCheck(Valuation values, long seenSince) {
      this.values = values;
      this.seenSince = seenSince;
      exposure = reader(values.contract().id()).exposure;
    }

    @Override
    public <R> CompletableFuture<R> pass(
        CallContext context,
        OrderIntent intent,
        Supplier<CompletableFuture<R>> send,
        Function<R, @Nullable String> liveId) {
      Side side = requireNonNull(intent.terms().side());
      CountedOrder order = new CountedOrder(intent.terms(), intent.clientOrderId());
      BigDecimal limit = allowed(Limit.POSITION_VALUE);
      return require(context, side, since -> exposure.tryToAdd(order, side, values, limit, since))
          .thenCompose(_ -> following(exposure, order, send, liveId));
    }

    @Override
    public CompletableFuture<OrderGate> checkAhead(
        CallContext context, OrderIntent intent, Set<String> leavingOrderIds) {
      Side side = requireNonNull(intent.terms().side());
      CountedOrder order = new CountedOrder(intent.terms(), intent.clientOrderId());
      return require(
              context, side, since -> exposure.count(order, side, values, since, leavingOrderIds))
          .thenApply(_ -> this);
    }

    private CompletableFuture<Void> require(
        CallContext context, Side side, LongFunction<Exposure.Count> counting) {
      return refusingIfUnread(
          Limit.POSITION_VALUE, () -> requireRoom(context, side, values, counting, seenSince, 0));
    }
  }
}
