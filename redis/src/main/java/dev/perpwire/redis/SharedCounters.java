package dev.perpwire.redis;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Counters;
import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Moment;
import dev.perpwire.internal.limit.Standing;
import dev.perpwire.internal.limit.Terms;
import dev.perpwire.internal.platform.Tasks;
import dev.perpwire.internal.system.SystemPlatform;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Counters in Redis. It decides which calls ask there, and which the local copy answers. */
final class SharedCounters implements Counters {
  final LocalCopy copy;
  final Reporter reporter;

  SharedCounters(String name, RedisAddress address, Timing timing, Tasks tasks) {
    copy = new LocalCopy(new Clocks(tasks.scheduler(), SystemPlatform.CLOCK));
    reporter = new Reporter(name, address, copy, timing, tasks);
  }

  @Override
  public void onNews(Runnable listener) {
    reporter.onNews(listener);
  }

  @Override
  public void setTerms(Terms terms) {
    synchronized (copy) {
      if (!terms.equals(copy.terms())) {
        copy.setTerms(terms, copy.clocks.now());
        reporter.report();
      }
    }
  }

  @Override
  public CompletableFuture<Optional<Delay>> pay(Charge charge, Moment moment) {
    return pay(charge, moment, reporter::watch);
  }

  @Override
  public CompletableFuture<Optional<Delay>> payOnCallersThread(Charge charge, Moment moment) {
    return pay(charge, moment, reporter::await);
  }

  private CompletableFuture<Optional<Delay>> pay(
      Charge charge, Moment moment, Consumer<Trip> awaitReply) {
    CompletableFuture<Optional<Delay>> answer = new CompletableFuture<>();
    Trip trip;
    synchronized (copy) {
      long now = copy.clocks.now();
      copy.noteVenue(moment, now);
      if (charge.isFree()) {
        return completedFuture(Optional.ofNullable(copy.pauseFor(charge)));
      }
      if (!reporter.isSharing()) {
        reporter.noteUnsharedCall();
        return completedFuture(copy.pay(charge, now));
      }
      Delay paused =
          copy.pauseFor(charge) == null ? null : copy.delayFor(charge, /* fromShare= */ false, now);
      if (paused != null) {
        return completedFuture(Optional.of(paused));
      }
      // A cancel leaves first and tells afterwards, unless it might overdraw the window.
      if (charge.rank() == Rank.CANCEL
          && (copy.isWithinShare(charge, now) || reporter.isLagging(now))) {
        Optional<Delay> delay = copy.pay(charge, now);
        reporter.report();
        return completedFuture(delay);
      }
      copy.begin(charge, now);
      trip = reporter.send(new Trip.Payment(charge, answer));
    }
    awaitReply.accept(trip);
    return answer;
  }

  @Override
  public void finish(Charge charge, Moment moment) {
    if (!charge.isFree()) {
      synchronized (copy) {
        copy.finish(charge, copy.clocks.now());
        reporter.reportSoon();
      }
    }
  }

  @Override
  public Standing standing(Moment moment) {
    synchronized (copy) {
      return copy.standing(copy.clocks.now());
    }
  }

  @Override
  public void pause(Delay pause, Moment moment) {
    synchronized (copy) {
      copy.pauses.add(pause, copy.clocks.nanoTime());
      reporter.reportPause();
    }
  }

  @Override
  public void exhaust(Limit.Kind kind, Moment moment) {
    synchronized (copy) {
      copy.exhaust(kind, copy.clocks.now());
      reporter.report();
    }
  }
}
