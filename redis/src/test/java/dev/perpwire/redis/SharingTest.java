package dev.perpwire.redis;

import static dev.perpwire.redis.Peer.CANCEL;
import static dev.perpwire.redis.Peer.FREE;
import static dev.perpwire.redis.Peer.HOUR;
import static dev.perpwire.redis.Peer.ORDER;
import static dev.perpwire.redis.Peer.READ;
import static dev.perpwire.redis.Peer.orders;
import static dev.perpwire.redis.Peer.weight;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Counters;
import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.LocalCounters;
import dev.perpwire.internal.limit.Standing;
import dev.perpwire.internal.limit.Terms;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How processes agree on counts, time and limits while Redis is well. */
@ExtendWith(NeedsRedis.class)
class SharingTest {
  @AutoClose private static final TestRedis REDIS = new TestRedis();

  @AutoClose private final Peers peers = new Peers();
  @AutoClose private final Logs logs = new Logs();

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 14, 15, 95})
  void theScriptDecidesAsTheLocalCountersDo(int amount) {
    Terms terms = new Terms(List.of(weight(amount), orders(amount / 4 + 1)), Set.of(), 2);
    Peer peer = start().state(terms);
    Counters local = new LocalCounters();
    local.setTerms(terms);
    Random random = new Random(amount);

    for (int i = 0; i < 20 + amount; i++) {
      Rank rank = List.of(Rank.values()).get(random.nextInt(Rank.values().length));
      boolean isOrder = rank != Rank.CANCEL && rank.isAtLeast(Rank.ORDER) && random.nextBoolean();
      Charge charge = new Charge(rank, Limit.Kind.WEIGHT, random.nextInt(4), isOrder, 2);
      assertThat(Waits.result(peer.pay(charge)).isPresent())
          .as("call %d, %s", i, charge)
          .isEqualTo(local.pay(charge, peer.now()).join().isPresent());
    }
  }

  @Test
  void processesThatRaceGetExactlyTheBudget() {
    List<Peer> racers = Stream.generate(() -> start().limit(orders(50))).limit(4).toList();

    var payments =
        racers.stream().flatMap(it -> Stream.generate(() -> it.pay(ORDER)).limit(30)).toList();

    assertThat(payments).filteredOn(payment -> Waits.result(payment).isEmpty()).hasSize(50);
  }

  @Test
  void aProcessKnowsWhatTheOthersHadSpentWhenItLastPaid() {
    Peer asking = start().limit(orders(10));
    start().limit(orders(10)).spend(ORDER, 4);
    asking.spend(ORDER, 1);
    asking.counters.pause(new Delay(HOUR, Set.of(), true), asking.now());

    Standing standing = asking.counters.standing(asking.now());

    assertThat(standing.counts()).map(Standing.Count::spent).containsExactly(5L);
    assertThat(standing.pauses()).isNotEmpty().allMatch(Delay::ban);
  }

  @Test
  void windowsAreTheVenuesWhateverRedissClockSays() {
    Peer peer = start();
    peer.venueAheadMillis += Duration.ofDays(400).plusMinutes(45).toMillis();
    peer.limit(orders(1)).spendAll(ORDER);

    assertThat(peer.refusal(ORDER).length())
        .isBetween(Duration.ofMinutes(14), Duration.ofMinutes(15).plusSeconds(1));
  }

  @ParameterizedTest
  @ValueSource(longs = {59, 60, -30, 525_600})
  void aClockThatJumpsNeitherRefillsNorEmptiesTheBudget(long minutes) {
    Peer right = start().limit(orders(10));
    Peer wrong = start().limit(orders(10));
    right.spend(ORDER, 4);

    wrong.venueAheadMillis += Duration.ofMinutes(minutes).toMillis();

    assertThat(wrong.spend(ORDER, 3)).isEqualTo(3);
    assertThat(right.spendAll(ORDER)).isEqualTo(3);
    assertThat(wrong.refusal(ORDER).length())
        .isBetween(Duration.ofMinutes(59), HOUR.plusSeconds(1));
  }

  @Test
  void aClockThatIsNotMeasuredYetHasNoSay() {
    Peer early = start();
    early.isMeasured = false;
    early.venueAheadMillis += Duration.ofMinutes(40).toMillis();
    early.limit(orders(2)).spend(ORDER, 1);

    assertThat(start().limit(orders(2)).spendAll(ORDER)).isOne();
    assertThat(early.refusal(ORDER).length())
        .isBetween(Duration.ofMinutes(59), HOUR.plusSeconds(1));
  }

  @Test
  void aMajorityCorrectsTheTimeWithoutEndingTheWindowEarly() {
    Peer wrong = start();
    wrong.venueAheadMillis += Duration.ofMinutes(40).toMillis();
    wrong.limit(orders(1)).spendAll(ORDER);

    start().limit(orders(1));
    start().limit(orders(1));

    assertThat(wrong.refusal(ORDER).length())
        .isBetween(Duration.ofMinutes(59), HOUR.plusSeconds(1));
  }

  @Test
  void aCallUnderWayAtTheTurnCountsInBothWindows() {
    Limit one = new Limit(Limit.Kind.ORDERS, 1, Duration.ofMillis(50));
    Peer slow = start().limit(one);
    Peer other = start().limit(one);
    assertThat(Waits.result(slow.pay(ORDER))).isEmpty();

    long threeTurnsLater = System.nanoTime() + one.window().multipliedBy(3).toNanos();
    Waits.until(() -> System.nanoTime() > threeTurnsLater);
    assertThat(other.spend(ORDER, 1)).isZero();

    slow.counters.finish(ORDER, slow.now());
    Waits.until(() -> other.spend(ORDER, 1) == 1);
  }

  @Test
  void theStricterLimitAppliesAndBothSidesSaySoOnce() {
    Peer loose = start().limit(weight(1000), orders(30));
    logs.clear();
    Peer strict = start().limit(weight(1000), orders(10));

    assertThat(loose.spendAll(ORDER)).isEqualTo(10);
    logs.await(2, "disagree");
    assertThat(logs.warnings())
        .filteredOn(line -> line.contains("disagree"))
        .hasSize(2)
        .allMatch(line -> line.endsWith("[ORDERS 10 per 3600000 ms]"));

    strict.close();
    assertThat(loose.spendAll(ORDER)).isEqualTo(20);
  }

  @Test
  void limitsOfDifferentWindowsBothApply() {
    Peer hourly = start().limit(orders(30));
    hourly.spend(ORDER, 2);
    start().limit(new Limit(Limit.Kind.ORDERS, 5, Duration.ofMinutes(30)));

    assertThat(hourly.spendAll(ORDER)).isEqualTo(3);
  }

  @Test
  void theLargestClosingReserveHoldsForAll() {
    start().state(new Terms(List.of(orders(10)), Set.of(), 4));

    assertThat(start().limit(orders(10)).spendAll(ORDER)).isEqualTo(6);
    logs.await(1, "4 orders kept for closing");
  }

  @Test
  void aNewcomersCautiousLimitsHoldNobodyUp() {
    Peer running = start().limit(orders(100));
    running.spend(ORDER, 40);

    Peer newcomer = start().state(new Terms(List.of(orders(30)), Set.of(Limit.Kind.ORDERS), 0));

    assertThat(newcomer.spend(ORDER, 10)).isEqualTo(10);
    assertThat(running.spendAll(ORDER)).isEqualTo(50);
    assertThat(logs.text()).doesNotContain("disagree");
  }

  @Test
  void aRestartedProcessFindsWhatItSpent() {
    try (Peer first = start().limit(orders(10))) {
      first.spend(ORDER, 7);
    }
    Limit cautious = new Limit(Limit.Kind.ORDERS, 5, Duration.ofSeconds(30));
    Peer second = start().state(new Terms(List.of(cautious), Set.of(Limit.Kind.ORDERS), 0));

    assertThat(second.limit(orders(10)).spendAll(ORDER)).isEqualTo(3);
  }

  @Test
  void aPauseOfPublicReadsReachesOnlyThose() {
    Peer refused = start().limit(weight(10));
    Peer other = start().limit(weight(10));

    refused.counters.pause(new Delay(HOUR, Set.of(Limit.Kind.PUBLIC_WEIGHT), false), refused.now());

    Charge publicRead = new Charge(Rank.READ, Limit.Kind.PUBLIC_WEIGHT, 1, false, 0);
    Waits.until(() -> Waits.result(other.pay(publicRead)).isPresent());
    assertThat(Stream.of(CANCEL, READ, FREE)).allMatch(it -> Waits.result(other.pay(it)).isEmpty());
  }

  @Test
  void theOneKeyIsVersionedTaggedAndOutlivesOnlyItsBan() {
    Peer peer = start().limit(weight(10));
    var redis = peer.redis();
    assertThat(Waits.result(redis.keys("*" + peers.name + "*").toCompletableFuture()))
        .containsExactly(peers.key);
    assertThat(ttl(peer)).isBetween(HOUR, Duration.ofDays(1));

    peer.counters.pause(new Delay(Duration.ofDays(3), Set.of(), true), peer.now());

    assertThat(ttl(peer)).isBetween(Duration.ofDays(3), Duration.ofDays(4));
  }

  @Test
  void aPaymentIsOneCommandAndTheScriptIsSentAgainWhenForgotten() {
    Peer peer = start().limit(orders(10));
    Waits.result(peer.redis().scriptFlush().toCompletableFuture());
    assertThat(peer.spend(ORDER, 1)).isOne();
    Waits.result(peer.redis().configResetstat().toCompletableFuture());

    for (int i = 0; i < 5; i++) {
      assertThat(Waits.result(peer.pay(ORDER))).isEmpty();
    }

    assertThat(Waits.result(peer.redis().info("commandstats").toCompletableFuture()))
        .containsPattern("cmdstat_evalsha:calls=[56],") // The end of the first call may be one.
        .doesNotContain("cmdstat_eval:");
    assertThat(peer.isSharing()).isTrue();
  }

  @Test
  void aPaidCallGoesOnOffTheEventLoopAndMayBlock() {
    try (Relay relay = new Relay(REDIS)) {
      Peer peer = peers.start(relay.url()).limit(orders(10));
      relay.stall();
      CompletableFuture<String> thread =
          peer.pay(ORDER)
              .thenApply(paid -> {
                assertThat(peer.spend(ORDER, 1)).isOne();
                return Thread.currentThread().getName();
              });
      relay.mend();

      assertThat(Waits.result(thread)).isEqualTo("perpwire-redis");
    }
  }

  private Duration ttl(Peer peer) {
    return Duration.ofMillis(Waits.result(peer.redis().pttl(peers.key).toCompletableFuture()));
  }

  private Peer start() {
    return peers.start(REDIS.url());
  }
}
