package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import dev.perpwire.Instrument;
import dev.perpwire.Side;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.EdgexTimeInForce;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.edgex.model.PlacedOrder;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.edgex.model.TriggerLeg;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.ClientOrderIds;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.session.TermComparison;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.Amounts;
import dev.perpwire.internal.value.Refusals;
import dev.perpwire.wire.OpenEnum;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Completes and signs an order, sends it once, and settles an open outcome by looking. */
final class EdgexPlacement {
  private static final Set<EdgexOrderType> MARKET_TYPES =
      Set.of(EdgexOrderType.MARKET, EdgexOrderType.STOP_MARKET, EdgexOrderType.TAKE_PROFIT_MARKET);
  private static final Set<EdgexOrderType> UNCONDITIONAL_TYPES =
      Set.of(EdgexOrderType.LIMIT, EdgexOrderType.MARKET);

  /** An order that is complete, the price that it has signed, and the fields of its signature. */
  record Signed(
      ListedContract contract, BigDecimal price, PlaceOrderRequest order, JsonObject derived) {}

  private final Session session;
  private final Listing<ListedContract> listing;
  private final OrderFinder finder;
  private final SharedSearch lostOrders;
  private final Duration defaultLifetime;
  private final L2Fields l2Fields;
  private final boolean hasOwnSigner;

  EdgexPlacement(
      Session session, Listing<ListedContract> listing, OrderFinder finder, EdgexKeys keys) {
    this.session = session;
    this.listing = listing;
    this.finder = finder;
    lostOrders = new SharedSearch(finder);
    hasOwnSigner = keys.hasOwnSigner();
    L2Signer signer = keys.l2Signer();
    defaultLifetime = signer.defaultLifetime();
    l2Fields = new L2Fields(signer, keys.accountId, session.redactor());
  }

  /** A typed client's order. */
  CompletableFuture<PlacedOrder> place(CallContext caller, PlaceOrderRequest given) {
    String id = session.placements().clientOrderId(given.clientOrderId());
    PlaceOrderRequest order = given.toBuilder().clientOrderId(id).build();
    return session
        .placements()
        .admit(
            caller,
            OrderIntent.of(given.contractId(), id, forValuing(given)),
            () -> check(given),
            context ->
                prepare(context, order)
                    .thenCompose(signed -> listing.rereadingIfRefused(send(context, signed))),
            PlacedOrder::orderId);
  }

  private static void check(PlaceOrderRequest given) {
    boolean conditional = nonZero(given.triggerPrice()).isPresent();
    if (given.type().isKnown() && UNCONDITIONAL_TYPES.contains(given.type()) == conditional) {
      throw Refusals.invalidOrder(
          "A %s order %s triggerPrice", given.type(), conditional ? "takes no" : "needs a");
    }
    checkClientOrderId(given.clientOrderId());
  }

  /** A position's own stop-loss or take-profit only reduces, whatever its flag says. */
  private static boolean onlyReduces(PlaceOrderRequest order) {
    return Boolean.TRUE.equals(order.reduceOnly())
        || (Boolean.TRUE.equals(order.isPositionTpsl())
            && nonZero(order.triggerPrice()).isPresent());
  }

  private static OrderTerms forValuing(PlaceOrderRequest order) {
    OrderTerms.Direction direction =
        order.type().value().startsWith("TAKE_PROFIT")
            ? OrderTerms.Direction.TAKE_PROFIT
            : OrderTerms.Direction.STOP;
    return new OrderTerms(
        Reported.named(Side.class, order.side()),
        order.size(),
        MARKET_TYPES.contains(order.type()) ? null : nonZero(order.price()).orElse(null),
        nonZero(order.triggerPrice()).map(it -> new OrderTerms.Trigger(it, direction)).orElse(null),
        onlyReduces(order),
        order.type().isKnown() ? OrderTerms.whyUnvalued(order) : "its type is not known",
        null);
  }

  /**
   * Reads what an admitted order needs and signs it, as a user's own signer may be slow or fail.
   */
  CompletableFuture<Signed> prepare(CallContext context, PlaceOrderRequest order) {
    return contract(context, order)
        .thenCompose(contract ->
            session
                .readyToSign(context)
                .thenCompose(ready -> priceToSign(context, contract, order))
                .thenCompose(price -> signed(context, contract, order, price)));
  }

  /** The same contract and price with other terms, without a reading. */
  CompletableFuture<Signed> signAnew(CallContext context, Signed before, PlaceOrderRequest order) {
    return signed(context, before.contract(), order, before.price());
  }

  /** A delisted contract can be closed on the terms that it last had. */
  private CompletableFuture<ListedContract> contract(CallContext context, PlaceOrderRequest order) {
    ListedContract known =
        Boolean.TRUE.equals(order.reduceOnly()) ? listing.peek(order.contractId()) : null;
    return known != null ? completedFuture(known) : listing.find(context, order.contractId());
  }

  private CompletableFuture<Signed> signed(
      CallContext context, ListedContract contract, PlaceOrderRequest given, BigDecimal price) {
    PlaceOrderRequest order = complete(contract, given);
    Supplier<Signed> sign = () -> new Signed(contract, price, order, sign(contract, order, price));
    return hasOwnSigner ? context.onOwnThread(sign) : completedFuture(sign.get());
  }

  private CompletableFuture<BigDecimal> priceToSign(
      CallContext context, ListedContract contract, PlaceOrderRequest order) {
    Optional<BigDecimal> given = nonZero(order.price());
    if (given.isPresent()) {
      return completedFuture(given.get());
    }
    if (!MARKET_TYPES.contains(order.type())) {
      throw Refusals.invalidOrder("A %s order needs a price", order.type());
    }
    BigDecimal trigger = requireNonNullElse(order.triggerPrice(), BigDecimal.ZERO);
    if (!order.side().equals(EdgexSide.BUY)) {
      return completedFuture(worstPrice(contract, order.side(), trigger));
    }
    return new OraclePrice(session, contract.instrument().id())
        .read(context, Boolean.TRUE.equals(order.reduceOnly()))
        .thenApply(oracle -> worstPrice(contract, EdgexSide.BUY, oracle.max(trigger)));
  }

  /** As wide as the vendor's SDKs sign it; the venue's own price band is what limits the fill. */
  private static BigDecimal worstPrice(ListedContract contract, EdgexSide side, BigDecimal around) {
    Instrument instrument = contract.instrument();
    return side.equals(EdgexSide.BUY)
        ? instrument.roundPrice(around.multiply(BigDecimal.TEN), RoundingMode.CEILING)
        : instrument.tickSize();
  }

  private PlaceOrderRequest complete(ListedContract contract, PlaceOrderRequest given) {
    boolean market = MARKET_TYPES.contains(given.type());
    boolean conditional = nonZero(given.triggerPrice()).isPresent();
    long expireTime =
        requireNonNullElse(
            given.expireTime(), session.clock().millis() + defaultLifetime.toMillis());
    return given.toBuilder()
        .contractId(contract.instrument().id())
        .price(market ? BigDecimal.ZERO : given.price())
        .timeInForce(
            requireNonNullElse(
                given.timeInForce(),
                market ? EdgexTimeInForce.IMMEDIATE_OR_CANCEL : EdgexTimeInForce.GOOD_TIL_CANCEL))
        .triggerPrice(conditional ? given.triggerPrice() : null)
        .triggerPriceType(
            conditional ? requireNonNullElse(given.triggerPriceType(), PriceType.LAST_PRICE) : null)
        .reduceOnly(requireNonNullElse(given.reduceOnly(), false))
        .isPositionTpsl(requireNonNullElse(given.isPositionTpsl(), false))
        .expireTime(expireTime)
        .openTp(complete(given.openTp(), given, expireTime))
        .openSl(complete(given.openSl(), given, expireTime))
        .build();
  }

  private @Nullable TriggerLeg complete(
      @Nullable TriggerLeg leg, PlaceOrderRequest parent, long expireTime) {
    if (leg == null) {
      return null;
    }
    EdgexSide closing = parent.side().equals(EdgexSide.BUY) ? EdgexSide.SELL : EdgexSide.BUY;
    return leg.toBuilder()
        .triggerPrice(Amounts.positive(leg.triggerPrice(), "A leg's triggerPrice"))
        .triggerPriceType(requireNonNullElse(leg.triggerPriceType(), PriceType.LAST_PRICE))
        .side(requireNonNullElse(leg.side(), closing))
        .price(requireNonNullElse(leg.price(), BigDecimal.ZERO))
        .size(requireNonNullElse(leg.size(), parent.size()))
        .clientOrderId(clientOrderId(leg))
        .expireTime(requireNonNullElse(leg.expireTime(), expireTime))
        .build();
  }

  static void checkClientOrderId(@Nullable String chosen) {
    if (chosen != null && chosen.contains(",")) {
      throw Refusals.invalidOrder(
          "An edgeX order with a comma in its client id cannot be looked up");
    }
  }

  private String clientOrderId(TriggerLeg leg) {
    String id = session.placements().clientOrderId(leg.clientOrderId());
    ClientOrderIds.check(id);
    checkClientOrderId(id);
    return id;
  }

  private JsonObject sign(
      ListedContract contract, PlaceOrderRequest order, BigDecimal signedPrice) {
    String id = requireNonNull(order.clientOrderId());
    JsonObject derived =
        l2Fields.of(
            contract,
            new L2Fields.Signed(
                order.side(), order.size(), signedPrice, id, requireNonNull(order.expireTime())));
    attach(derived, "openTp", "isSetOpenTp", contract, order.openTp());
    attach(derived, "openSl", "isSetOpenSl", contract, order.openSl());
    return derived;
  }

  CompletableFuture<PlacedOrder> send(CallContext context, Signed signed) {
    PlaceOrderRequest order = signed.order();
    String id = requireNonNull(order.clientOrderId());
    OrderKey key = OrderKey.clientId(id);
    OrderFinder.Scope scope = finder.recent(order.contractId(), Duration.ZERO);
    Placements.Search<EdgexOrder, PlacedOrder> search =
        new Placements.Search<>(
            id,
            bounded ->
                lostOrders
                    .find(bounded, List.of(key), scope)
                    .thenApply(found ->
                        found
                            .get(key)
                            .map(it -> identify(order, it))
                            .orElse(LookupResult.notFound())),
            EdgexOrder.class,
            pushed -> identify(order, pushed),
            PlacedOrder::orderId);
    return session.placements().sendOnce(context, order, signed.derived(), search);
  }

  /** Signs a leg as an order of its own. Real orders confirm this for V1 only. */
  private void attach(
      JsonObject derived,
      String name,
      String flag,
      ListedContract contract,
      @Nullable TriggerLeg leg) {
    derived.addProperty(flag, leg != null);
    if (leg != null) {
      EdgexSide side = requireNonNull(leg.side());
      L2Fields.Signed terms =
          new L2Fields.Signed(
              side,
              requireNonNull(leg.size()),
              nonZero(leg.price()).orElseGet(() -> worstPrice(contract, side, leg.triggerPrice())),
              requireNonNull(leg.clientOrderId()),
              requireNonNull(leg.expireTime()));
      derived.add(name, l2Fields.of(contract, terms));
    }
  }

  private static LookupResult<PlacedOrder> identify(PlaceOrderRequest sent, EdgexOrder found) {
    TermComparison terms =
        new TermComparison()
            .same("contract", sent.contractId(), found.contractId())
            .same("side", sent.side().value(), stated(found.side()))
            .same("type", sent.type().value(), stated(found.type()))
            .sameAmount("size", sent.size(), found.size())
            .sameAmount("price", sent.price(), found.price())
            .sameAmount("trigger price", sent.triggerPrice(), found.triggerPrice())
            .sameAmount(
                "stop-loss",
                trigger(sent.openSl()).orElse(null),
                EdgexOrders.exitTrigger(found.isSetOpenSl(), found.openSl()).orElse(null))
            .sameAmount(
                "take-profit",
                trigger(sent.openTp()).orElse(null),
                EdgexOrders.exitTrigger(found.isSetOpenTp(), found.openTp()).orElse(null));
    if (!Boolean.TRUE.equals(sent.isPositionTpsl())) { // Those only reduce, whatever was sent.
      terms.same("reduce-only flag", sent.reduceOnly(), found.reduceOnly());
    }
    if (!MARKET_TYPES.contains(sent.type())) {
      terms.same("time in force", stated(sent.timeInForce()), stated(found.timeInForce()));
    }
    return LookupResult.ofPlacement(
        PlacedOrder.builder().orderId(found.id()).build(), found.id(), terms);
  }

  static Optional<BigDecimal> trigger(@Nullable TriggerLeg leg) {
    return Optional.ofNullable(leg).map(TriggerLeg::triggerPrice);
  }

  /** Null for edgeX's own {@code UNKNOWN_...} and {@code UNRECOGNIZED}, which state nothing. */
  private static @Nullable String stated(@Nullable OpenEnum value) {
    return value == null || !value.isKnown() || value.value().startsWith("UN")
        ? null
        : value.value();
  }
}
