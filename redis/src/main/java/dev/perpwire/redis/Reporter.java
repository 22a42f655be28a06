package dev.perpwire.redis;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.platform.Tasks;
import dev.perpwire.redis.Trip.Payment;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One budget's conversation with Redis: it sends the reports, takes replies and news into the local
 * copy, and knows whether Redis can be relied on. The copy is its lock, under which reports are
 * also sent, so that they arrive in order. The event loop never takes it.
 */
final class Reporter implements RedisLink.Listener {
  /** The end of a call rides on the next payment if one comes within this time. */
  private static final Duration SOON = Duration.ofMillis(10);

  private static final Duration PROMPT = Duration.ofMillis(10);

  /** A server that cannot keep the record may call for a report in reply to every report. */
  static final Duration ANSWER_GAP = Duration.ofMillis(250);

  private final String key;
  private final String channel;
  private final LocalCopy copy;
  private final Timing timing;
  private final Tasks tasks;
  private final ReportWriter writer;
  private final SharingLog log;
  private final Throttle introduction;
  private final Set<Trip> trips = new LinkedHashSet<>();
  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private volatile Runnable newsListener = () -> {};
  private @Nullable Connection connection;
  private boolean isSharing;
  private boolean hasLeft;
  private boolean isReportDue;
  private boolean isReportScheduled;
  private long tripsBegun;
  private long latestTripHeard;
  private long lastRoundTrip;

  Reporter(String name, RedisAddress address, LocalCopy copy, Timing timing, Tasks tasks) {
    this.copy = copy;
    this.timing = timing;
    this.tasks = tasks;
    key = RedisAddress.key(name);
    channel = address.channel(name);
    writer = new ReportWriter(copy, timing);
    log = new SharingLog(name, address, tasks);
    introduction = new Throttle(this::introduce, ANSWER_GAP, tasks);
  }

  /** Starts the heartbeat. The result is done once Redis has first answered or failed to. */
  CompletableFuture<Void> start() {
    tasks.after(timing.heartbeat(), this::beat);
    return started;
  }

  void onNews(Runnable listener) {
    newsListener = listener;
  }

  boolean isSharing() {
    return isSharing;
  }

  /** Whether an answer would take longer than any cancel may wait. */
  boolean isLagging(long now) {
    long waited = trips.isEmpty() ? 0 : now - trips.iterator().next().sentAt;
    return Math.max(waited, lastRoundTrip) >= timing.lastCancels().toMillis();
  }

  void reportPause() {
    writer.notePause();
    report();
  }

  void noteUnsharedCall() {
    if (hasLeft) {
      log.usedAfterClose(copy.parts());
    }
  }

  void reportSoon() {
    isReportDue = true;
    if (isSharing && !isReportScheduled) {
      isReportScheduled = true;
      tasks.after(SOON, this::reportIfDue);
    }
  }

  private void reportIfDue() {
    synchronized (copy) {
      isReportScheduled = false;
      if (isReportDue) {
        report();
      }
    }
  }

  private void beat() {
    tasks.after(timing.heartbeat(), this::beat);
    introduce();
  }

  private void introduce() {
    synchronized (copy) {
      writer.introduce();
      report();
    }
  }

  /** During an outage, one report at a time looks whether Redis is back. */
  void report() {
    if (connection != null
        && !hasLeft
        && (isSharing || trips.stream().noneMatch(trip -> trip.connection == connection))) {
      watch(send(null));
    }
  }

  /** The caller passes the result on to {@link #watch} or {@link #await}. */
  Trip send(@Nullable Payment payment) {
    Connection to = requireNonNull(connection);
    long now = copy.clocks.now();
    var draft = writer.write(payment == null ? null : payment.charge(), to, hasLeft, now);
    var reply = to.run(key, channel, draft.report().toJson());
    Trip trip = new Trip(to, draft, ++tripsBegun, now, reply, payment);
    trips.add(trip);
    isReportDue = false;
    return trip;
  }

  /** Reads a prompt reply on this thread, which saves waking another. Call it without the lock. */
  void await(Trip trip) {
    if (tasks.scheduler().awaitUnlessInterrupted(trip.reply, PROMPT)
        && !trip.reply.isCompletedExceptionally()) {
      read(trip, Futures.resultOf(trip.reply), copy.clocks.now());
    } else {
      watch(trip);
    }
  }

  /** Has the reply read when it comes, and the payment decided without it if that takes long. */
  void watch(Trip trip) {
    long age = copy.clocks.now() - trip.sentAt;
    Runnable cancelTimeOut = tasks.after(timing.answer().minusMillis(age), () -> giveUpOn(trip));
    if (trip.isCancel) {
      tasks.after(timing.lastCancels().minusMillis(age), () -> stopWaitingFor(trip));
    }
    Futures.whenDone(
        trip.reply,
        (reply, failure) -> {
          long receivedAt = copy.clocks.now();
          cancelTimeOut.run();
          tasks.execute(
              failure == null
                  ? () -> read(trip, reply, receivedAt)
                  : () -> fail(trip, Failures.describe(failure)));
        });
  }

  private void read(Trip trip, List<Object> reply, long receivedAt) {
    SharedState state = reply.isEmpty() ? null : trip.stateIn(reply);
    if (state == null && !reply.isEmpty()) {
      fail(trip, "its record is unreadable");
      return;
    }
    Payment payment;
    Optional<Delay> refusal;
    synchronized (copy) {
      trips.remove(trip);
      writer.settle(trip.draft, /* arrived= */ state != null);
      payment = trip.payment;
      trip.payment = null;
      if (state == null) { // Redis does not know this process, so it asks again with its profile.
        if (payment == null) {
          report();
        } else {
          watch(send(payment));
        }
        return;
      }
      hearReply(trip, state, receivedAt);
      if (payment == null) {
        return;
      }
      refusal = refusal(payment.charge(), reply);
    }
    payment.answer().complete(refusal);
  }

  private void hearReply(Trip trip, SharedState state, long receivedAt) {
    lastRoundTrip = receivedAt - trip.sentAt;
    copy.clocks.noteRedis(state.now(), trip.sentAt, receivedAt);
    SharedState before = copy.heard();
    if (before == null && state.revision() == 1 && state.processes() == 1) {
      log.foundNoRecord(trip.connection.uptime());
    }
    // Replies are read on several threads, so one from an earlier epoch may come late.
    if (trip.number > latestTripHeard || (before != null && before.epoch() == state.epoch())) {
      latestTripHeard = Math.max(latestTripHeard, trip.number);
      hear(state);
    }
    if (trip.draft.report().profile() != null) {
      log.compareLimits(requireNonNull(copy.heard()), copy.terms());
    }
    if (!isSharing) {
      resumeAfter(trip);
      report();
    }
  }

  private Optional<Delay> refusal(Charge charge, List<Object> reply) {
    if (reply.size() == 1) {
      return Optional.empty();
    }
    copy.finish(charge, copy.clocks.now());
    long millis = (Long) reply.get(1);
    Delay delay =
        millis == 0 // Only a pause is in the way, and it may have ended by now.
            ? new Delay(Duration.ofMillis(1), Set.of(), false)
            : Delay.untilTurn(Limit.Kind.valueOf((String) reply.get(2)), millis);
    return Optional.of(delay.orLonger(copy.pauseFor(charge)));
  }

  private void hear(SharedState state) {
    SharedState before = copy.heard();
    boolean continues = before != null && before.epoch() == state.epoch();
    if (before != null && continues && state.revision() <= before.revision()) {
      return;
    }
    if (before != null && !continues) {
      log.lostCounts();
    }
    copy.hear(state, copy.clocks.now());
    if (before == null || !continues || state.changes() != before.changes()) {
      log.compareLimits(state, copy.terms());
      tasks.execute(newsListener);
    }
  }

  private void readNews(String text) {
    SharedState state = SharedState.read(text);
    synchronized (copy) {
      SharedState before = copy.heard();
      if (state != null && before != null && before.epoch() == state.epoch()) {
        hear(state);
        return;
      }
    }
    introduction.request(); // Redis has begun anew, and needs what this process remembers.
  }

  private void resumeAfter(Trip trip) {
    if (trip.connection == connection && !hasLeft && lastRoundTrip < timing.answer().toMillis()) {
      isSharing = true;
      log.resumed();
      tasks.execute(newsListener);
      started.complete(null);
    }
  }

  private void fail(Trip trip, String reason) {
    synchronized (copy) {
      trips.remove(trip);
      writer.settle(trip.draft, /* arrived= */ false);
      decideLocally(trip);
      if (trip.connection == connection) {
        stopSharing(reason);
      }
    }
  }

  private void giveUpOn(Trip trip) {
    synchronized (copy) {
      if (trips.contains(trip) && trip.connection == connection) {
        stopSharing("no answer within " + timing.answer().toMillis() + " ms");
      }
    }
  }

  private void stopWaitingFor(Trip trip) {
    synchronized (copy) {
      decideLocally(trip);
    }
  }

  private void stopSharing(String reason) {
    isSharing = false;
    if (!hasLeft) {
      log.outage(reason, copy.parts());
    }
    trips.forEach(this::decideLocally);
    writer.introduce();
    started.complete(null);
  }

  private void decideLocally(Trip trip) {
    Payment payment = trip.payment;
    if (payment != null) {
      trip.payment = null;
      long now = copy.clocks.now();
      copy.finish(payment.charge(), now);
      Optional<Delay> delay = copy.pay(payment.charge(), now);
      reportSoon();
      tasks.execute(() -> payment.answer().complete(delay));
    }
  }

  /**
   * A newcomer gives a server that has just started some time, so that processes which remember the
   * budget report first.
   */
  @Override
  public void connected(Connection next) {
    Duration uptime = next.uptime();
    boolean isNewcomer;
    synchronized (copy) {
      isNewcomer = copy.heard() == null;
    }
    tasks.after(
        isNewcomer && uptime != null ? timing.gathering().minus(uptime) : Duration.ZERO,
        () ->
            Futures.whenDone(
                next.subscribe(channel, this::readNews), // If it is refused, heartbeats do.
                (done, refusal) -> tasks.execute(() -> use(next))));
  }

  private void use(Connection next) {
    synchronized (copy) {
      if (next.lost().isDone()) {
        return;
      }
      connection = next;
    }
    introduce();
  }

  @Override
  public void disconnected(String reason) {
    synchronized (copy) {
      connection = null;
      stopSharing(reason);
    }
  }

  /** Tells Redis the last of the spending, and has it forget this process. */
  CompletableFuture<?> leave() {
    synchronized (copy) {
      hasLeft = true;
      stopSharing("it was closed");
      return connection == null ? Futures.done() : send(null).reply;
    }
  }
}
