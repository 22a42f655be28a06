package dev.perpwire.internal.session;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.gson.JsonObject;
import dev.perpwire.AuthenticationException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Prepaid;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.http.BaseUrls;
import dev.perpwire.internal.http.Category;
import dev.perpwire.internal.http.Redactor;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.http.Stage;
import dev.perpwire.internal.http.Transport;
import dev.perpwire.internal.http.UnsentCall;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Throttle;
import dev.perpwire.internal.paging.Cursors;
import dev.perpwire.internal.paging.LazyPages;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.wire.Caller;
import dev.perpwire.internal.wire.Document;
import dev.perpwire.internal.wire.Operation;
import dev.perpwire.internal.wire.Parameters;
import dev.perpwire.wire.ApiRequest;
import dev.perpwire.wire.Paged;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;
import retrofit2.Retrofit;

/**
 * One client's connection to one venue. Every request passes through the three stages that the
 * constructor lists. {@link Placements} has the steps that an order takes before them. A typed
 * client knows only request classes, so its orders and cancels find their safeguards by a route
 * that the dialect has set.
 */
public final class Session implements Caller, AutoCloseable {
  /** What a dialect does for one kind of request instead of just sending it. */
  public interface Route<Q extends ApiRequest<R>, R> {
    CompletableFuture<R> follow(CallContext context, Q request);
  }

  /** Something that lives as long as the session, such as a socket. */
  public interface Part {
    default void close() {}
  }

  private static final Duration CLOCK_PERIOD = Duration.ofMinutes(5);
  private static final Duration LIMITS_PERIOD = Duration.ofHours(1);
  private static final Instant LATEST_PLAUSIBLE = Instant.parse("2200-01-01T00:00:00Z");

  private final Map<Class<?>, Route<?, ?>> routes = new ConcurrentHashMap<>();
  private final Map<Class<?>, List<Runnable>> observers = new ConcurrentHashMap<>();
  private final Parts parts = new Parts();
  private final Settings settings;
  private final Dialect dialect;
  private final CallRunner runner;
  private final ServerClock clock;
  private final Redactor redactor;
  private final Placements placements;
  private final Retrofit retrofit;
  private final PeriodicRefresh clockSync;
  private final PeriodicRefresh limitSync;
  private final Throttle throttle;
  private final Stage stages;
  private final OwnOrders ownOrders;
  private final MarketIdentity identity;
  private final CleanUp cleanUp;
  private final AtomicLong signedAnswers = new AtomicLong();

  public Session(Settings settings, Dialect dialect) {
    this.settings = settings;
    this.dialect = dialect;
    HttpUrl baseUrl = baseUrl(settings, dialect.document());
    Keys keys = settings.keys();
    Platform platform = settings.platform();
    runner = new CallRunner(platform.scheduler(), platform.clock(), platform.random());
    cleanUp = new CleanUp(platform);
    clock = new ServerClock(platform.clock());
    redactor = new Redactor(keys == null ? List.of() : keys.secrets());
    ownOrders = new OwnOrders(platform.scheduler());
    placements = new Placements(this, platform.random());
    identity =
        new MarketIdentity(keys != null && !settings.anonymousMarketData(), platform.scheduler());
    retrofit =
        new Retrofit.Builder()
            .baseUrl(baseUrl)
            .callFactory(UnsentCall::new)
            .addConverterFactory(new Parameters())
            .build();
    clockSync =
        new PeriodicRefresh("the time", runner, CLOCK_PERIOD, settings.timeout(), this::syncClock);
    limitSync =
        new PeriodicRefresh(
            "the rate limits", runner, LIMITS_PERIOD, settings.timeout(), this::syncLimits);
    // 3. Stamps, signs and sends a request once, and judges the reply.
    Stage transport = transport();
    // 2. Holds it until the budget allows it, and heeds 429 and 418.
    throttle = throttle(transport);
    // 1. Repeats a read that may pass, and a write only if its timestamp was refused.
    stages = new Retry(clock, clockSync, throttle);
    settings.budget().seed(dialect.cautiousLimits());
  }

  private Throttle throttle(Stage next) {
    ReplyFormat replies = dialect.replies();
    boolean countsPublicApart =
        dialect.cautiousLimits().stream().anyMatch(it -> it.kind() == Limit.Kind.PUBLIC_WEIGHT);
    return new Throttle(
        settings.budget(),
        settings.maxRateLimitWait(),
        clock,
        countsPublicApart ? Limit.Kind.PUBLIC_WEIGHT : Limit.Kind.WEIGHT,
        code -> replies.categoryOf(code) == Category.ORDER_LIMIT,
        next);
  }

  private Stage transport() {
    return new Transport(
        settings.platform().wire(),
        settings.timeout(),
        settings.listener(),
        clock,
        dialect.signer(),
        dialect.replies(),
        redactor);
  }

  public <Q extends ApiRequest<R>, R> void route(Class<Q> requestType, Route<Q, R> route) {
    routes.put(requestType, route);
  }

  /** Sets the route of a request that cancels, which gives it and its reads the first rank. */
  public <Q extends ApiRequest<R>, R> void routeCancel(Class<Q> requestType, Route<Q, R> route) {
    route(requestType, (context, request) -> route.follow(context.withRank(Rank.CANCEL), request));
  }

  /** Runs {@code ended} after each such request, whether or not it succeeded. */
  public void observe(Class<? extends ApiRequest<?>> requestType, Runnable ended) {
    observers.computeIfAbsent(requestType, type -> new CopyOnWriteArrayList<>()).add(ended);
  }

  /** Carries out a request with all the safeguards that its dialect has for it. */
  @SuppressWarnings("unchecked") // route() pairs each class with a route that takes it.
  public <R> CompletableFuture<R> send(CallContext context, ApiRequest<R> request) {
    var route = (Route<ApiRequest<R>, R>) routes.get(request.getClass());
    CompletableFuture<R> reply =
        Futures.attempt(
            () -> route == null ? sendAsIs(context, request) : route.follow(context, request));
    List<Runnable> interested = observers.get(request.getClass());
    return interested == null
        ? reply
        : reply.whenComplete((value, failure) -> interested.forEach(Runnable::run));
  }

  /** Sends a request without following its route. */
  public <R> CompletableFuture<R> sendAsIs(CallContext context, ApiRequest<R> request) {
    return sendAsIs(context, request, new JsonObject());
  }

  /** Sends a request without following its route, adding the fields that the client derived. */
  public <R> CompletableFuture<R> sendAsIs(
      CallContext caller, ApiRequest<R> request, JsonObject derived) {
    Operation<ApiRequest<R>, R> operation = operation(request);
    CallContext context =
        operation.readOnly() || caller.rank() != Rank.READ ? caller : caller.withRank(Rank.ORDER);
    if (operation.signed()) {
      return sendSigned(context, operation, request, derived)
          .thenApply(reply -> {
            signedAnswers.incrementAndGet();
            return reply;
          });
    }
    Supplier<CompletableFuture<R>> anonymous =
        () -> stages.send(context, operation, toHttp(operation, request, derived));
    return operation.takesIdentity() && identity.isOn()
        ? identity.orElse(
            sendSigned(context, operation.asSigned(), request, derived.deepCopy()), anonymous)
        : anonymous.get();
  }

  private <R> CompletableFuture<R> sendSigned(
      CallContext context,
      Operation<ApiRequest<R>, R> operation,
      ApiRequest<R> request,
      JsonObject derived) {
    context.addWeightSent(operation.weight());
    dialect.suppliedFields().asMap().forEach(derived::add);
    Request http = toHttp(operation, request, derived);
    return readyToSign(context).thenCompose(ready -> stages.send(context, operation, http));
  }

  /** Done once there are credentials, and the venue was asked for its time and limits. */
  public CompletableFuture<Void> readyToSign(CallContext context) {
    if (settings.keys() == null) {
      return failedFuture(noCredentials());
    }
    CompletableFuture<?> time = clockSync.ensure(context.rank());
    CompletableFuture<?> limits =
        settings.budget().followsVenue() ? limitSync.ensure(context.rank()) : Futures.done();
    return context.await(CompletableFuture.allOf(time, limits));
  }

  /** See {@link Throttle#prepaying}. */
  public <T> CompletableFuture<T> prepaying(
      CallContext context, int weight, Function<Prepaid, CompletableFuture<T>> steps) {
    return readyToSign(context).thenCompose(ready -> throttle.prepaying(context, weight, steps));
  }

  /** Once the venue has taken the key, a refusal of it may well be a fault that passes. */
  public boolean hasKeyWorked() {
    return signedAnswers() > 0;
  }

  /** How many requests the venue has carried out that needed the key. */
  public long signedAnswers() {
    return signedAnswers.get();
  }

  public static AuthenticationException noCredentials() {
    return new AuthenticationException(
        Failure.of("This call must be signed, but the client was built without credentials"));
  }

  /** Gives the answer to a cancel, looking for it if the venue left the outcome open. */
  public <R> CompletableFuture<R> settled(
      CallContext context,
      CompletableFuture<R> write,
      @Nullable String clientOrderId,
      Function<CallContext, CompletableFuture<LookupResult<R>>> lookUp) {
    return context.looksUp()
        ? Futures.catching(
            write,
            OutcomeUnknownException.class,
            open ->
                new OutcomeResolver<>(context.withoutSendDeadline(), resolveTimeout(), lookUp)
                    .settle(open, clientOrderId))
        : write;
  }

  /** The pages that start with {@code request}, walked as the spec says. */
  public <P, T> PageSource<T> pages(ApiRequest<P> request, Class<T> itemType) {
    return Pages.map(Cursors.start(operation(request), request, this::send), itemType::cast);
  }

  public CallRunner runner() {
    return runner;
  }

  public CleanUp cleanUp() {
    return cleanUp;
  }

  public Placements placements() {
    return placements;
  }

  public MarketIdentity marketIdentity() {
    return identity;
  }

  public OwnOrders ownOrders() {
    return ownOrders;
  }

  public Duration resolveTimeout() {
    return settings.resolveTimeout();
  }

  public ServerClock clock() {
    return clock;
  }

  public Settings settings() {
    return settings;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** The session's one part of this type, which is made on first use. */
  public <P extends Part> P part(Class<P> type, Supplier<P> factory) {
    return parts.get(type, factory);
  }

  public Redactor redactor() {
    return redactor;
  }

  @Override
  public <R> R call(ApiRequest<R> request) {
    return runner.blocking(context -> send(context, request));
  }

  @Override
  public <R> CompletableFuture<R> callAsync(ApiRequest<R> request) {
    return runner.async(context -> send(context, request));
  }

  @Override
  public <T> Paged<T> paged(ApiRequest<?> request, Class<T> itemType) {
    return new LazyPages<>(runner, pages(request, itemType));
  }

  @Override
  public void close() {
    parts.close();
    runner.close();
    cleanUp.finish();
    settings.platform().close();
  }

  private <R> Operation<ApiRequest<R>, R> operation(ApiRequest<R> request) {
    return dialect.document().operation(request, retrofit);
  }

  private <R> Request toHttp(
      Operation<ApiRequest<R>, R> operation, ApiRequest<R> request, JsonObject supplied) {
    try {
      return operation.newCall().apply(request, supplied).request();
    } catch (IllegalArgumentException e) {
      throw Category.notSent(operation, redactor.excerpt(String.valueOf(e.getMessage())));
    }
  }

  private CompletableFuture<Void> syncClock(CallContext context) {
    long asked = context.nanoTime();
    return dialect
        .serverMillis(this, context)
        .thenAccept(millis -> setClock(millis, Duration.ofNanos(context.nanoTime() - asked)));
  }

  private void setClock(long serverMillis, Duration roundTrip) {
    if (serverMillis < 0 || serverMillis > LATEST_PLAUSIBLE.toEpochMilli()) {
      throw new UnreadableReplyException(Failure.of(serverMillis + " is no time in milliseconds"));
    }
    clock.set(serverMillis, roundTrip);
  }

  private CompletableFuture<Void> syncLimits(CallContext context) {
    return dialect.publishedLimits(this, context).thenAccept(settings.budget()::adopt);
  }

  private static HttpUrl baseUrl(Settings settings, Document document) {
    if (settings.baseUrl() != null) {
      return settings.baseUrl();
    }
    if (document.defaultUrl() == null) {
      throw new IllegalStateException("This venue has no default host: set baseUrl(...)");
    }
    return BaseUrls.parse(document.defaultUrl());
  }
}
