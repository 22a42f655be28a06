package dev.perpwire.internal.account;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.AbortedException;
import dev.perpwire.AccountListener;
import dev.perpwire.AuthenticationException;
import dev.perpwire.Balance;
import dev.perpwire.ConnectionException;
import dev.perpwire.Feed;
import dev.perpwire.FeedGap;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderInDoubt;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.FeedStatus;
import dev.perpwire.internal.stream.Mailbox;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.value.OrderInDoubtValue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A live account: its state, its socket, and the timer that starts each reconciliation. */
public final class AccountFeed implements LiveAccount {
  private static final Logger LOG = LoggerFactory.getLogger(AccountFeed.class);

  private final Object lock = new Object();
  private final RetryDelay prepareDelay;
  private final Runnable closer = this::endWithClient;
  private final OwnOrders.Watcher watcher = new Replies();
  private final Adapter adapter;
  private final Session session;
  private final AccountStreamAdapter stream;
  private final AccountStreamAdapter.@Nullable Pushes pushes;
  private final StreamContext context;
  private final ResumeToken.Owner owner;
  private final @Nullable ResumeToken from;
  private final FeedStatus status;
  private final EventQueue events;
  private final ReadSchedule schedule;
  private final RoundPlanner planner;
  private final LostPushes lostPushes;

  /** Null until the venue's clock is known. */
  private volatile @Nullable AccountView view;

  private @Nullable Feed<AccountPush> socket;

  /** False until the socket has connected or failed to, as loading before that is in vain. */
  private boolean mayLoad;

  private boolean connected;
  private boolean listenerBehind;
  private boolean warnedOfUnreadable;

  private @Nullable Long alarmNanos;

  private AccountFeed(
      String venue,
      Adapter adapter,
      AccountListener listener,
      Function<ResumeToken.Owner, Optional<ResumeToken>> start) {
    this.adapter = adapter;
    session = adapter.session();
    stream = adapter.account().stream(adapter.listing());
    pushes = stream.pushes().orElse(null);
    owner = ResumeToken.Owner.of(venue, requireNonNullElse(stream.owner(), ""));
    // Without keys no token can match, but the failure to report is that they are missing.
    from = stream.owner() == null ? null : start.apply(owner).orElse(null);
    context = StreamContext.of(session);
    status = new FeedStatus("the account", context.scheduler());
    prepareDelay = RetryDelay.pausingFirst(context.random());
    events = new EventQueue(requireNonNull(listener, "listener"), context.listeners());
    schedule = new ReadSchedule(context.scheduler(), context.settings().pollInterval());
    lostPushes = new LostPushes(pushes != null && pushes.coverStops(), schedule.slowPollInterval());
    planner =
        new RoundPlanner(
            schedule,
            context.scheduler(),
            RetryDelay.pausingFirst(context.random()),
            context.settings().reconcileInterval(),
            session.settings().budget()::timePerWeight);
  }

  public static LiveAccount fromNow(String venue, Adapter adapter, AccountListener listener) {
    return new AccountFeed(venue, adapter, listener, owner -> Optional.empty()).open();
  }

  public static LiveAccount fromToken(
      String venue, Adapter adapter, AccountListener listener, String token) {
    return new AccountFeed(
            venue, adapter, listener, owner -> Optional.of(ResumeToken.parse(token, owner)))
        .open();
  }

  public static LiveAccount fromTime(
      String venue, Adapter adapter, AccountListener listener, long millis) {
    return new AccountFeed(
            venue,
            adapter,
            listener,
            owner -> Optional.of(new ResumeToken(owner, millis, millis, List.of())))
        .open();
  }

  @Override
  public FeedState state() {
    return status.state();
  }

  @Override
  public Optional<PerpwireException> cause() {
    return status.cause();
  }

  @Override
  public void awaitLive(Duration timeout) {
    status.awaitLive(timeout);
  }

  @Override
  public CompletableFuture<Void> awaitLiveAsync() {
    return status.awaitLiveAsync();
  }

  @Override
  public List<Order> openOrders() {
    return optional(view).map(AccountView::openOrders).orElse(List.of()).stream()
        .map(adapter.listing()::named)
        .toList();
  }

  @Override
  public List<Position> positions() {
    return optional(view).map(AccountView::positions).orElse(List.of()).stream()
        .map(adapter.listing()::named)
        .toList();
  }

  @Override
  public List<Balance> balances() {
    return optional(view).map(AccountView::balances).orElse(List.of());
  }

  @Override
  public List<OrderInDoubt> ordersInDoubt() {
    return session.ownOrders().inDoubt().stream()
        .map(OwnOrders.Unseen::intent)
        .<OrderInDoubt>map(sent -> new OrderInDoubtValue(sent.symbol(), sent.clientOrderId()))
        .toList();
  }

  @Override
  public Optional<String> resumeToken() {
    return optional(view).map(AccountView::token).or(() -> optional(from).map(ResumeToken::text));
  }

  @Override
  public void close() {
    end(null);
  }

  @Override
  public String toString() {
    return "LiveAccount{" + owner.venue() + ", " + state() + "}";
  }

  private LiveAccount open() {
    long openedAt = session.settings().platform().clock().millis();
    synchronized (lock) { // A listener that closes the account at once must find it set up.
      events.post(listener -> listener.onOpen(this));
      session.ownOrders().watch(watcher);
      context.onClose(closer);
    }
    prepare(openedAt);
    return this;
  }

  /** Pushes cannot be judged without the start and the contracts' names. */
  private void prepare(long openedAt) {
    if (state() == FeedState.CLOSED) {
      return;
    }
    context.call(
        call ->
            session
                .readyToSign(call)
                .thenCompose(ready -> adapter.listing().instruments(call))
                .thenCompose(names -> StartTime.onVenueClock(session, call, openedAt)),
        this::begin,
        failure -> {
          if (failure instanceof AuthenticationException) {
            end(failure);
            return;
          }
          synchronized (lock) {
            interrupted(failure);
            context.schedule(prepareDelay.after(failure, now()), () -> prepare(openedAt));
          }
        });
  }

  private void begin(long startMillis) {
    synchronized (lock) {
      if (state() == FeedState.CLOSED) {
        return;
      }

      view =
          new AccountView(
              owner,
              from,
              startMillis,
              context.scheduler(),
              session.clock()::millis,
              schedule,
              events);
      if (pushes == null) {
        mayLoad = true;
        advance();
      } else {
        socket = pushes.open(new Socket());
      }
    }
  }

  /** Does what is due, or sets the alarm for it. Every change ends with this, under the lock. */
  private void advance() {
    AccountView known = view;
    if (known == null
        || !mayLoad
        || state() == FeedState.CLOSED
        || planner.isRunning()
        || isListenerBehind()) {
      return;
    }
    long now = now();
    if (pushes != null && lostPushes.untilCertain(now) <= 0) {
      lostPushes.clear();
      pushes.reconnect(
          new ConnectionException(Failure.of("REST shows changes that were never pushed")));
    }
    long wait = planner.untilNext();
    if (wait > 0) {
      setAlarm(now + Math.min(wait, lostPushes.untilCertain(now)));
      return;
    }
    lostPushes.readingBegins();
    context.call(
        new Reconciliation(adapter, stream, known, planner.begin(connected))::run,
        result -> finish(known, result),
        failure -> finish(known, new Reconciliation.Result(failure, List.of(), 0)));
  }

  private void setAlarm(long nanos) {
    if (alarmNanos == null || nanos - alarmNanos < 0) {
      alarmNanos = nanos;
      context.schedule(
          Duration.ofNanos(nanos - now()),
          () -> {
            synchronized (lock) {
              if (alarmNanos != null && alarmNanos == nanos) {
                alarmNanos = null;
                advance();
              }
            }
          });
    }
  }

  private void finish(AccountView known, Reconciliation.Result result) {
    PerpwireException failure = result.failure();
    synchronized (lock) {
      if (failure != null) {
        known.markFillsDeliverable(); // A position that cannot be read is no reason to keep a fill
        // back.
      }
      known.releaseFills();
      planner.end(result);
      if (failure instanceof AuthenticationException) {
        end(failure);
      } else if (failure != null) {
        gap(failure);
      } else {
        succeeded(known, result.news());
      }
      advance();
    }
  }

  private void succeeded(AccountView known, List<Order> news) {
    if (state() == FeedState.LIVE) {
      lostPushes.readingFound(news, now());
    }
    if (!connected) {
      schedule.within(schedule.pollInterval(), AccountPart.FILLS);
      schedule.within(schedule.pollInterval(), AccountPart.ORDERS);
    }
    known.openOrders().forEach(this::pollIfUnpushed);
    if (!planner.isReloading() && (connected || pushes == null) && status.live()) {
      events.post(listener -> listener.onState(FeedState.LIVE, Optional.empty()));
    }
  }

  private void pollIfUnpushed(Order order) {
    if (!lostPushes.isPushed(order)) {
      schedule.within(schedule.slowPollInterval(), AccountPart.ORDERS);
    }
  }

  /** Nothing more is taken in while the queue is full. The reload afterwards finds it all. */
  private boolean isListenerBehind() {
    if (!listenerBehind && events.isFull()) {
      String summary = "The listener is " + EventQueue.CAPACITY + " events behind";
      LOG.warn("{}. The account is reloaded once it has caught up", summary);
      gap(new UnavailableException(Failure.of(summary)));
      listenerBehind = true;
      events.post(listener -> {
        synchronized (lock) {
          listenerBehind = false;
          advance();
        }
      });
    }
    return listenerBehind;
  }

  private void gap(PerpwireException cause) {
    planner.reload();
    lostPushes.clear();
    optional(view).ifPresent(AccountView::forgetPushes);
    interrupted(cause);
  }

  private void interrupted(PerpwireException cause) {
    if (status.interrupted(cause) && !listenerBehind) {
      FeedState state = state();
      events.post(listener -> listener.onState(state, Optional.of(cause)));
    }
  }

  private void endWithClient() {
    end(StreamContext.clientClosed());
  }

  /** A null cause means that the user has closed it. */
  private void end(@Nullable PerpwireException cause) {
    synchronized (lock) {
      if (cause == null || cause instanceof AbortedException) {
        optional(view).ifPresent(AccountView::close);
      }
      if (!status.closed(cause)) {
        return;
      }
      if (cause == null || cause instanceof AbortedException) {
        events.discard();
      } else {
        LOG.warn("The live account has failed. {}", cause.getMessage());
      }
      events.postLast(listener -> listener.onState(FeedState.CLOSED, optional(cause)));
      session.ownOrders().unwatch(watcher);
      context.offClose(closer);
      optional(socket).ifPresent(Feed::close);
    }
  }

  private long now() {
    return context.scheduler().nanoTime();
  }

  private final class Socket implements FeedListener<AccountPush>, Mailbox.HealsGaps {
    @Override
    public void onValue(AccountPush push) {
      synchronized (lock) {
        lostPushes.clear();
        push.orders().forEach(it -> session.ownOrders().appeared(it.order()));
        if (state() != FeedState.CLOSED && !isListenerBehind()) {
          requireNonNull(view).pushed(push, planner.isReloading());
          advance();
        }
      }
      push.orders().forEach(it -> session.ownOrders().pushed(it.order(), it.model()));
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      if (state == FeedState.CLOSED) {
        cause.ifPresent(AccountFeed.this::end);
        return;
      }
      synchronized (lock) {
        mayLoad = true;
        boolean wasConnected = connected;
        connected = state == FeedState.LIVE;
        if (connected) {
          planner.reload();
          lostPushes.connected(session.clock().millis());
        } else if (wasConnected) {
          // The socket is usually back at once. If it is not, the account is polled meanwhile.
          lostPushes.clear();
          requireNonNull(view).forgetPushes();
          schedule.within(schedule.pollInterval(), AccountPart.FILLS);
        }
        cause.ifPresent(this::report);
        advance();
      }
    }

    @Override
    public void onGap(FeedGap gap) {
      synchronized (lock) {
        if (connected) { // Otherwise the reload comes with the connection.
          gap(new UnavailableException(Failure.of(gap.reason())));
          advance();
        }
      }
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
      synchronized (lock) {
        AccountView known = view;
        if (known == null || state() == FeedState.CLOSED || isListenerBehind()) {
          return;
        }
        if (known.replied(adapter.listing().named(order)).isPresent()) {
          pollIfUnpushed(order);
          if (!connected || !lostPushes.isPushed(order)) {
            schedule.within(schedule.slowPollInterval(), AccountPart.BALANCES);
          } else if (state() == FeedState.LIVE) {
            lostPushes.suspect(order, now());
          }
          advance();
        }
      }
    }

    @Override
    public boolean hears(Order order) {
      synchronized (lock) {
        return connected && lostPushes.isPushed(order);
      }
    }

    @Override
    public void leftInDoubt() {
      synchronized (lock) {
        schedule.now(AccountPart.ORDERS);
        advance();
      }
    }
  }
}
