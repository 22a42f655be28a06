package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Closes one position over as many rounds as it takes. Each order is reduce-only and sized from the
 * latest reading, so that even one of unknown outcome that lands late cannot reverse the position.
 */
final class PositionCloser {
  private static final int MAX_FRUITLESS = 5;

  private final Adapter adapter;
  private final List<Order> orders = new ArrayList<>();
  private @Nullable PerpwireException failure;
  private BigDecimal lastQuantity = BigDecimal.ZERO;

  /** The position has yet to show what our last order did. */
  private boolean awaitingPositionUpdate;

  private int fruitlessRounds;

  PositionCloser(Adapter adapter) {
    this.adapter = adapter;
  }

  /** The orders that the venue took, as last seen. */
  List<Order> orders() {
    return orders;
  }

  /** Why the last round did not close it, if that is known. */
  Optional<PerpwireException> failure() {
    return Optional.ofNullable(failure);
  }

  boolean isGivenUp() {
    return fruitlessRounds >= MAX_FRUITLESS;
  }

  /** Takes a reading's word for the size. Any change, to nothing too, starts the count afresh. */
  void noteQuantity(BigDecimal quantity) {
    if (quantity.compareTo(lastQuantity) != 0) {
      lastQuantity = quantity;
      fruitlessRounds = 0;
      awaitingPositionUpdate = false;
    }
  }

  /** Never fails. With {@code mayBeTiedUp}, a refusal is not held against the position. */
  CompletableFuture<Void> close(CallContext context, Position position, boolean mayBeTiedUp) {

    if (awaitingPositionUpdate) {
      fruitlessRounds++;
      if (fruitlessRounds >= MAX_FRUITLESS - 1) {
        awaitingPositionUpdate = false; // One more order, in case the position will never show it.
      }
      return Futures.done();
    }
    failure = null;
    int before = orders.size();
    Listing<?> listing = adapter.listing();
    CompletableFuture<Void> sent =
        listing
            .learn(context.withRank(Rank.CLOSE), List.of(position.symbol()))
            .thenCompose(done -> send(context, listing.used(position.symbol()), position));
    return Failures.either(sent, done -> {}, cause -> failure = cause)
        .thenCompose(done -> awaitEnds(context.withRank(Rank.CLOSE), before))
        .thenRun(
            () -> {
              // An order is "unavailable" only if the venue has suspended trading.
              boolean mayPass =
                  failure != null
                      && Failures.mayPass(failure)
                      && !(failure instanceof UnavailableException && failure.code().isPresent());
              fruitlessRounds += mayPass || mayBeTiedUp ? 0 : 1;
            });
  }

  private CompletableFuture<Void> send(
      CallContext context, Instrument instrument, Position position) {
    BigDecimal least = instrument.minQuantity().orElse(BigDecimal.ZERO);
    Function<BigDecimal, CompletableFuture<?>> place =
        quantity ->
            new OrderPlacer(adapter)
                .close(context, instrument, position, quantity)
                .thenAccept(orders::add);
    if (position.quantity().compareTo(least) >= 0) {
      return Futures.forEach(parts(position.quantity(), instrument), place);
    }
    // A venue either takes a remainder as it is, or cuts a reduce-only order down to it.
    return Futures.catching(
        place.apply(position.quantity()).thenAccept(placed -> {}),
        InvalidOrderException.class,
        tooSmall -> place.apply(OrderRules.leastQuantity(instrument)).thenAccept(placed -> {}));
  }

  /** Parts of at most the largest market order, none of which is left under the minimum. */
  static List<BigDecimal> parts(BigDecimal quantity, Instrument instrument) {
    Optional<BigDecimal> most =
        Stream.of(instrument.maxQuantity(), instrument.maxMarketQuantity())
            .flatMap(Optional::stream)
            .min(Comparator.naturalOrder())
            .map(max -> instrument.roundQuantity(max, RoundingMode.FLOOR))
            .filter(max -> max.signum() > 0);
    List<BigDecimal> parts = new ArrayList<>();
    BigDecimal left = quantity;
    while (most.isPresent() && left.compareTo(most.get()) > 0) {
      BigDecimal leavingTheMinimum = left.subtract(OrderRules.leastQuantity(instrument));
      BigDecimal part =
          leavingTheMinimum.signum() > 0 ? most.get().min(leavingTheMinimum) : most.get();
      parts.add(part);
      left = left.subtract(part);
    }
    parts.add(left);
    return parts;
  }

  /** Another order is sized only once these can trade no more, or have had their time. */
  private CompletableFuture<Void> awaitEnds(CallContext context, int from) {
    Polling polling = new Polling(context, adapter.session().resolveTimeout());
    return Futures.forEach(
        IntStream.range(from, orders.size()).boxed().toList(),
        index -> Futures.repeat(() -> stillTrades(context, index, polling)));
  }

  private CompletableFuture<Boolean> stillTrades(CallContext context, int index, Polling polling) {
    Order sent = orders.get(index);
    CompletableFuture<Order> latest =
        sent.status().isFinal()
            ? completedFuture(sent)
            : adapter
                .orders()
                .get(
                    context.withDeadlineNoRetry(Duration.ofSeconds(5)),
                    adapter.listing().used(sent.symbol()),
                    OrderKey.id(sent.id()));
    return Failures.either(latest, seen -> orders.set(index, seen), unseen -> {})
        .thenCompose(
            done -> {
              Order order = orders.get(index);
              if (order.status().isFinal()) {
                adapter.session().ownOrders().seen(order);
                awaitingPositionUpdate |= order.status() == OrderStatus.FILLED;
                return completedFuture(false);
              }
              // With no budget for the look-up, the next reading of the positions has to do.
              return isRateLimited(latest) ? completedFuture(false) : polling.pause();
            });
  }

  private static boolean isRateLimited(CompletableFuture<?> ended) {
    return Futures.resultOf(
        ended.handle(
            (value, cause) ->
                cause != null && Futures.unwrap(cause) instanceof RateLimitException));
  }
}
