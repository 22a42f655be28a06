package dev.perpwire.internal.limit;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.platform.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one queue of a budget. Requests leave by rank, and within a rank in the order in which their
 * calls began.
 *
 * <p>Only the first in line asks the counters. If it must wait, that becomes a {@link Hold} on all
 * of its rank or lower that need what it lacks, and the rest pass: an order that waits for the
 * order limit holds up no read. Futures are completed outside the lock.
 */
final class RequestQueue {
  private record Waiter(
      Charge charge,
      long callSequence,
      long arrival,
      long deadlineNanos,
      Scheduler scheduler,
      Supplier<Moment> now,
      CompletableFuture<Optional<Delay>> turn)
      implements Comparable<Waiter> {
    @Override
    public int compareTo(Waiter other) {
      int order = charge.rank().compareTo(other.charge.rank());
      order = order != 0 ? order : Long.compare(callSequence, other.callSequence);
      return order != 0 ? order : Long.compare(arrival, other.arrival);
    }
  }

  /** Lasts until {@code lifted} completes. */
  private record Hold(Rank rank, Delay delay, long untilNanos, CompletableFuture<Void> lifted) {
    boolean covers(Waiter waiter) {
      return (delay.kinds().isEmpty() || rank.isAtLeast(waiter.charge().rank()))
          && delay.appliesTo(waiter.charge());
    }

    boolean outlasts(Waiter waiter) {
      return covers(waiter) && untilNanos - waiter.deadlineNanos() > 0;
    }

    void refuse(Waiter waiter) {
      Duration left = Duration.ofNanos(Math.max(0, untilNanos - waiter.scheduler().nanoTime()));
      waiter.turn().complete(Optional.of(new Delay(left, delay.kinds(), false)));
    }
  }

  private static final Duration UNTIL_A_REFUND = Duration.ofMillis(250);

  private final Counters counters;
  private final AtomicLong arrivals = new AtomicLong();
  private final AtomicInteger refundsDue = new AtomicInteger();
  private final Set<Waiter> waiters = new TreeSet<>();
  private final List<Hold> holds = new ArrayList<>();

  /** The ranks with a payment under way. A slow one must not keep a higher rank from paying. */
  private final Set<Rank> paying = EnumSet.noneOf(Rank.class);

  /** Rises when holds are lifted, which also outdates a refusal that is still on its way. */
  private int liftings;

  RequestQueue(Counters counters) {
    this.counters = counters;
  }

  /** Gives nothing once the charge is paid, or else the delay that is too long to wait for. */
  CompletableFuture<Optional<Delay>> enter(
      CallContext context, Charge charge, Duration patience, Supplier<Moment> now) {
    if (charge.isFree()) {
      // It takes nothing from those in line, so it need not wait for their payments.
      CompletableFuture<Optional<Delay>> payment = counters.pay(charge, now.get());
      if (payment.isDone() && Futures.resultOf(payment).isEmpty()) {
        return payment;
      }
    }
    Waiter waiter =
        new Waiter(
            charge,
            context.sequence(),
            arrivals.incrementAndGet(),
            context.nanoTime() + patience.toNanos(),
            context.scheduler(),
            now,
            new CompletableFuture<>());
    boolean held;
    synchronized (this) {
      for (Hold hold : holds) {
        if (hold.outlasts(waiter)) {
          hold.refuse(waiter); // Nothing depends on its future yet.
          return waiter.turn();
        }
      }
      waiters.add(waiter);
      held = isHeld(waiter);
    }
    if (!held) {
      advance(context.isBlocking() ? waiter : null);
    }
    if (!waiter.turn().isDone()) {
      Futures.whenDone(context.failOnAbort(waiter.turn()), (delay, failure) -> leave(waiter));
    }
    return context.join(waiter.turn());
  }

  synchronized int size() {
    return waiters.size();
  }

  /** Until {@link #refunded}, a spent window is not given up on, as some of it may come back. */
  void expectRefund() {
    refundsDue.incrementAndGet();
  }

  void refunded() {
    refundsDue.decrementAndGet();
    liftHolds();
  }

  /** Lets all ask again, as the limits or the pauses have changed. */
  void liftHolds() {
    List<Hold> lifted;
    synchronized (this) {
      lifted = List.copyOf(holds);
      holds.clear();
      liftings++;
    }
    lifted.forEach(hold -> hold.lifted().complete(null));
  }

  /** Pays for all who may ask. {@code blocked} is the one that this thread will wait for anyway. */
  private void advance(@Nullable Waiter blocked) {
    for (Waiter next = claimNext(); next != null; next = claimNext()) {
      Waiter waiter = next;
      int liftingsBefore = liftings();
      CompletableFuture<Optional<Delay>> payment =
          Futures.attempt(() ->
              blocked != null && waiter.arrival() == blocked.arrival()
                  ? counters.payOnCallersThread(waiter.charge(), waiter.now().get())
                  : counters.pay(waiter.charge(), waiter.now().get()));
      boolean immediate = payment.isDone();
      Futures.whenDone(
          payment,
          (delay, failure) -> {
            if (failure != null || delay.isEmpty() || delay.get().ban()) {
              answer(waiter, delay, failure);
            } else {
              hold(waiter, untilRefund(delay.get()), liftingsBefore);
            }
            if (!immediate) {
              advance(null);
            }
          });
    }
  }

  private Delay untilRefund(Delay delay) {
    return refundsDue.get() > 0 && !delay.kinds().isEmpty()
        ? new Delay(Durations.min(delay.length(), UNTIL_A_REFUND), delay.kinds(), false)
        : delay;
  }

  private synchronized int liftings() {
    return liftings;
  }

  private synchronized @Nullable Waiter claimNext() {
    for (Waiter waiter : waiters) {
      Rank rank = waiter.charge().rank();
      for (Rank busy : paying) {
        if (busy.isAtLeast(rank)) {
          return null;
        }
      }
      if (!isHeld(waiter)) {
        paying.add(rank);
        return waiter;
      }
    }
    return null;
  }

  private void answer(Waiter waiter, Optional<Delay> ban, @Nullable Throwable failure) {
    synchronized (this) {
      paying.remove(waiter.charge().rank());
      waiters.remove(waiter);
    }
    if (!Futures.settle(waiter.turn(), ban, failure) && failure == null && ban.isEmpty()) {
      counters.finish(waiter.charge(), waiter.now().get()); // It gave up while paying.
    }
  }

  private void hold(Waiter first, Delay delay, int liftingsBefore) {
    Rank rank = first.charge().rank();
    long until = first.scheduler().nanoTime() + delay.length().toNanos();
    Hold hold = new Hold(rank, delay, until, new CompletableFuture<>());
    List<Waiter> impatient;
    boolean needed;
    synchronized (this) {
      paying.remove(rank);
      if (liftings != liftingsBefore) {
        return; // It asks again.
      }
      impatient = waiters.stream().filter(hold::outlasts).toList();
      impatient.forEach(waiters::remove);
      needed = waiters.stream().anyMatch(hold::covers);
      if (needed) {
        holds.add(hold);
      }
    }
    impatient.forEach(hold::refuse);
    if (needed) {
      CompletableFuture<Void> alarm = first.scheduler().after(delay.length());
      Futures.whenDone(alarm, (due, cancelled) -> hold.lifted().complete(null));
      Futures.whenDone(
          hold.lifted(),
          (lifted, failure) -> {
            alarm.cancel(false);
            lift(hold);
          });
    }
  }

  @SuppressWarnings("ReferenceEquality") // A hold is known by its own future.
  private void lift(Hold hold) {
    synchronized (this) {
      holds.removeIf(other -> other.lifted() == hold.lifted());
    }
    advance(null);
  }

  /** An empty queue keeps no alarm, so a closed client leaves nothing behind. */
  private void leave(Waiter waiter) {
    synchronized (this) {
      waiters.remove(waiter);
      if (!waiters.isEmpty()) {
        return;
      }
    }
    liftHolds();
  }

  private boolean isHeld(Waiter waiter) {
    for (Hold hold : holds) {
      if (hold.covers(waiter)) {
        return true;
      }
    }
    return false;
  }
}
