package dev.perpwire.internal.account;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderInDoubt;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.GiveUpRule;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.delivery.FeedStatus;
import dev.perpwire.internal.stream.delivery.Mailbox;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Adapter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The user's end of a live account: its state, its listener's queue, its opening and its end. */
public final class AccountFeed implements LiveAccount {
  private static final String NAME = "the account";

  private final Runnable closer = this::endWithClient;
  private final Adapter adapter;
  private final Session session;
  private final AccountStreamAdapter stream;
  private final StreamContext context;
  private final ResumeToken.Owner owner;
  private final @Nullable ResumeToken from;
  private final Mailbox<Consumer<AccountListener>> events;
  private final FeedStatus status;

  // For the steps before the driver begins, of which one runs at a time.
  private final RetryDelay retryDelay;
  private final GiveUpRule giveUp;
  private volatile Runnable callOffOpening = () -> {};

  /** Null until the venue's clock is known. */
  private volatile @Nullable AccountDriver driver;

  private AccountFeed(
      String venue,
      Adapter adapter,
      AccountListener listener,
      Function<ResumeToken.Owner, Optional<ResumeToken>> start) {
    this.adapter = adapter;
    session = adapter.session();
    stream = adapter.account().stream(adapter.listing());
    owner = ResumeToken.Owner.of(venue, requireNonNullElse(stream.owner(), ""));
    // Without keys no token can match, but the failure to report is that they are missing.
    from = stream.owner() == null ? null : start.apply(owner).orElse(null);
    context = StreamContext.of(session);
    // It drops nothing: the driver stops taking in news while too many events are waiting.
    events =
        new Mailbox<>(
            NAME,
            context.listeners(),
            Integer.MAX_VALUE,
            (_, _) -> false,
            new Events(requireNonNull(listener, "listener")));
    status = new FeedStatus(NAME, context, events);
    retryDelay = RetryDelay.ofRequest(context.random());
    giveUp = GiveUpRule.forAccount(context);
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
  public Optional<Duration> age() {
    return status.age();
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
    return view().map(AccountView::openOrders).orElse(List.of()).stream()
        .map(adapter.listing()::named)
        .toList();
  }

  @Override
  public List<Position> positions() {
    return view().map(AccountView::positions).orElse(List.of()).stream()
        .map(adapter.listing()::named)
        .toList();
  }

  @Override
  public List<Balance> balances() {
    return view().map(AccountView::balances).orElse(List.of());
  }

  @Override
  public List<OrderInDoubt> ordersInDoubt() {
    return session.ownOrders().ordersInDoubt();
  }

  @Override
  public Optional<String> resumeToken() {
    return view().map(AccountView::token).or(() -> optional(from).map(ResumeToken::text));
  }

  @Override
  public void close() {
    end(null);
  }

  @Override
  public String toString() {
    return "LiveAccount{" + owner.venue() + ", " + state() + "}";
  }

  void post(Consumer<AccountListener> event) {
    events.value(event);
  }

  int eventsWaiting() {
    return events.size();
  }

  boolean wasToldLive() {
    return status.toldState() == FeedState.LIVE;
  }

  void live() {
    status.live();
  }

  void interrupted(PerpwireException cause) {
    status.interrupted(cause);
  }

  /** A null cause means that the user has closed it. */
  void end(@Nullable PerpwireException cause) {
    if (!FeedStatus.isFailure(cause)) {
      view().ifPresent(AccountView::close);
      if (!isClosed()) {
        events.discardValues();
      }
    }
    status.closed(cause);
    context.offClose(closer);
    callOffOpening.run();
    optional(driver).ifPresent(AccountDriver::stop);
  }

  private void endWithClient() {
    end(StreamContext.clientClosed());
  }

  private LiveAccount open() {
    StartTime start = StartTime.now(session);
    status.showInHealth();
    post(listener -> listener.onOpen(this));
    context.onClose(closer);
    prepare(start);
    return this;
  }

  /** Pushes cannot be judged without the start and the contracts' names. */
  private void prepare(StartTime start) {
    if (isClosed()) {
      context.offClose(closer);
      return;
    }
    callOffOpening =
        context.call(
            call ->
                session
                    .readyToSign(call)
                    .thenCompose(_ -> adapter.listing().instruments(call))
                    .thenCompose(_ -> start.onVenueClock(session, call)),
            this::begin,
            failure -> {
              if (giveUp.givesUpAfter(failure)) {
                end(failure);
              } else if (!isClosed()) {
                interrupted(failure);
                context.schedule(
                    retryDelay.after(failure, context.nanoTime()), () -> prepare(start));
              }
            });
    if (isClosed()) {
      context.offClose(closer);
      callOffOpening.run();
    }
  }

  private void begin(long startMillis) {
    AccountDriver made = new AccountDriver(this, adapter, stream, owner, from, startMillis);
    status.follow(made);
    driver = made;
    if (isClosed()) { // Whoever closes it later finds the driver.
      made.stop();
    }
    made.start();
  }

  private boolean isClosed() {
    return status.toldState() == FeedState.CLOSED;
  }

  private Optional<AccountView> view() {
    return optional(driver).map(AccountDriver::view);
  }

  private record Events(AccountListener listener)
      implements FeedListener<Consumer<AccountListener>> {
    @Override
    public void onValue(Consumer<AccountListener> event) {
      event.accept(listener);
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      listener.onState(state, cause);
    }
  }
}
