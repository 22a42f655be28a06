package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.CallListener;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Orders;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.internal.platform.PlatformFactory;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxVenue;
import dev.perpwire.sandbox.VirtualSandbox;
import dev.perpwire.testing.Sandboxes;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import dev.perpwire.virtual.VirtualTime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** A sandbox and an exchange on one thread and virtual time. */
final class Rig implements AutoCloseable {
  static final BigDecimal PRICE = new BigDecimal("60000");

  /** Seven seconds into a minute, so that aligned windows can be told from sliding ones. */
  static final Instant START = Instant.parse("2026-01-05T10:00:07Z");

  /** How much of the machine is real. */
  enum Real {
    NOTHING,
    SOCKETS,
    SOCKETS_THREADS_AND_TIME
  }

  final Venue venue;
  final VirtualTime time = new VirtualTime(START, Duration.ofDays(365));
  final VirtualProcess process = new VirtualProcess(time);
  final Collection<CallListener.Event> events = new ConcurrentLinkedQueue<>();
  final Sandbox sandbox;
  final Exchange exchange;
  final Orders orders;
  final String symbol;
  private final Real real;
  private final PlatformFactory platform;

  Rig(Venue venue) {
    this(venue, client -> client);
  }

  Rig(Venue venue, UnaryOperator<ClientBuilder<Exchange>> options) {
    this(venue, Sandboxes.roomy(venue), options);
  }

  Rig(Venue venue, Sandbox.Builder server, UnaryOperator<ClientBuilder<Exchange>> options) {
    this(venue, Real.NOTHING, server, options);
  }

  Rig(Venue venue, Real real, UnaryOperator<ClientBuilder<Exchange>> options) {
    this(venue, real, Sandboxes.roomy(venue), options);
  }

  private Rig(
      Venue venue,
      Real real,
      Sandbox.Builder server,
      UnaryOperator<ClientBuilder<Exchange>> options) {
    this.venue = venue;
    this.real = real;
    if (real == Real.NOTHING) {
      VirtualSandbox virtual = Sandboxes.virtual(server, time);
      sandbox = virtual.sandbox();
      platform = VirtualPlatform.over(virtual::answer, process, SystemPlatform.RANDOM);
    } else if (real == Real.SOCKETS) {
      sandbox = server.clock(time.clock()).start();
      platform = VirtualPlatform.overOkHttp(process);
    } else {
      sandbox = server.start();
      platform = SystemPlatform::open;
    }
    symbol = sandbox.symbol();
    exchange = options.apply(client()).build();
    orders = exchange.orders();
  }

  /** A client with default settings against the venue's own rate limits. */
  static Rig limited(Venue venue) {
    return new Rig(
        venue,
        Sandbox.builder(SandboxVenue.valueOf(venue.name())),
        client -> client.rateBudget(RateBudget.ofVenue()));
  }

  ClientBuilder<Exchange> client() {
    return Sandboxes.exchange(venue, sandbox).platform(platform).listener(events::add);
  }

  boolean isEdgex() {
    return venue == Venue.EDGEX_V1 || venue == Venue.EDGEX_V2;
  }

  String placement() {
    return venue == Venue.ACE ? "placeOrderV2" : "placeOrder";
  }

  String cancellation() {
    return isEdgex() ? "cancelOrders" : "cancelOrder";
  }

  String lookUp() {
    return isEdgex() ? "getOrdersByClientId" : "getOrder";
  }

  String positions() {
    return isEdgex() ? "getAccountAsset" : "listPositions";
  }

  String balances() {
    return isEdgex() ? "getAccountAsset" : "getBalances";
  }

  Fault clockRefusal() {
    return isEdgex()
        ? Fault.reply(401, "{\"code\":\"INVALID_TIMESTAMP\"}")
        : Fault.reply(400, "{\"code\":-1021,\"msg\":\"late\"}");
  }

  BigDecimal lots(int count) {
    return BigDecimal.valueOf(count, isEdgex() ? 3 : 0);
  }

  OrderRequest.Builder limit() {
    return limit(1, PRICE);
  }

  OrderRequest.Builder limit(int lots, BigDecimal price) {
    return levered(OrderRequest.limit(symbol, Side.BUY, lots(lots), price));
  }

  OrderRequest.Builder market(Side side) {
    return market(side, 1);
  }

  OrderRequest.Builder market(Side side, int lots) {
    return levered(OrderRequest.market(symbol, side, lots(lots)));
  }

  /** A closing sell that rests, and so ties up some of a long. */
  OrderRequest.Builder takeProfit() {
    return OrderRequest.limit(symbol, Side.SELL, lots(1), new BigDecimal("71000")).reduceOnly(true);
  }

  OrderRequest.Builder stopLoss(int lots) {
    BigDecimal trigger = new BigDecimal("63000");
    return OrderRequest.stopLimit(symbol, Side.SELL, lots(lots), trigger, trigger).reduceOnly(true);
  }

  String ether() {
    return symbol.replace("BTC", "ETH");
  }

  OrderRequest.Builder limitOnEther() {
    return levered(OrderRequest.limit(ether(), Side.BUY, lots(10), new BigDecimal("3000")));
  }

  List<SandboxOrder> stillOpen() {
    return sandbox.orders().stream().filter(it -> it.state() == SandboxOrder.State.OPEN).toList();
  }

  OrderRequest.Builder stop() {
    BigDecimal trigger = new BigDecimal("70000");
    return levered(OrderRequest.stopLimit(symbol, Side.BUY, lots(1), trigger, trigger));
  }

  /** BHEX has no leverage setting to fall back on. */
  OrderRequest.Builder levered(OrderRequest.Builder order) {
    return venue == Venue.BHEX ? order.leverage(BigDecimal.TEN) : order;
  }

  Order place() {
    return orders.place(limit().build());
  }

  void buy(int lots) {
    orders.place(market(Side.BUY, lots).build());
  }

  List<ReceivedRequest> arrivals(String operationId) {
    return sandbox.requests().stream().filter(it -> it.operationId().equals(operationId)).toList();
  }

  void always(String operationId, Fault fault) {
    sandbox.faults(it -> Optional.of(fault).filter(any -> it.operationId().equals(operationId)));
  }

  /** The value of a future, or its failure as a blocking call would throw it. */
  <T> T join(CompletableFuture<T> future) {
    try {
      return real == Real.SOCKETS_THREADS_AND_TIME ? future.join() : process.join(future);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Waits for another thread to get somewhere. The limit only keeps a failure from hanging. */
  static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Override
  public void close() {
    exchange.close();
    sandbox.close();
  }
}
