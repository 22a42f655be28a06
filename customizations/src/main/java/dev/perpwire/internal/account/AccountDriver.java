package dev.perpwire.internal.account;

import static dev.perpwire.internal.trading.Reported.optional;

import dev.perpwire.ConnectionException;
import dev.perpwire.Feed;
import dev.perpwire.FeedGap;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.GiveUpRule;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.delivery.Mailbox;
import dev.perpwire.internal.stream.delivery.Recency;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Adapter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands pushes, replies and alarms to the view and the plan, one at a time, and does what they then
 * call for: requests, fills for the listener, and changes of state.
 */
final class AccountDriver implements Recency {
  private static final Logger LOG = LoggerFactory.getLogger(AccountDriver.class);

  /** With this many events waiting for the listener, nothing more is taken in. */
  private static final int MAX_EVENTS = 10_000;

  private final Object lock = new Object();
  private final Map<ReadPlan.Turn, Runnable> underWay = new LinkedHashMap<>();
  private final OwnOrders.Watcher watcher = new Replies();
  private final AccountFeed feed;
  private final Adapter adapter;
  private final Session session;
  private final StreamContext context;
  private final AccountStreamAdapter.@Nullable Pushes pushes;
  private final GiveUpRule giveUp;
  private final ReadSchedule schedule;
  private final LostPushes lostPushes;
  private final AccountView view;
  private final LivePositions livePositions;
  private final ReadPlan plan;
  private final long origin;
  private volatile @Nullable Feed<AccountPush> socket;
  private volatile long asOf;
  private volatile long expiresAt;

  /** False until the socket has connected or failed to, as loading before that is in vain. */
  private boolean mayLoad;

  private boolean connected;
  private boolean listenerBehind;
  private boolean warnedOfUnreadable;
  private boolean stopped;
  private long lastNow;
  private long alarmAt = ReadSchedule.NEVER;
  private Runnable callOffAlarm = () -> {};

  /** {@code from} is null to deliver only the fills after the start. */
  AccountDriver(
      AccountFeed feed,
      Adapter adapter,
      AccountStreamAdapter stream,
      ResumeToken.Owner owner,
      @Nullable ResumeToken from,
      long startMillis) {
    this.feed = feed;
    this.adapter = adapter;
    session = adapter.session();
    context = StreamContext.of(session);
    origin = context.nanoTime();
    livePositions = LivePositions.of(session);
    pushes = stream.pushes().orElse(null);
    giveUp = GiveUpRule.forAccount(context);
    schedule = new ReadSchedule(this::now, context.settings().pollInterval());
    lostPushes = new LostPushes(pushes != null && pushes.coverStops(), schedule.slowPollInterval());
    view =
        new AccountView(
            owner, from, startMillis, this::now, session.clock()::millis, schedule, feed::post);
    plan =
        new ReadPlan(
            new ReadContext(
                adapter,
                context,
                view,
                schedule,
                lostPushes,
                list -> livePositions.put(feed, list)),
            stream,
            from != null);
  }

  AccountView view() {
    return view;
  }

  void start() {
    step(() -> {
      session.ownOrders().watch(watcher);
      plan.pollFrom(now());
      mayLoad = pushes == null;
      socket = pushes == null ? null : pushes.open(new Socket());
    });
  }

  /** Requests that have not left stay unsent. */
  void stop() {
    synchronized (lock) {
      stopped = true;
      underWay.values().forEach(Runnable::run);
      callOffAlarm.run();
      session.ownOrders().unwatch(watcher);
      livePositions.remove(feed);
      optional(socket).ifPresent(Feed::close);
    }
  }

  @Override
  public long asOf() {
    return origin + asOf;
  }

  @Override
  public boolean isOverdue(long now) {
    Feed<AccountPush> pushed = socket;
    return now - origin >= expiresAt || (pushed != null && pushed.state() != FeedState.LIVE);
  }

  private void step(Runnable event) {
    synchronized (lock) {
      if (stopped) {
        return;
      }
      checkAge(); // First, so that the listener hears what readers have seen already.
      event.run();
      if (!stopped && mayLoad) {
        advance();
      }
    }
  }

  private void advance() {
    long now = now();
    long wakeAt = plan.fills().holdsFillsUntil();
    if (wakeAt <= now) {
      wakeAt = view.releaseFills(now, plan.fills().mayFindOlderFills());
    }
    if (!isListenerBehind()) {
      if (pushes != null && lostPushes.certainAt() <= now) {
        lostPushes.stopWatching();
        pushes.reconnect(
            new ConnectionException(Failure.of("REST shows changes that were never pushed")));
      }
      for (var next = plan.next(now); next.isPresent(); next = plan.next(now)) {
        send(next.get().turn(), next.get().request());
      }
      updateState(now);
      wakeAt = Math.min(wakeAt, Math.min(plan.wakeAt(now), lostPushes.certainAt()));
    }
    setAlarm(feed.wasToldLive() ? Math.min(wakeAt, expiresAt) : wakeAt, now);
  }

  private <R> void send(ReadPlan.Turn turn, Reading.Request<R> request) {
    AtomicReference<@Nullable CallContext> sent = new AtomicReference<>();
    IntSupplier weight = () -> optional(sent.get()).map(CallContext::weightSent).orElse(0);
    underWay.put(
        turn,
        context.call(
            call -> {
              sent.set(call);
              return request.send().apply(call);
            },
            // What this throws comes back as the call's failure.
            reply ->
                step(() -> {
                  request.onReply().accept(reply);
                  ended(turn, weight.getAsInt(), null);
                }),
            failure -> step(() -> ended(turn, weight.getAsInt(), failure))));
  }

  private void ended(ReadPlan.Turn turn, int weight, @Nullable PerpwireException failure) {
    underWay.remove(turn);
    if (turn.end(weight, failure, now()) && failure != null) {
      if (giveUp.givesUpAfter(failure)) {
        feed.end(failure);
      } else {
        interrupted(failure);
      }
    }
  }

  private void updateState(long now) {
    asOf = plan.asOf();
    expiresAt = plan.expiresAt();
    if (feed.wasToldLive()) {
      checkAge();
    } else if ((connected || pushes == null)
        && plan.isCurrent(now)
        && view.fillsWaitingSince() > plan.fills().loadedAt()) {
      if (connected) {
        lostPushes.watchFrom(session.clock().millis());
      }
      feed.live();
    }
  }

  private void checkAge() {
    if (feed.wasToldLive() && now() >= expiresAt) {
      interrupted(new UnavailableException(Failure.of("A reading of the account is overdue")));
    }
  }

  /** The reload afterwards finds all that was not taken in meanwhile. */
  private boolean isListenerBehind() {
    if (!listenerBehind && feed.eventsWaiting() >= MAX_EVENTS) {
      String summary = "The listener is " + MAX_EVENTS + " events behind";
      LOG.warn("{}. The account is reloaded once it has caught up", summary);
      interrupted(new UnavailableException(Failure.of(summary)));
      listenerBehind = true;
      feed.post(_ ->
          step(() -> {
            listenerBehind = false;
            plan.reload(now());
          }));
    }
    return listenerBehind;
  }

  private void interrupted(PerpwireException cause) {
    lostPushes.stopWatching();
    feed.interrupted(cause);
  }

  /** An alarm that is set for too early does no harm, so most steps leave it alone. */
  private void setAlarm(long time, long now) {
    // One that should have rung was set before the machine slept.
    if (time < alarmAt || alarmAt <= now) {
      callOffAlarm.run();
      alarmAt = time;
      if (time != ReadSchedule.NEVER) {
        callOffAlarm =
            context.schedule(
                Duration.ofNanos(time - now), () -> step(() -> alarmAt = ReadSchedule.NEVER));
      }
    }
  }

  /** No two are equal, so that they also tell which of two events came first. */
  private long now() {
    lastNow = Math.max(lastNow + 1, context.nanoTime() - origin);
    return lastNow;
  }

  private final class Socket implements FeedListener<AccountPush>, Mailbox.HealsGaps {
    @Override
    public void onValue(AccountPush push) {
      step(() -> {
        lostPushes.pushed(now());
        push.orders().forEach(it -> session.ownOrders().appeared(it.order()));
        if (!isListenerBehind()) {
          view.pushed(push);
        }
      });
      push.orders().forEach(it -> session.ownOrders().pushed(it.order(), it.model()));
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      if (state == FeedState.CLOSED) {
        cause.ifPresent(feed::end);
        return;
      }
      step(() -> {
        mayLoad = true;
        if (state == FeedState.LIVE) {
          view.forgetVersions();
          plan.pollFrom(ReadSchedule.NEVER);
          plan.reload(now());
        } else if (connected) {
          plan.pollFrom(now());
        }
        connected = state == FeedState.LIVE;
        cause.ifPresent(this::report);
      });
    }

    @Override
    public void onGap(FeedGap gap) {
      step(() -> {
        if (connected) { // Otherwise the reload comes with the connection.
          plan.reload(now());
          interrupted(new UnavailableException(Failure.of(gap.reason())));
        }
      });
    }

    private void report(PerpwireException cause) {
      if (cause instanceof UnreadableReplyException && !warnedOfUnreadable) {
        warnedOfUnreadable = true;
        LOG.warn(
            "A push could not be read, so the account is reloaded. This is logged once. {}",
            cause.getMessage());
      }
      interrupted(cause);
    }
  }

  /** Lets the view show this client's own writes as soon as they are answered. */
  private final class Replies implements OwnOrders.Watcher {
    @Override
    public void replied(Order order) {
      step(() -> {
        if (isListenerBehind() || view.replied(adapter.listing().named(order)).isEmpty()) {
          return;
        }
        if (!lostPushes.isPushed(order)) {
          schedule.within(schedule.slowPollInterval(), AccountPart.ORDERS);
        }
        if (hears(order)) {
          lostPushes.suspect(order, now());
        } else {
          schedule.within(schedule.slowPollInterval(), AccountPart.BALANCES);
        }
      });
    }

    @Override
    public boolean hears(Order order) {
      synchronized (lock) {
        return connected && lostPushes.isPushed(order);
      }
    }

    @Override
    public void leftInDoubt() {
      step(() -> schedule.now(AccountPart.ORDERS));
    }
  }
}
