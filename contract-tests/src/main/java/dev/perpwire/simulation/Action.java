package dev.perpwire.simulation;

import dev.perpwire.Balance;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Replacement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the bot can ask of the client. Each has its blocking form and its future. */
sealed interface Action {
  Object call(Exchange exchange);

  CompletableFuture<?> start(Exchange exchange);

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

  /** Without a symbol, on every contract. */
  record CancelAll(@Nullable String symbol) implements Action {
    boolean covers(String contract) {
      return symbol == null || symbol.equals(contract);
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

  record ReadPositions() implements Action {
    @Override
    public List<Position> call(Exchange exchange) {
      return exchange.account().positions();
    }

    @Override
    public CompletableFuture<?> start(Exchange exchange) {
      return exchange.account().positionsAsync();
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
