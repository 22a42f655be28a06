package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.call.Timer;
import dev.perpwire.testing.UtcClock;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Time that passes only when it is waited for, shared by a client and its sandbox. */
final class FakeTime extends UtcClock implements Timer {
  /** Seven seconds into a minute, so that aligned windows can be told from sliding ones. */
  static final Instant START = Instant.parse("2026-01-05T10:00:07Z");

  private static final ThreadGroup SCENARIOS = new ThreadGroup("scenarios");

  private record Sleeper(long dueNanos, CompletableFuture<Void> alarm) {}

  private final List<Sleeper> sleepers = new ArrayList<>();
  private final List<Duration> waits = new ArrayList<>();
  private volatile long nanos;
  private volatile Duration skew = Duration.ZERO;
  private int quorum = 1;

  /** The venue's clock, which {@link #skew} leaves alone. */
  Clock venueClock() {
    InstantSource source = () -> START.plusNanos(nanos);
    return source.withZone(ZoneOffset.UTC);
  }

  /** Sets the client's clock ahead of the venue's. */
  void skew(Duration ahead) {
    skew = ahead;
  }

  /** Time jumps once this many wait, and so stands still while any of them is at work. */
  void jumpWhenWaiting(int count) {
    synchronized (this) {
      quorum = count;
    }
    wake();
  }

  /** Time stands still, whoever waits. */
  void hold() {
    jumpWhenWaiting(Integer.MAX_VALUE);
  }

  /** One of those counted by {@link #jumpWhenWaiting} has finished. */
  void leave() {
    synchronized (this) {
      quorum--;
    }
    wake();
  }

  void advance(Duration by) {
    synchronized (this) {
      nanos += by.toNanos();
    }
    wake();
  }

  Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  synchronized int waiting() {
    return sleepers.size();
  }

  synchronized List<Duration> waits() {
    return List.copyOf(waits);
  }

  @Override
  public long nanoTime() {
    return nanos;
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    CompletableFuture<Void> alarm = new CompletableFuture<>();
    synchronized (this) {
      waits.add(delay);
      sleepers.add(new Sleeper(nanos + delay.toNanos(), alarm));
    }
    var unused = alarm.whenComplete((due, cancelled) -> forget(alarm));
    wake();
    return alarm;
  }

  /**
   * Runs a scenario with any number of calls side by side. Time moves to the next alarm whenever
   * none of its threads, the client's included, is working or waiting for the network.
   */
  void passWhileIdle(Runnable scenario) {
    hold();
    CompletableFuture<Void> end =
        CompletableFuture.runAsync(scenario, task -> new Thread(SCENARIOS, task).start());
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    for (int idle = 0; !end.isDone(); idle = isIdle() ? idle + 1 : 0) {
      assertThat(deadline - System.nanoTime()).as("time left for the scenario").isPositive();
      if (idle >= 2) { // A thread that has just been woken still looks idle.
        idle = 0;
        advance(untilNextAlarm());
      }
      LockSupport.parkNanos(100_000);
    }
    end.join();
  }

  private static boolean isIdle() {
    Thread[] threads = new Thread[1000];
    return Arrays.stream(threads, 0, SCENARIOS.enumerate(threads))
        .map(Thread::getState)
        .noneMatch(state -> state == Thread.State.RUNNABLE || state == Thread.State.BLOCKED);
  }

  /** In short steps, so that a wrong guess at idleness costs little. */
  private synchronized Duration untilNextAlarm() {
    long next = sleepers.stream().mapToLong(Sleeper::dueNanos).min().orElse(nanos);
    return Duration.ofNanos(Math.min(next - nanos, TimeUnit.SECONDS.toNanos(2)));
  }

  private synchronized void forget(CompletableFuture<Void> alarm) {
    sleepers.removeIf(sleeper -> sleeper.alarm() == alarm);
  }

  private void wake() {
    List<Sleeper> due;
    synchronized (this) {
      if (sleepers.size() >= quorum) {
        nanos = sleepers.stream().mapToLong(Sleeper::dueNanos).reduce(nanos, Math::max);
      }
      due = sleepers.stream().filter(sleeper -> sleeper.dueNanos() <= nanos).toList();
      sleepers.removeAll(due);
    }
    due.forEach(sleeper -> sleeper.alarm().complete(null));
  }

  @Override
  public Instant instant() {
    return START.plusNanos(nanos).plus(skew);
  }
}
