package dev.perpwire.cli.internal.doctor;

import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.Orders;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.doctor.Report.Result;
import dev.perpwire.cli.internal.output.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The doctor's one order, from placing it to seeing it gone. Placing and removing wait with {@code
 * join}, which an interrupt cannot cut short.
 */
final class TestOrder {
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final Orders orders;
  private final OrderRequest request;
  private final String clientId;
  private final Duration wait;
  private final Report report;
  private final Guesses guesses;
  private @Nullable Order order;
  private boolean mayBeLeft;

  TestOrder(Orders orders, OrderRequest request, Duration wait, Report report, Guesses guesses) {
    this.orders = orders;
    this.request = request;
    this.wait = wait;
    this.report = report;
    this.guesses = guesses;
    clientId = request.clientOrderId().orElseThrow();
  }

  /** The smallest post-only buy that far under the best bid, if there is a bid. */
  static Optional<OrderRequest> plan(
      Exchange exchange, Instrument contract, BigDecimal percentUnder, String clientId) {
    BigDecimal share = BigDecimal.ONE.subtract(percentUnder.movePointLeft(2));
    Optional<BigDecimal> price =
        exchange.market().orderBook(contract.symbol(), 1).bids().stream()
            .map(bid -> contract.roundPrice(bid.price().multiply(share), RoundingMode.FLOOR))
            .filter(rounded -> rounded.signum() > 0)
            .findFirst();
    if (price.isEmpty()) {
      return Optional.empty();
    }
    OrderRequest.Builder order =
        OrderRequest.limit(
                contract.symbol(), Side.BUY, leastQuantity(contract, price.get()), price.get())
            .timeInForce(TimeInForce.POST_ONLY)
            .clientOrderId(clientId);
    // Only where the venue stores none, since elsewhere it would change the account's setting.
    if (exchange.venue() == Venue.BHEX) {
      order.leverage(BigDecimal.ONE);
    }
    return Optional.of(order.build());
  }

  private static BigDecimal leastQuantity(Instrument contract, BigDecimal price) {
    BigDecimal least = contract.minQuantity().orElse(BigDecimal.ZERO).max(contract.stepSize());
    if (contract.minNotional().isPresent()) {
      // The minimum is in the margin asset, which on an inverse contract is the base asset.
      BigDecimal value =
          contract
              .minNotional()
              .get()
              .multiply(contract.inverse().orElse(false) ? price : BigDecimal.ONE);
      least =
          least.max(value.divide(contract.valueOf(BigDecimal.ONE, price), MathContext.DECIMAL64));
    }
    return contract.roundQuantity(least, RoundingMode.CEILING);
  }

  boolean mayBeLeft() {
    return mayBeLeft;
  }

  Optional<Order> place() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    mayBeLeft = true;
    try {
      order = join(orders.placeAsync(request));
      report.add("trade permission", Result.OK, "a post-only order was accepted", "");
      guesses.observe(Guess.FEE_CAP, true);
      return Optional.of(order);
    } catch (PerpwireException e) {
      mayBeLeft = e instanceof OutcomeUnknownException;
      report.fail(
          "trade permission",
          e,
          mayBeLeft ? "No clear answer came. Try again later." : Advice.on(e));
      return Optional.empty();
    }
  }

  void lookUp(String id) throws InterruptedException {
    find("order by id", () -> orders.get(request.symbol(), id));
    find("order by client id", () -> orders.getByClientId(request.symbol(), clientId));
  }

  /** Cancels the order, and then reads until the venue shows it ended. */
  void remove() {
    if (!mayBeLeft) {
      return;
    }
    long deadline = System.nanoTime() + wait.toNanos();
    while (true) {
      try {
        Order found =
            order != null ? order : join(orders.getByClientIdAsync(request.symbol(), clientId));
        order = found;
        conclude(join(orders.awaitFinalAsync(canceled(found), wait)));
        return;
      } catch (PerpwireException e) {
        if (System.nanoTime() - deadline > 0) {
          report.fail(
              "order gone",
              e,
              "The test order may be open. Look for it with 'perpwire orders', and cancel it.");
          return;
        }
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, PAUSE.toMillis(), TimeUnit.MILLISECONDS)
            .join();
      }
    }
  }

  /** A venue may take a moment to show an order that it has accepted. */
  private void find(String name, Supplier<Order> lookUp) throws InterruptedException {
    long deadline = System.nanoTime() + wait.toNanos();
    Supplier<Optional<Order>> patiently =
        () -> {
          try {
            return Optional.of(lookUp.get());
          } catch (OrderNotFoundException e) {
            if (System.nanoTime() - deadline > 0) {
              throw e;
            }
            return Optional.empty();
          }
        };
    Optional<Optional<Order>> found = report.attempt(name, patiently);
    while (found.isPresent() && found.get().isEmpty()) {
      Thread.sleep(PAUSE.toMillis());
      found = report.attempt(name, patiently);
    }
    found.flatMap(seen -> seen).ifPresent(seen -> compare(name, seen));
  }

  private void compare(String name, Order seen) {
    boolean same =
        seen.clientOrderId().equals(request.clientOrderId())
            && seen.side().equals(Optional.of(request.side()))
            && seen.quantity()
                .filter(quantity -> quantity.compareTo(request.quantity()) == 0)
                .isPresent()
            && seen.price()
                .filter(price -> price.compareTo(request.price().orElseThrow()) == 0)
                .isPresent()
            && seen.status() != OrderStatus.UNKNOWN;
    guesses.observeInPart(Guess.PRIVATE_REPLIES, same);
    if (!same) {
      report.add(
          name,
          Result.FAILED,
          "found, but its terms are missing or differ",
          "Run 'perpwire drift', and report both results.");
    } else if (seen.status().isFinal()) {
      report.add(
          name,
          Result.FAILED,
          "found, but it is " + Text.of(seen.status()),
          "The venue ended it at once. Check the margin, and try --distance 3.");
    } else {
      report.add(name, Result.OK, "found, with the terms that were sent", "");
    }
  }

  /** Cancels, and gives a reading that is later than the cancel. */
  private Order canceled(Order found) {
    try {
      join(orders.cancelAsync(found));
    } catch (OrderClosedException ended) {
      // The reading says how.
    }
    return join(orders.getAsync(request.symbol(), found.id()));
  }

  private void conclude(Order last) {
    mayBeLeft = false;
    if (last.status() == OrderStatus.FILLED
        || last.filledQuantity().filter(filled -> filled.signum() > 0).isPresent()) {
      report.add(
          "order gone",
          Result.FAILED,
          "it TRADED before it was cancelled",
          "See 'perpwire positions', and undo it with 'perpwire close'.");
    } else {
      report.add(
          "order gone",
          Result.OK,
          "a reading after the cancel shows it " + Text.of(last.status()),
          "");
    }
  }

  private static <T> T join(CompletableFuture<T> call) {
    try {
      return call.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof PerpwireException failure ? failure : e;
    }
  }
}
