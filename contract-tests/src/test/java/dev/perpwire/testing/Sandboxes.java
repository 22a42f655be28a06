package dev.perpwire.testing;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import dev.perpwire.sandbox.VirtualSandbox;
import dev.perpwire.virtual.VirtualTime;
import java.time.Duration;

/** Pairs each venue with its sandbox. */
public final class Sandboxes {
  private Sandboxes() {}

  /** A sandbox whose rate limits no test will reach. */
  public static Sandbox.Builder roomy(Venue venue) {
    return Sandbox.builder(SandboxVenue.valueOf(venue.name()))
        .requestLimit(1_000_000, Duration.ofSeconds(1))
        .orderLimit(1_000_000, Duration.ofSeconds(1));
  }

  /** Starts it without a port, on virtual time. */
  public static VirtualSandbox virtual(Sandbox.Builder builder, VirtualTime time) {
    return new VirtualSandbox(
        builder.clock(time.clock()),
        failure -> {
          throw new AssertionError(failure);
        });
  }

  public static Credentials credentials(Venue venue, Sandbox sandbox) {
    return Credentials.fromEnv(venue, sandbox.environment());
  }

  /** An exchange on the sandbox that never waits for a rate limit. */
  public static ClientBuilder<Exchange> exchange(Venue venue, Sandbox sandbox) {
    return Exchange.builder(venue)
        .baseUrl(sandbox.baseUrl())
        .credentials(credentials(venue, sandbox))
        .rateBudget(RateBudget.unlimited());
  }
}
