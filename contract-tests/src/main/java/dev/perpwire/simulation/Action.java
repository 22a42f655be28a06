package dev.perpwire.simulation;

import dev.perpwire.Balance;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Replacement;
import dev.perpwire.RequoteResult;
import dev.perpwire.Venue;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.edgex.model.PlacedOrder;
import dev.perpwire.edgex.model.TriggerLeg;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the bot can ask of the client. Each has its blocking form and its future. */
sealed interface Action {
  Object call(Exchange exchange);

  CompletableFuture<?> start(Exchange exchange);

  default Optional<OrderRequest> toPlace() {
    if (this instanceof Replace replace) {
      return Optional.of(replace.order());
    }
    if (this instanceof PlaceWithExit entry) {
      return Optional.of(entry.order());
    }
    return this instanceof Place place ? Optional.of(place.order()) : Optional.empty();
  }

  /** Whether the bot thereby asks for this order to go. */
  default boolean cancels(dev.perpwire.sandbox.internal.engine.Order order) {
    return (this instanceof Cancel cancel && Ledger.isSame(cancel.order(), order))
        || (this instanceof CancelEach each
            && each.orders().stream().anyMatch(it -> Ledger.isSame(it, order)))
        || (this instanceof CancelAll all && all.covers(order));
  }

  default boolean mayCancel(dev.perpwire.sandbox.internal.engine.Order order) {
    return cancels(order)
        || this instanceof Flatten
        || this instanceof ClosePosition
        || (this instanceof Requote requote && requote.isGiven(order))
        || (this instanceof Replace replace && Ledger.isSame(replace.old(), order));
  }

  record Place(OrderRequest order) implements Action {
    @Override
    public Order call(Exchange exchange) {
      return exchange.orders().place(order);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().placeAsync(order);
    }
  }

  /** A limit order with a stop-loss attached, through edgeX's typed client. */
  record PlaceWithExit(OrderRequest order, BigDecimal stopLoss) implements Action {
    @Override
    public PlacedOrder call(Exchange exchange) {
      return exchange.venue() == Venue.EDGEX_V1
          ? exchange.client(EdgexV1Client.class).orders().place(request())
          : exchange.client(EdgexV2Client.class).orders().place(request());
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.venue() == Venue.EDGEX_V1
          ? exchange.client(EdgexV1Client.class).orders().placeAsync(request())
          : exchange.client(EdgexV2Client.class).orders().placeAsync(request());
    }

    private PlaceOrderRequest request() {
      return PlaceOrderRequest.builder()
          .contractId(order.symbol())
          .side(EdgexSide.of(order.side().name()))
          .type(EdgexOrderType.LIMIT)
          .size(order.quantity())
          .price(order.price().orElseThrow())
          .clientOrderId(order.clientOrderId().orElseThrow())
          .openSl(TriggerLeg.builder().triggerPrice(stopLoss).build())
          .build();
    }
  }

  record Replace(Order old, OrderRequest order) implements Action {
    @Override
    public Replacement call(Exchange exchange) {
      return exchange.orders().replace(old, order);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().replaceAsync(old, order);
    }
  }

  /** Each wanted order is also judged as a call of its own: see {@link Call#parts}. */
  record Requote(List<Order> old, List<OrderRequest> wanted) implements Action {
    boolean isGiven(dev.perpwire.sandbox.internal.engine.Order order) {
      return !order.terms().isStop() && old.stream().anyMatch(it -> Ledger.isSame(it, order));
    }

    @Override
    public RequoteResult call(Exchange exchange) {
      return exchange.orders().requote(old, wanted);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().requoteAsync(old, wanted);
    }
  }

  record Cancel(Order order) implements Action {
    @Override
    public Order call(Exchange exchange) {
      return exchange.orders().cancel(order);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().cancelAsync(order);
    }
  }

  record CancelEach(List<Order> orders) implements Action {
    @Override
    public CancelAllResult call(Exchange exchange) {
      return exchange.orders().cancelEach(orders);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().cancelEachAsync(orders);
    }
  }

  /** A cancel of all the orders of some kind, whoever placed them. */
  sealed interface CancelAll extends Action {
    boolean covers(dev.perpwire.sandbox.internal.engine.Order order);
  }

  record CancelAllButStops() implements CancelAll {
    @Override
    public boolean covers(dev.perpwire.sandbox.internal.engine.Order order) {
      return !(order.terms().isStop() && order.terms().effect().reducesOnly());
    }

    @Override
    public CancelAllResult call(Exchange exchange) {
      return exchange.orders().cancelAllButProtectiveStops();
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().cancelAllButProtectiveStopsAsync();
    }
  }

  /** Without a symbol, on every contract. */
  record CancelAllOn(@Nullable String symbol) implements CancelAll {
    @Override
    public boolean covers(dev.perpwire.sandbox.internal.engine.Order order) {
      return symbol == null || Names.first(symbol).equals(order.contract().name());
    }

    @Override
    public CancelAllResult call(Exchange exchange) {
      return symbol == null ? exchange.orders().cancelAll() : exchange.orders().cancelAll(symbol);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return symbol == null
          ? exchange.orders().cancelAllAsync()
          : exchange.orders().cancelAllAsync(symbol);
    }
  }

  record ClosePosition(Position position) implements Action {
    @Override
    public FlattenResult call(Exchange exchange) {
      return exchange.account().closePosition(position);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.account().closePositionAsync(position);
    }
  }

  record Flatten(Duration limit) implements Action {
    @Override
    public FlattenResult call(Exchange exchange) {
      return exchange.account().flatten(limit);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.account().flattenAsync(limit);
    }
  }

  record AwaitFinal(Order order, Duration limit) implements Action {
    @Override
    public Order call(Exchange exchange) {
      return exchange.orders().awaitFinal(order, limit);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.orders().awaitFinalAsync(order, limit);
    }
  }

  /** Without a symbol, on every contract. */
  record ReadPositions(@Nullable String symbol) implements Action {
    boolean covers(String contract) {
      return symbol == null || Names.first(symbol).equals(contract);
    }

    @Override
    public List<Position> call(Exchange exchange) {
      return symbol == null ? exchange.account().positions() : exchange.account().positions(symbol);
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return symbol == null
          ? exchange.account().positionsAsync()
          : exchange.account().positionsAsync(symbol);
    }
  }

  record ReadBalances() implements Action {
    @Override
    public List<Balance> call(Exchange exchange) {
      return exchange.account().balances();
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.account().balancesAsync();
    }
  }
}
