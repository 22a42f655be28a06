package dev.perpwire.testing;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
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
