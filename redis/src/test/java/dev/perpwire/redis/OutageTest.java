package dev.perpwire.redis;

import static dev.perpwire.redis.Peer.CANCEL;
import static dev.perpwire.redis.Peer.FREE;
import static dev.perpwire.redis.Peer.HOUR;
import static dev.perpwire.redis.Peer.ORDER;
import static dev.perpwire.redis.Peer.READ;
import static dev.perpwire.redis.Peer.orders;
import static dev.perpwire.redis.Peer.weight;
import static dev.perpwire.redis.Waits.LIMIT;
import static dev.perpwire.redis.Waits.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.limit.Delay;
import io.lettuce.core.ScriptOutputType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Redis is silent, cut off, killed or emptied. */
@ExtendWith(NeedsRedis.class)
class OutageTest {
  private static final Duration SHORT = Duration.ofMillis(50);

  @AutoClose private final TestRedis redis = new TestRedis();
  @AutoClose private final Logs logs = new Logs();
  private final Relay relay = new Relay(redis);
  private final Peers peers = new Peers();

  @AfterEach
  void stop() {
    relay.close();
    peers.close();
  }

  @Test
  void cancelsAndFreeReadsDoNotWaitForASilentRedis() {
    Peer other = peers.start(redis.url()).limit(weight(1000));
    Peer peer = peers.start(relay.url()).limit(weight(1000));
    assertThat(other.spendAll(ORDER)).isEqualTo(900);
    peer.sync();
    relay.stall();

    assertThat(peer.pay(FREE)).isCompletedWithValue(Optional.empty());
    for (int i = 0; i < 25; i++) {
      assertThat(peer.pay(CANCEL)).isCompletedWithValue(Optional.empty());
    }

    relay.mend();
    peer.sync();
    assertThat(other.spendAll(CANCEL)).isEqualTo(75);
  }

  @Test
  void evenTheLastCancelsOfAWindowGoWithoutAnAnswer() {
    Timing timing = new Timing(LIMIT, SHORT, PATIENT.heartbeat(), LIMIT, Duration.ZERO);
    Peer peer = peers.start(relay.url(), timing).limit(weight(20));
    peer.spendAll(ORDER);
    relay.stall();

    assertThat(Waits.result(peer.pay(CANCEL))).isEmpty();
    assertThat(Waits.result(peer.pay(CANCEL))).isEmpty();
    assertThat(peer.pay(CANCEL).getNow(Optional.empty())).isPresent();
  }

  @Test
  void anIdleProcessHearsWhenLittleIsLeftForItsCancels() {
    Peer idle = peers.start(redis.url()).limit(weight(100));
    peers.start(redis.url()).limit(weight(100)).spendAll(CANCEL);

    Waits.until(() -> !isWithinShare(idle));
    assertThat(idle.spendAll(CANCEL)).isZero();
  }

  @Test
  void aSlowRedisIsDoneWithoutUntilItAnswersInTime() {
    Timing timing = new Timing(SHORT, SHORT, PATIENT.heartbeat(), LIMIT, Duration.ZERO);
    Peer peer = peers.start(relay.url(), timing).limit(orders(100));
    Waits.until(peer::isSharing);
    relay.stall();

    assertThat(Waits.result(peer.counters.payOnCallersThread(ORDER, peer.now()))).isEmpty();
    assertThat(peer.pay(ORDER)).isCompletedWithValue(Optional.empty());
    logs.await(1, "no answer within 50 ms");

    relay.mend();
    Waits.until(peer::isSharing);
  }

  @Test
  void aProcessThatIsCutOffKeepsToItsShareAndReportsItLater() {
    Peer other = peers.start(redis.url()).limit(weight(1000), orders(100));
    Peer peer = peers.start(relay.url()).limit(weight(1000), orders(100));
    other.spend(ORDER, 20);
    peer.sync();
    logs.await(1, "no record");
    logs.clear();

    relay.cut();
    Waits.until(() -> !peer.isSharing());
    assertThat(peer.spendAll(ORDER)).as("a quarter of what was left").isEqualTo(20);
    assertThat(peer.spendAll(CANCEL)).as("all that it knows to be left").isEqualTo(960);

    relay.mend();
    logs.await(1, "sharing has resumed");
    logs.await(1, "keeps to 1/4 of the budget");
    assertThat(logs.warnings()).hasSize(1);
    assertThat(other.sync().spendAll(CANCEL)).isZero();
  }

  @Test
  void whatWasSpentDuringAnOutageIsCountedOnce() {
    Peer peer = peers.start(relay.url()).limit(orders(100));
    relay.cut();
    Waits.until(() -> !peer.isSharing());
    assertThat(peer.spend(ORDER, 30)).isEqualTo(30);

    relay.mend();
    Waits.until(peer::isSharing);

    assertThat(peer.spendAll(ORDER)).isEqualTo(70);
  }

  @Test
  void aBanDuringAnOutageIsPassedOnAfterIt() {
    Peer other = peers.start(redis.url());
    Peer peer = peers.start(relay.url());
    relay.cut();
    peer.counters.pause(new Delay(HOUR, Set.of(), true), peer.now());

    relay.mend();

    Waits.until(() -> other.pay(FREE).join().filter(Delay::ban).isPresent());
  }

  @Test
  void aSilentProcessKeepsItsShareForAWhileAndThenLosesItsLimits() {
    Timing quick = new Timing(LIMIT, LIMIT, Duration.ofMinutes(1), LIMIT, Duration.ZERO);
    peers.start(relay.url(), quick).limit(orders(40));
    Peer peer = peers.start(redis.url()).limit(orders(100));
    relay.cut();

    age(peer, 60_000, Duration.ofMinutes(4));
    assertThat(peer.limit(orders(101)).spendAll(ORDER)).isEqualTo(30);

    age(peer, 60_000, Duration.ofMinutes(12));
    assertThat(peer.limit(orders(100)).spendAll(ORDER)).isEqualTo(70);
  }

  @Test
  void heartbeatsAloneForgetADeadProcess() {
    Timing quick = new Timing(LIMIT, LIMIT, Duration.ofMillis(20), LIMIT, Duration.ZERO);
    peers.start(relay.url(), quick).limit(orders(1));
    Peer peer = peers.start(redis.url(), quick).limit(orders(100));
    peer.spend(ORDER, 1);

    relay.cut();

    Waits.until(() -> peer.spend(ORDER, 1) == 1);
  }

  @Test
  void aRestartHandsOutNoSecondBudget() {
    Peer idle = peers.start(redis.url()).limit(orders(100));
    Peer busy = peers.start(redis.url()).limit(orders(100));
    try (Peer gone = peers.start(redis.url()).limit(orders(100))) {
      gone.spend(ORDER, 30);
    }
    busy.spend(ORDER, 30);
    idle.sync();

    redis.kill();
    Waits.until(() -> !busy.isSharing() && !idle.isSharing());
    assertThat(busy.spend(ORDER, 7) + idle.spend(ORDER, 3)).isEqualTo(10);
    redis.start();
    Waits.until(() -> busy.isSharing() && idle.isSharing());

    assertThat(peers.start(redis.url()).limit(orders(100)).spendAll(ORDER)).isEqualTo(30);
    logs.await(2, "lost its counts");
  }

  @Test
  void aRestartFromAnOldSnapshotIsNoticed(@TempDir Path folder) {
    try (TestRedis saving = new TestRedis("--dir", folder.toString())) {
      Peer peer = peers.start(saving.url()).limit(orders(100));
      peer.spend(ORDER, 10);
      Waits.result(peer.redis().save().toCompletableFuture());
      peer.spend(ORDER, 50);

      saving.kill();
      Waits.until(() -> !peer.isSharing());
      saving.start();
      Waits.until(peer::isSharing);

      assertThat(peer.spendAll(ORDER)).isEqualTo(40);
    }
  }

  @Test
  void aFlushIsNoticedByTheNextPaymentAndLiftsNoBan() {
    Peer peer = peers.start(redis.url()).limit(orders(10));
    peer.spend(ORDER, 6);

    flush(peer);
    assertThat(peer.spendAll(ORDER)).isEqualTo(4);
    Waits.until(() -> logs.warnings().stream().anyMatch(it -> it.contains("lost its counts")));

    peer.counters.pause(new Delay(HOUR, Set.of(), true), peer.now());
    flush(peer);
    Peer newcomer = peers.start(redis.url());
    Waits.until(() -> newcomer.pay(FREE).join().filter(Delay::ban).isPresent());
  }

  @Test
  void aNewcomerAfterAFlushWaitsForThoseWhoRemember() {
    Peer survivor = peers.start(relay.url()).limit(orders(10));
    survivor.spend(ORDER, 6);
    Peer admin = new Peer(redis.url(), "another", PATIENT, 0);
    relay.stall();
    try (admin) {
      flush(admin);
    }

    Peer newcomer = peers.start(redis.url()).limit(orders(10));
    assertThat(newcomer.spendAll(ORDER)).isZero();

    relay.mend();
    Waits.until(() -> newcomer.spend(ORDER, 1) == 1);
    assertThat(newcomer.spendAll(ORDER)).isEqualTo(3);
  }

  @Test
  void aNewcomerLeavesAYoungServerToThoseWhoRemember() {
    Timing wary = new Timing(LIMIT, LIMIT, PATIENT.heartbeat(), LIMIT, HOUR);
    Peer survivor = peers.start(redis.url()).limit(orders(80));
    redis.kill();
    Peer newcomer = peers.start(redis.url(), wary).limit(orders(80));

    redis.start();
    Waits.until(() -> newcomer.budgets.link().current() != null && survivor.isSharing());

    assertThat(newcomer.spendAll(ORDER)).as("its local share").isEqualTo(10);
  }

  @Test
  void aProcessStartsWithoutRedisAndJoinsWhenItComes() {
    redis.kill();
    Peer peer = peers.start(redis.url()).limit(weight(100));
    assertThat(peer.spendAll(READ)).as("an eighth of what reads may use").isEqualTo(10);
    logs.await(1, "keeps to 1/8 of the budget");

    redis.start();
    Waits.until(peer::isSharing);

    assertThat(peer.spendAll(READ)).isEqualTo(70);
    logs.await(1, "has no record");
  }

  @Test
  void aServerThatRefusesWritesIsAnOutage() {
    Peer peer = peers.start(redis.url()).limit(orders(10));
    Waits.result(peer.redis().set(peers.key, "not a hash").toCompletableFuture());

    assertThat(peer.spendAll(ORDER)).isEqualTo(5);
    logs.await(1, "Redis cannot be used (it answered ");
  }

  @Test
  void closingDecidesThePaymentsThatAreUnderWay() {
    Timing timing = new Timing(SHORT, LIMIT, PATIENT.heartbeat(), LIMIT, Duration.ZERO);
    Peer peer = peers.start(relay.url(), timing).limit(orders(10));
    relay.stall();
    var payment = peer.pay(ORDER);

    peer.close();

    assertThat(Waits.result(payment)).isEmpty();
    assertThat(peer.spendAll(ORDER)).isEqualTo(4);
  }

  private static boolean isWithinShare(Peer peer) {
    synchronized (peer.counters.copy) {
      return peer.counters.copy.isWithinShare(CANCEL, peer.counters.copy.clocks.now());
    }
  }

  private static void flush(Peer peer) {
    Waits.result(peer.redis().flushall().toCompletableFuture());
  }

  /** Makes the member with this heartbeat look as if it had been silent for that much longer. */
  private void age(Peer peer, long heartbeatMillis, Duration by) {
    String script =
        """
        for _, field in ipairs(redis.call('HKEYS', KEYS[1])) do
          local member = cmsgpack.unpack(redis.call('HGET', KEYS[1], field))
          if member.heartbeat == %d then
            member.seen = member.seen - %d
            redis.call('HSET', KEYS[1], field, cmsgpack.pack(member))
          end
        end
        """
            .formatted(heartbeatMillis, by.toMillis());
    Waits.result(
        peer.redis().eval(script, ScriptOutputType.VALUE, peers.key).toCompletableFuture());
  }
}
