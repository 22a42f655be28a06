package dev.perpwire.examples;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * Runs {@link DipBuyer} on a sandbox of each venue, which drops the connection under its order, and
 * then the {@link StreamsDemo}.
 */
public final class Demo {
  private static final String ROW = "%-9s %-14s %-9s %-17s %-5s %-8s %-17s %-9s %s%n";

  private Demo() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws InterruptedException {
    System.out.print(report());
    System.out.print(StreamsDemo.report());
  }

  static String report() {
    StringBuilder text =
        new StringBuilder(
            """

            One strategy on five sandbox venues. Each accepts the bid, then drops the connection
            unanswered: the client finds the order instead of sending it again.

            """);
    text.append(
        ROW.formatted(
            "Venue",
            "Symbol",
            "Best bid",
            "Our bid",
            "Sent",
            "Found",
            "Half fills",
            "Cancel",
            "Profit"));
    for (Venue venue : Venue.values()) {
      text.append(run(venue));
    }
    return text.toString();
  }

  private static String run(Venue venue) {
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.valueOf(venue.name()));
        Exchange exchange =
            Exchange.builder(venue)
                .baseUrl(sandbox.baseUrl())
                .credentials(Credentials.fromEnv(venue, sandbox.environment()))
                .build()) {
      DipBuyer strategy = new DipBuyer(exchange, sandbox.symbol());
      BigDecimal bestBid = strategy.bestBid();

      sandbox.faults(
          request -> isPlacement(request) ? Optional.of(Fault.dropAfter()) : Optional.empty());
      Order bid = strategy.bidUnder(bestBid);
      sandbox.faults(request -> Optional.empty());
      long timesSent = sandbox.requests().stream().filter(Demo::isPlacement).count();
      OrderStatus found = strategy.lookUp(bid).status();

      BigDecimal quantity = bid.quantity().orElseThrow();
      sandbox.fill(bid.id(), quantity.divide(BigDecimal.valueOf(2)));
      OrderStatus afterFill = strategy.lookUp(bid).status();
      BigDecimal profit = strategy.getOut(bid);

      return ROW.formatted(
          venue,
          sandbox.symbol(),
          bestBid.toPlainString(),
          quantity.toPlainString() + " at " + bid.price().orElseThrow().toPlainString(),
          timesSent + "x",
          found,
          afterFill,
          strategy.lookUp(bid).status(),
          profit.setScale(4, RoundingMode.HALF_EVEN));
    }
  }

  private static boolean isPlacement(ReceivedRequest request) {
    return request.operationId().startsWith("placeOrder");
  }
}
