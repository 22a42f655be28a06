package dev.perpwire.exchange;

import dev.perpwire.Account;
import dev.perpwire.Exchange;
import dev.perpwire.Market;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Orders;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.internal.call.Timer;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.testing.Sandboxes;
import dev.perpwire.testing.UtcClock;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** An exchange on a sandbox of its own, with a clock that moves only when it is told to. */
final class Desk implements AutoCloseable {
  static final Instant START = Instant.parse("2026-01-15T12:00:30Z");

  final Sandbox sandbox;
  final Exchange exchange;
  final Market market;
  final Orders orders;
  final Account account;
  final String symbol;
  private final Venue venue;
  private final ManualClock clock = new ManualClock();
  private final Map<String, Fault> standing = new ConcurrentHashMap<>();

  Desk(Venue venue) {
    this(venue, builder -> builder);
  }

  Desk(Venue venue, UnaryOperator<Sandbox.Builder> options) {
    this.venue = venue;
    sandbox = options.apply(Sandboxes.roomy(venue).clock(clock)).start();
    sandbox.faults(request -> Optional.ofNullable(standing.get(request.operationId())));
    exchange = newExchange();
    market = exchange.market();
    orders = exchange.orders();
    account = exchange.account();
    symbol = sandbox.symbol();
  }

  static BigDecimal dec(String text) {
    return new BigDecimal(text);
  }

  /** Another client of the same account, of which the first knows nothing. */
  Exchange newExchange() {
    return Sandboxes.exchange(venue, sandbox).clock(clock).build();
  }

  void pass(Duration time) {
    clock.passed.addAndGet(time.toNanos());
  }

  /** So many thousandths of a bitcoin, in the venue's unit. */
  BigDecimal lots(int count) {
    return market.instrument(symbol).stepSize().multiply(BigDecimal.valueOf(count));
  }

  OrderRequest.Builder limit(Side side, int lots, String price) {
    return OrderRequest.limit(symbol, side, lots(lots), dec(price)).leverage(BigDecimal.TEN);
  }

  /** A buy that rests. */
  OrderRequest.Builder bid() {
    return limit(Side.BUY, 10, "64000");
  }

  OrderRequest.Builder atMarket(Side side, int lots) {
    return OrderRequest.market(symbol, side, lots(lots)).leverage(BigDecimal.TEN);
  }

  OrderRequest.Builder stop() {
    return OrderRequest.stopLimit(symbol, Side.BUY, lots(10), dec("66100"), dec("66000"))
        .leverage(BigDecimal.TEN);
  }

  /** Places an order a second after the last one. */
  Order place(OrderRequest.Builder request) {
    pass(Duration.ofSeconds(1));
    return orders.place(request.build());
  }

  Order reread(Order order) {
    return orders.get(order.symbol(), order.id());
  }

  /** Strikes every call of an operation from now on. */
  void always(String operationId, Fault fault) {
    standing.put(operationId, fault);
  }

  /** Answers the next call of an operation with this body. */
  void answer(String operationId, String body) {
    sandbox.inject(operationId, Fault.reply(200, body));
  }

  List<ReceivedRequest> requests(String operationIdStart) {
    return sandbox.requests().stream()
        .filter(request -> request.operationId().startsWith(operationIdStart))
        .toList();
  }

  List<ReceivedRequest> writes() {
    return sandbox.requests().stream().filter(request -> !request.method().equals("GET")).toList();
  }

  List<SandboxOrder> stillOpen() {
    return sandbox.orders().stream()
        .filter(order -> order.state() == SandboxOrder.State.OPEN)
        .toList();
  }

  @Override
  public void close() {
    exchange.close();
    sandbox.close();
  }

  /** Pauses are real, so that one which stands for a time-out cannot end early. */
  private static final class ManualClock extends UtcClock implements Timer {
    private final AtomicLong passed = new AtomicLong();

    @Override
    public Instant instant() {
      return START.plusNanos(passed.get());
    }

    @Override
    public long nanoTime() {
      return passed.get();
    }

    @Override
    public CompletableFuture<Void> after(Duration delay) {
      return new CompletableFuture<Void>()
          .completeOnTimeout(null, delay.toNanos(), TimeUnit.NANOSECONDS);
    }
  }
}
