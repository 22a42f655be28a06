package dev.perpwire.redis;

import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Moment;
import dev.perpwire.internal.limit.Terms;
import io.lettuce.core.api.async.RedisAsyncCommands;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Stands for one process: its own connections, its counters, and its idea of the venue's time. */
final class Peer implements AutoCloseable {
  static final Duration HOUR = Duration.ofHours(1);
  static final Charge CANCEL = request(Rank.CANCEL, 1);
  static final Charge READ = request(Rank.READ, 1);
  static final Charge FREE = request(Rank.READ, 0);
  static final Charge ORDER = new Charge(Rank.ORDER, Limit.Kind.WEIGHT, 1, true, 0);

  final RedisBudgets budgets;
  final SharedCounters counters;
  long venueAheadMillis;
  boolean isMeasured = true;

  Peer(String url, String name, Timing timing, long venueAheadMillis) {
    this.venueAheadMillis = venueAheadMillis;
    budgets = RedisBudgets.connect(url, timing);
    counters = budgets.counters(name);
    budgets.join(counters);
  }

  static Charge request(Rank rank, int weight) {
    return new Charge(rank, Limit.Kind.WEIGHT, weight, false, 0);
  }

  static Limit weight(int amount) {
    return new Limit(Limit.Kind.WEIGHT, amount, HOUR);
  }

  static Limit orders(int amount) {
    return new Limit(Limit.Kind.ORDERS, amount, HOUR);
  }

  Peer limit(Limit... limits) {
    return state(new Terms(List.of(limits), Set.of(), 0));
  }

  /** States the terms, and its idea of the time. */
  Peer state(Terms terms) {
    var _ = pay(FREE);
    counters.setTerms(terms);
    return sync();
  }

  /** Returns once Redis has heard what this knows, and this what Redis knows. */
  Peer sync() {
    if (isSharing()) {
      // No limit counts this kind, so it only makes the round trip.
      Charge probe = new Charge(Rank.READ, Limit.Kind.PUBLIC_WEIGHT, 1, false, 0);
      if (Waits.result(pay(probe)).isEmpty()) {
        counters.finish(probe, now());
      }
    }
    return this;
  }

  boolean isSharing() {
    synchronized (counters.copy) {
      return counters.reporter.isSharing();
    }
  }

  Moment now() {
    return new Moment(System.nanoTime(), System.currentTimeMillis() + venueAheadMillis, isMeasured);
  }

  CompletableFuture<Optional<Delay>> pay(Charge charge) {
    return counters.pay(charge, now());
  }

  Delay refusal(Charge charge) {
    return Waits.result(pay(charge)).orElseThrow();
  }

  /** Makes calls until one is refused or there have been {@code most}, and counts them. */
  int spend(Charge charge, int most) {
    int count = 0;
    for (; count < most && Waits.result(pay(charge)).isEmpty(); count++) {
      counters.finish(charge, now());
    }
    sync();
    return count;
  }

  int spendAll(Charge charge) {
    return spend(charge, 10_000);
  }

  RedisAsyncCommands<String, String> redis() {
    return budgets.link().current().commands();
  }

  @Override
  public void close() {
    budgets.close();
  }
}
