package dev.perpwire.live;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxFill;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import dev.perpwire.sandbox.VirtualSandbox;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.testing.Sandboxes;
import dev.perpwire.virtual.Network;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import dev.perpwire.virtual.VirtualTime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A sandbox on virtual time, with a client under test and another program that trades. */
final class VirtualAccount implements Network {
  final VirtualTime time =
      new VirtualTime(Instant.parse("2026-01-05T10:00:07Z"), Duration.ofDays(9));
  final VirtualProcess process = new VirtualProcess(time);
  final Recorder heard = new Recorder();
  final Venue venue;
  final Sandbox sandbox;
  final String symbol;
  final Exchange other;

  /** The paths of the requests that the client under test has sent. */
  final List<String> sent = new ArrayList<>();

  Supplier<Duration> frameLatency = () -> Duration.ZERO;
  private final VirtualSandbox server;

  VirtualAccount(Venue venue) {
    this.venue = venue;
    server = Sandboxes.virtual(Sandboxes.roomy(venue).checkSignatures(false), time);
    sandbox = server.sandbox();
    symbol = sandbox.symbol();
    other =
        Sandboxes.exchange(venue, sandbox)
            .platform(
                VirtualPlatform.over(
                    server::answer, new VirtualProcess(time), SystemPlatform.RANDOM))
            .build();
    time.every(Duration.ofMillis(500), server::tick);
  }

  /** A client on the venue's usual budget. */
  ClientBuilder<Exchange> client() {
    RateBudget usual =
        switch (venue) {
          case BHEX, ACE -> RateBudget.ofVenue().withRequests(3_000, Duration.ofMinutes(1));
          case DOEX -> RateBudget.ofVenue().withRequests(600, Duration.ofMinutes(1));
          case EDGEX_V1, EDGEX_V2 -> RateBudget.ofVenue().withRequests(50, Duration.ofSeconds(10));
        };
    return Sandboxes.exchange(venue, sandbox)
        .rateBudget(usual)
        .platform(VirtualPlatform.over(this, process, SystemPlatform.RANDOM));
  }

  LiveAccount open() {
    return open(client().build());
  }

  LiveAccount open(Exchange exchange) {
    return SharedAccount.live(exchange.streams().account(heard));
  }

  BigDecimal lots(int count) {
    return BigDecimal.valueOf(count, isEdgex() ? 3 : 0);
  }

  OrderRequest.Builder levered(OrderRequest.Builder order) {
    return venue == Venue.BHEX ? order.leverage(BigDecimal.TEN) : order;
  }

  OrderRequest resting(int lots) {
    return levered(OrderRequest.limit(symbol, Side.BUY, lots(lots), new BigDecimal("62000")))
        .build();
  }

  /** The other program bids. */
  Order bid(int lots) {
    return other.orders().place(resting(lots));
  }

  void fill(Order order, int times) {
    IntStream.range(0, times).forEach(_ -> sandbox.fill(order.id(), lots(1)));
  }

  List<String> ledger() {
    return sandbox.fills().stream().map(SandboxFill::id).toList();
  }

  void lagReads(Duration lag) {
    server.readLag(lag);
  }

  void pass(int seconds) {
    time.advance(Duration.ofSeconds(seconds));
  }

  void always(Predicate<String> operations, Fault fault) {
    sandbox.faults(it -> Optional.of(fault).filter(_ -> operations.test(it.operationId())));
  }

  void heal() {
    sandbox.faults(_ -> Optional.empty());
  }

  void rewritePushes(UnaryOperator<String> change) {
    sandbox
        .streams()
        .faults(frame ->
            Optional.of(StreamFault.rewrite(change))
                .filter(_ -> frame.kind() == StreamFrame.Kind.ACCOUNT));
  }

  long count(String operationId) {
    return sandbox.requests().stream().filter(it -> it.operationId().equals(operationId)).count();
  }

  Fault refusalOfTheKey() {
    return isEdgex()
        ? Fault.reply(401, "{\"code\":\"INVALID_API_KEY\"}")
        : Fault.reply(400, "{\"code\":-2015,\"msg\":\"disabled\"}");
  }

  @Override
  public Reply answer(Request request) {
    return server.answer(request);
  }

  @Override
  public void sent(Request request) {
    sent.add(request.path());
  }

  @Override
  public Duration frameLatency() {
    return frameLatency.get();
  }

  private boolean isEdgex() {
    return venue == Venue.EDGEX_V1 || venue == Venue.EDGEX_V2;
  }
}
