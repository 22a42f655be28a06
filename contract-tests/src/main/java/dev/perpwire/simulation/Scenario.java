package dev.perpwire.simulation;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.RiskLimits;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a seed chooses before its run begins.
 *
 * @param coins the contracts that are listed beside the sandbox's own
 * @param faultsEnd when the faults that pass stop coming; those that last stay until healed
 * @param riskLimits present if the bot runs away, and sends bursts of random orders
 */
record Scenario(
    long seed,
    Venue venue,
    Set<Trouble> troubles,
    List<Coin> coins,
    Limit requests,
    Limit orders,
    boolean strict,
    Duration faultsEnd,
    Optional<RiskLimits> riskLimits) {

  /** The bot trades until then, and then gets out. */
  static final Duration TRADING = Duration.ofSeconds(130);

  /** The time that it gives its flatten. */
  static final Duration WAY_OUT = Duration.ofSeconds(60);

  // The client's defaults, which the rules count on.
  static final Duration MAX_SILENCE = Duration.ofSeconds(30);
  static final Duration CLOSE_POSITION = Duration.ofMinutes(2);
  static final Duration CLOSING_TIMEOUT = Duration.ofSeconds(65);

  record Coin(String name, BigDecimal price, BigDecimal tick, BigDecimal lot) {
    /** One lot is worth from 1 to 500, and a tick at most a thousandth of the price. */
    static Coin draw(String name, Dice dice) {
      int magnitude = dice.between(-1, 2);
      BigDecimal tick =
          BigDecimal.valueOf(dice.pick(List.of(1, 2, 5))).scaleByPowerOfTen(magnitude - 3);
      BigDecimal price = tick.multiply(BigDecimal.valueOf(dice.between(1_000, 9_999)));
      return new Coin(
          name, price, tick, BigDecimal.ONE.scaleByPowerOfTen(dice.between(0, 1) - magnitude));
    }
  }

  record Limit(int amount, Duration window) {
    static Limit of(int amount, int seconds) {
      return new Limit(amount, Duration.ofSeconds(seconds));
    }

    @Override
    public String toString() {
      return amount + " per " + window.toSeconds() + " s";
    }
  }

  static Scenario of(long seed) {
    Dice dice = new Dice(seed, "scenario");
    List<Venue> venues = List.of(Venue.values());
    Venue venue = venues.get(Math.floorMod(seed, venues.size()));
    Set<Trouble> troubles = EnumSet.noneOf(Trouble.class);
    for (Trouble.Kind kind : Trouble.Kind.values()) {
      if (dice.percent(50)) {
        Stream.of(Trouble.values())
            .filter(it -> it.kind == kind && dice.percent(45))
            .forEach(troubles::add);
      }
    }
    Dice focus = new Dice(seed, "focus");
    if (focus.percent(20)) { // Rule 8 can judge a lasting outage only while little else goes wrong.
      troubles.removeIf(it -> it.kind != Trouble.Kind.SCARCITY && it.kind != Trouble.Kind.MARKET);
      troubles.add(Trouble.LASTING_OUTAGE);
      if (focus.percent(60)) {
        troubles.add(Trouble.RESTARTS);
      }
    }
    int coinCount =
        troubles.contains(Trouble.MANY_POSITIONS) ? dice.between(6, 12) : dice.between(0, 2);
    boolean scarce = troubles.contains(Trouble.SMALL_BUDGET);
    return new Scenario(
        seed,
        venue,
        troubles,
        IntStream.range(0, coinCount).mapToObj(i -> Coin.draw("C" + i, dice)).toList(),
        scarce ? Limit.of(dice.between(30, 50), 10) : usualRequests(venue),
        scarce ? Limit.of(dice.between(3, 8), 10) : usualOrders(venue),
        dice.percent(50),
        dice.percent(50) ? TRADING.minusSeconds(40) : TRADING.plus(WAY_OUT),
        riskLimits(new Dice(seed, "risk")));
  }

  private static Optional<RiskLimits> riskLimits(Dice dice) {
    return Optional.of(
            RiskLimits.none()
                .withMaxOrderValue(BigDecimal.valueOf(dice.pick(List.of(700, 3_000))))
                .withMaxPositionValue(BigDecimal.valueOf(dice.pick(List.of(1_000, 4_000))))
                .withPriceBand(new BigDecimal("0.03")))
        .filter(_ -> dice.percent(12));
  }

  boolean has(Trouble trouble) {
    return troubles.contains(trouble);
  }

  boolean hasAny(Trouble... any) {
    return Stream.of(any).anyMatch(this::has);
  }

  /** Whether a request may have to wait for a whole window of the budget, or several. */
  boolean isScarce() {
    return hasAny(Trouble.SMALL_BUDGET, Trouble.BACKLOGS) || riskLimits.isPresent();
  }

  boolean isEdgex() {
    return venue == Venue.EDGEX_V1 || venue == Venue.EDGEX_V2;
  }

  /** How long after its call has ended a cancel can still reach the venue. */
  Duration cancelLandsWithin() {
    return hasAny(Trouble.LATE_REQUESTS, Trouble.SLOW_NETWORK, Trouble.RESTARTS)
        ? Duration.ofMinutes(1)
        : Duration.ofSeconds(1);
  }

  Duration timeout() {
    return Duration.ofSeconds(has(Trouble.SHORT_WAITS) ? 3 : 15);
  }

  Duration resolveTimeout() {
    return Duration.ofSeconds(has(Trouble.SHORT_WAITS) ? 4 : 20);
  }

  Duration placementTimeout(OrderRequest order) {
    return order.reduceOnly() ? CLOSING_TIMEOUT : Duration.ofSeconds(15);
  }

  Sandbox.Builder sandbox() {
    return Sandbox.builder(SandboxVenue.valueOf(venue.name()))
        .matching(true)
        .strict(strict)
        .recordRequests(false)
        .checkSignatures(!isEdgex() || seed % 4 == 0) // On a curve it costs more than all else.
        .requestLimit(requests.amount(), requests.window())
        .orderLimit(orders.amount(), orders.window());
  }

  ClientBuilder<Exchange> client() {
    ClientBuilder<Exchange> client =
        Exchange.builder(venue).timeout(timeout()).resolveTimeout(resolveTimeout());
    riskLimits.ifPresent(client::riskLimits);
    if (has(Trouble.SHORT_WAITS)) {
      client.maxRateLimitWait(Duration.ofSeconds(2));
    }
    if (has(Trouble.SMALL_BUDGET)) {
      client.rateBudget(
          RateBudget.ofVenue()
              .withRequests(requests.amount(), requests.window())
              .withOrders(orders.amount(), orders.window()));
    }
    return client;
  }

  private static Limit usualRequests(Venue venue) {
    return switch (venue) {
      case BHEX, ACE -> Limit.of(3000, 60);
      case DOEX -> Limit.of(600, 60);
      case EDGEX_V1, EDGEX_V2 -> Limit.of(50, 10);
    };
  }

  private static Limit usualOrders(Venue venue) {
    return switch (venue) {
      case BHEX, ACE -> Limit.of(60, 60);
      case DOEX -> Limit.of(30, 30);
      case EDGEX_V1 -> Limit.of(2, 2);
      case EDGEX_V2 -> Limit.of(10, 2);
    };
  }
}
