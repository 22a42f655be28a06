package dev.perpwire.benchmarks;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The time from launching a JVM with default flags to the venue's answer to its first order. */
final class StartUp {
  private static final int LAUNCHES = 5;

  /** These only warm up the sandbox, which stands for a server that has long been running. */
  private static final int UNTIMED_LAUNCHES = 2;

  private StartUp() {}

  static void report() throws IOException {
    Table table = new Table("%-14s %10s %14s", "Start-up", "Median ms", "Range");
    for (Venue venue : Venue.values()) {
      Sample millis = launches(venue);
      table.row(venue, Table.number(millis.median(), 0), Table.range(millis, 0));
    }
  }

  private static Sample launches(Venue venue) throws IOException {
    List<Double> millis = new ArrayList<>();
    // Each launch knows nothing of the orders before it, which could use up edgeX V1's limit.
    try (Sandbox sandbox =
        Sandbox.builder(SandboxVenue.valueOf(venue.name()))
            .orderLimit(100, Duration.ofSeconds(1))
            .start()) {
      for (int i = 0; i < UNTIMED_LAUNCHES + LAUNCHES; i++) {
        long start = System.nanoTime();
        try (Jvm bot =
            new Jvm(
                List.of(),
                sandbox.environment(),
                FirstOrder.class,
                venue.name(),
                sandbox.baseUrl(),
                sandbox.symbol())) {
          String orderId = bot.nextLine();
          millis.add((System.nanoTime() - start) / 1e6);
          Inputs.requireEqual(orderId, sandbox.orders().get(i).id());
        }
      }
    }
    return new Sample(millis.subList(UNTIMED_LAUNCHES, millis.size()));
  }

  static final class FirstOrder {
    private FirstOrder() {}

    /** Takes the venue, its URL and a symbol, and prints the order's id. */
    public static void main(String[] args) {
      Venue venue = Venue.valueOf(args[0]);
      try (Exchange exchange =
          Exchange.builder(venue)
              .baseUrl(args[1])
              .credentials(Credentials.fromEnv(venue))
              .build()) {
        Instrument instrument = exchange.market().instrument(args[2]);
        BigDecimal quantity = instrument.minQuantity().orElseThrow();
        OrderRequest order =
            OrderRequest.limit(args[2], Side.BUY, quantity, new BigDecimal("60000"))
                .leverage(BigDecimal.TEN)
                .build();
        System.out.println(exchange.orders().place(order).id());
      }
    }
  }
}
