package dev.perpwire.examples;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.PricePath;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.time.Duration;

/** Runs {@link MarketMaker} in a moving market, and cuts its sockets half way. */
final class StreamsDemo {
  private static final int STEPS = 24;
  private static final Duration STEP = Duration.ofMillis(100);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private StreamsDemo() {}

  static String report() throws InterruptedException {
    try (Sandbox sandbox = Sandbox.builder(SandboxVenue.ACE).matching(true).start();
        Exchange exchange =
            Exchange.builder(Venue.ACE)
                .baseUrl(sandbox.baseUrl())
                .credentials(Credentials.fromEnv(Venue.ACE, sandbox.environment()))
                .build();
        MarketMaker maker = new MarketMaker(exchange, sandbox.symbol())) {
      PricePath walk = PricePath.randomWalk(14, new BigDecimal("0.001"));
      sandbox.follow(sandbox.symbol(), walk.every(STEP));
      for (int step = 1; step <= STEPS; step++) {
        maker.requote();
        if (step == STEPS / 2) {
          sandbox.streams().drop();
        }
        Thread.sleep(STEP.toMillis());
      }
      boolean flat = exchange.account().flatten().isFlat();

      int venueFills = sandbox.fills().size();
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (!(maker.isFlat() && maker.recoveries() > 0 && maker.fills() >= venueFills)
          && deadline - System.nanoTime() > 0) {
        Thread.sleep(STEP.toMillis());
      }
      return """

      A market maker on streams alone, on a moving ACE sandbox that cuts its sockets once.

      Orders placed   %d
      Recoveries      %d
      Fills heard     %d
      Fills on venue  %d
      Ends flat       %s
      """
          .formatted(
              sandbox.orders().size(),
              maker.recoveries(),
              maker.fills(),
              venueFills,
              flat && maker.isFlat() ? "yes" : "no");
    }
  }
}
