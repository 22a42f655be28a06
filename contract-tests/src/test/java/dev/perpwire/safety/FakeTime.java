package dev.perpwire.safety;

import dev.perpwire.internal.call.Timer;
import dev.perpwire.testing.UtcClock;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Time that passes only when it is waited for, shared by a client and its sandbox. */
final class FakeTime extends UtcClock implements Timer {
  /** Seven seconds into a minute, so that aligned windows can be told from sliding ones. */
  static final Instant START = Instant.parse("2026-01-05T10:00:07Z");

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
    wake();
    return alarm;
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
