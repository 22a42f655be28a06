package dev.perpwire.exchange;

import dev.perpwire.Account;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.Market;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Orders;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.VirtualSandbox;
import dev.perpwire.testing.Sandboxes;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import dev.perpwire.virtual.VirtualTime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;

/** An exchange on a sandbox of its own, on virtual time. */
final class Desk implements AutoCloseable {
  static final Instant START = Instant.parse("2026-01-15T12:00:30Z");

  final Sandbox sandbox;
  final Exchange exchange;
  final Market market;
  final Orders orders;
  final Account account;
  final String symbol;
  private final Venue venue;
  private final VirtualTime time = new VirtualTime(START, Duration.ofDays(3650));
  private final VirtualProcess process = new VirtualProcess(time);
  private final VirtualSandbox server;
  private final Map<String, Fault> standing = new ConcurrentHashMap<>();

  Desk(Venue venue) {
    this(venue, builder -> builder);
  }

  Desk(Venue venue, UnaryOperator<Sandbox.Builder> options) {
    this.venue = venue;
    server = Sandboxes.virtual(options.apply(Sandboxes.roomy(venue)), time);
    sandbox = server.sandbox();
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
    return client().build();
  }

  ClientBuilder<Exchange> client() {
    return anonymous().credentials(Sandboxes.credentials(venue, sandbox));
  }

  ClientBuilder<Exchange> anonymous() {
    return Exchange.builder(venue)
        .baseUrl(sandbox.baseUrl())
        .rateBudget(RateBudget.unlimited())
        .platform(VirtualPlatform.over(server::answer, process, SystemPlatform.RANDOM));
  }

  void pass(Duration by) {
    time.advance(by);
  }

  <T> T join(CompletableFuture<T> future) {
    return process.join(future);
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

  /** Runs something once, as the next such request arrives and before the venue acts on it. */
  void before(String operationIdStart, Runnable event) {
    AtomicBoolean isDue = new AtomicBoolean(true);
    sandbox.faults(request -> {
      if (request.operationId().startsWith(operationIdStart) && isDue.getAndSet(false)) {
        event.run();
      }
      return Optional.ofNullable(standing.get(request.operationId()));
    });
  }

  /** As the account's owner can on the venue's own site. */
  void cancelAtTheVenue(Order order) {
    server.book().cancel(server.book().byId(order.id()).orElseThrow(), sandbox.clock().millis());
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
}
