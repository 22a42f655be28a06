package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.perpwire.AccountListener;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxFill;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A sandbox with two programs on its account: one under test, and another that trades. They share a
 * wall clock that the test can move on, while their timers run in real time.
 */
final class SharedAccount implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  final Venue venue;
  final Sandbox sandbox;
  final SandboxStreams sockets;
  final String symbol;
  final Exchange exchange;
  final Exchange other;

  /** Operations of the client under test that have been answered. */
  private final List<String> calls = Collections.synchronizedList(new ArrayList<>());

  /** Checks everything often. */
  SharedAccount(Venue venue) {
    this(venue, client -> client.reconcileInterval(Duration.ofMillis(100)));
  }

  SharedAccount(Venue venue, UnaryOperator<ClientBuilder<Exchange>> options) {
    this(venue, Sandboxes.roomy(venue), options);
  }

  SharedAccount(
      Venue venue, Sandbox.Builder server, UnaryOperator<ClientBuilder<Exchange>> options) {
    this.venue = venue;
    sandbox = server.start();
    sockets = sandbox.streams();
    symbol = sandbox.symbol();
    exchange = options.apply(client().listener(event -> calls.add(event.operation()))).build();
    other = client().build();
  }

  /** Never checks by the clock, so that only pushes and reloads can bring news. */
  static SharedAccount trustingPushes(Venue venue) {
    return new SharedAccount(venue, client -> client.reconcileInterval(Duration.ofDays(1)));
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left for " + what).isPositive();
      LockSupport.parkNanos(2_000_000);
    }
  }

  static LiveAccount live(LiveAccount account) {
    account.awaitLive(PATIENCE);
    return account;
  }

  ClientBuilder<Exchange> client() {
    return Sandboxes.exchange(venue, sandbox)
        .clock(sandbox.clock())
        .pollInterval(Duration.ofMillis(20));
  }

  LiveAccount open(AccountListener listener) {
    return live(exchange.streams().account(listener));
  }

  boolean isEdgex() {
    return venue == Venue.EDGEX_V1 || venue == Venue.EDGEX_V2;
  }

  String placement() {
    return venue == Venue.ACE ? "placeOrderV2" : "placeOrder";
  }

  BigDecimal lots(int count) {
    return BigDecimal.valueOf(count, isEdgex() ? 3 : 0);
  }

  /** An order that rests until the test fills it. */
  OrderRequest.Builder resting(Side side, int lots) {
    BigDecimal price = BigDecimal.valueOf(side == Side.BUY ? 62_000 : 68_000);
    return levered(OrderRequest.limit(symbol, side, lots(lots), price));
  }

  OrderRequest.Builder levered(OrderRequest.Builder order) {
    return venue == Venue.BHEX ? order.leverage(BigDecimal.TEN) : order;
  }

  /** The other program bids. */
  Order bid(int lots) {
    return other.orders().place(resting(Side.BUY, lots).build());
  }

  void fill(Order order, int lots) {
    sandbox.fill(order.id(), lots(lots));
  }

  List<String> ledger() {
    return sandbox.fills().stream().map(SandboxFill::id).toList();
  }

  long count(String operationId) {
    return List.copyOf(calls).stream().filter(operationId::equals).count();
  }

  /** By the venue's count, as a call waits only a second for its listener. */
  long listenKeysIssued() {
    return sandbox.requests().stream()
        .filter(it -> it.operationId().equals("createListenKey"))
        .count();
  }

  void always(Predicate<String> operations, Fault fault) {
    sandbox.faults(it -> Optional.of(fault).filter(any -> operations.test(it.operationId())));
  }

  void heal() {
    sandbox.faults(request -> Optional.empty());
    sockets.faults(frame -> Optional.empty());
  }

  /** Gives each frame about the account a fault, or none. */
  void pushes(Function<StreamFrame, Optional<StreamFault>> policy) {
    sockets.faults(
        frame -> frame.kind() == StreamFrame.Kind.ACCOUNT ? policy.apply(frame) : Optional.empty());
  }

  /** Takes fills out of a reply of the venue's list. */
  Fault hidingFills(Predicate<String> ids) {
    return Fault.rewrite(body -> {
      JsonElement reply = JsonParser.parseString(body);
      JsonArray rows =
          isEdgex()
              ? reply.getAsJsonObject().getAsJsonObject("data").getAsJsonArray("dataList")
              : reply.getAsJsonArray();
      String key = isEdgex() ? "id" : "tradeId";
      rows.asList().removeIf(row -> ids.test(row.getAsJsonObject().get(key).getAsString()));
      return reply.toString();
    });
  }

  /** Waits until a reading of the fills has begun and ended, with whatever it had to deliver. */
  void awaitAnotherReading() {
    long before = count("listFills");
    await("further readings", () -> count("listFills") >= before + 5);
  }

  void awaitLedger(Recorder heard) {
    await("every fill", () -> heard.deliveries.size() >= sandbox.fills().size());
    assertThat(heard.fillIds()).containsExactlyInAnyOrderElementsOf(ledger());
  }

  /** Waits until the view is live and shows what the venue holds. */
  void awaitAgreement(LiveAccount account) {
    List<String> expected = new ArrayList<>();
    sandbox.orders().stream()
        .filter(order -> order.state() == SandboxOrder.State.OPEN)
        .forEach(order -> expected.add(line(order.id(), order.filledQuantity())));
    sandbox.positions().forEach(it -> expected.add(line(it.symbol() + it.isLong(), it.quantity())));
    other
        .account()
        .balances()
        .forEach(it -> expected.add(line(it.asset(), it.available().orElseThrow())));
    Set<String> wanted = Set.copyOf(expected);
    try {
      await("agreement", () -> account.state() == FeedState.LIVE && lines(account).equals(wanted));
    } catch (AssertionError e) {
      assertThat(lines(account)).as("%s, %s", account, account.cause()).isEqualTo(wanted);
      throw e;
    }
  }

  private static Set<String> lines(LiveAccount account) {
    Set<String> lines = new HashSet<>();
    account
        .openOrders()
        .forEach(it -> lines.add(line(it.id(), it.filledQuantity().orElse(BigDecimal.ZERO))));
    account
        .positions()
        .forEach(
            it -> lines.add(line(it.symbol() + (it.side() == PositionSide.LONG), it.quantity())));
    account.balances().forEach(it -> lines.add(line(it.asset(), it.available().orElseThrow())));
    return lines;
  }

  private static String line(String name, BigDecimal amount) {
    return name + " " + amount.stripTrailingZeros().toPlainString();
  }

  @Override
  public void close() {
    exchange.close();
    other.close();
    sandbox.close();
  }
}
