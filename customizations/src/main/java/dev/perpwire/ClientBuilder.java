package dev.perpwire;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.internal.Libraries;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.StreamSettings;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.http.BaseUrls;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.platform.PlatformFactory;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.internal.wire.Internal;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Function;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * Sets up an {@link Exchange} or a typed client. Building sends nothing. Not thread-safe.
 *
 * @param <C> what it builds
 */
public final class ClientBuilder<C> {
  /** An opening order goes stale. */
  private static final Duration OPENING_TIMEOUT = Duration.ofSeconds(15);

  /** Outlasts a one-minute window. */
  private static final Duration LONG_WAIT = Duration.ofSeconds(65);

  private final Function<Settings, C> factory;
  private @Nullable HttpUrl baseUrl;
  private @Nullable Credentials credentials;
  private @Nullable String keyHeader;
  private boolean anonymousMarketData;
  private Duration timeout = Duration.ofSeconds(15);
  private Duration resolveTimeout = Duration.ofSeconds(20);
  private @Nullable Duration maxRateLimitWait;
  private @Nullable Duration placementTimeout;
  private @Nullable RateBudget rateBudget;
  private @Nullable OkHttpClient httpClient;
  private Clock clock = SystemPlatform.CLOCK;
  private PlatformFactory platform = SystemPlatform::open;
  private @Nullable CallListener listener;
  private RiskLimits riskLimits = RiskLimits.none();
  private boolean allowPlainHttp;
  private @Nullable HttpUrl streamUrl;
  private Duration maxStreamSilence = Duration.ofSeconds(30);
  private Duration pollInterval = Duration.ofSeconds(1);
  private Duration reconcileInterval = Duration.ofSeconds(15);

  /** Not API: for Perpwire's own use. */
  @Internal
  public ClientBuilder(Function<Settings, C> factory) {
    this.factory = factory;
  }

  /** The scheme and host, without {@code /openapi} or the like. BHEX has no default. */
  public ClientBuilder<C> baseUrl(String baseUrl) {
    this.baseUrl = BaseUrls.parse(requireNonNull(baseUrl, "baseUrl"));
    return this;
  }

  /**
   * The scheme and host of the streams, such as {@code wss://host}. By default the venue's own, or
   * else, with a {@link #baseUrl} that is not the venue's, that address.
   */
  public ClientBuilder<C> streamUrl(String streamUrl) {
    this.streamUrl = BaseUrls.parseStreamUrl(requireNonNull(streamUrl, "streamUrl"));
    return this;
  }

  /**
   * The age from which a feed is stale, whether it is silent or its link is late. Heartbeats do not
   * count as data. Keep it above three round trips to the venue. 30 s by default.
   */
  public ClientBuilder<C> maxStreamSilence(Duration maxStreamSilence) {
    this.maxStreamSilence = within(maxStreamSilence, Duration.ofMillis(10), "maxStreamSilence");
    return this;
  }

  /**
   * The pause between a feed's polls, on a venue without {@link Feature#PUSHED_MARKET_DATA}. 1 s by
   * default, and longer where the feeds would spend more than a third of the rate budget.
   */
  public ClientBuilder<C> pollInterval(Duration pollInterval) {
    this.pollInterval = within(pollInterval, Duration.ofMillis(1), "pollInterval");
    return this;
  }

  /**
   * How often a {@link LiveAccount} checks everything over REST, and so how long a lost push can go
   * unnoticed. 15 s by default, and longer where it would spend more than a fifth of the rate
   * budget.
   */
  public ClientBuilder<C> reconcileInterval(Duration reconcileInterval) {
    this.reconcileInterval = within(reconcileInterval, Duration.ofMillis(1), "reconcileInterval");
    return this;
  }

  /** Limits on this client's orders, however they are placed. None by default. */
  public ClientBuilder<C> riskLimits(RiskLimits riskLimits) {
    this.riskLimits = requireNonNull(riskLimits, "riskLimits");
    return this;
  }

  /** The account to trade on. Market data needs none. */
  public ClientBuilder<C> credentials(Credentials credentials) {
    this.credentials = requireNonNull(credentials, "credentials");
    return this;
  }

  /**
   * Keeps the account out of market data. By default edgeX V2 market data is signed if there are
   * credentials, because the book that an account trades on can differ from the anonymous one.
   */
  public ClientBuilder<C> anonymousMarketData() {
    anonymousMarketData = true;
    return this;
  }

  /** The header that carries the API key, for a white label that has renamed it. */
  public ClientBuilder<C> keyHeader(String keyHeader) {
    if (!requireNonNull(keyHeader, "keyHeader").matches("[A-Za-z0-9_-]+")) {
      throw new IllegalArgumentException("keyHeader may hold only letters, digits, - and _");
    }
    this.keyHeader = keyHeader;
    return this;
  }

  /** The limit on one HTTP exchange. The default of 15 s outlasts the brokers' own 10 s. */
  public ClientBuilder<C> timeout(Duration timeout) {
    this.timeout = within(timeout, Duration.ofMillis(1), "timeout");
    return this;
  }

  /** How long to look for an order whose placement or cancel got no answer. 20 s by default. */
  public ClientBuilder<C> resolveTimeout(Duration resolveTimeout) {
    this.resolveTimeout = within(resolveTimeout, Duration.ZERO, "resolveTimeout");
    return this;
  }

  /** The rate limits to keep to. By default the client has the venue's budget to itself. */
  public ClientBuilder<C> rateBudget(RateBudget rateBudget) {
    this.rateBudget = requireNonNull(rateBudget, "rateBudget");
    return this;
  }

  /**
   * The longest wait for the rate limit; a call that would need more fails at once. By default 65
   * s, which outlasts a one-minute window. An order also has its {@link #placementTimeout}.
   */
  public ClientBuilder<C> maxRateLimitWait(Duration maxRateLimitWait) {
    this.maxRateLimitWait = within(maxRateLimitWait, Duration.ZERO, "maxRateLimitWait");
    return this;
  }

  /**
   * How long an order may take to leave: every wait, read and change of leverage before it counts.
   * After that it fails unsent. By default 15 s, or 65 s for a reduce-only order, or a longer
   * {@link #maxRateLimitWait} that you have set.
   */
  public ClientBuilder<C> placementTimeout(Duration placementTimeout) {
    this.placementTimeout = within(placementTimeout, Duration.ofMillis(1), "placementTimeout");
    return this;
  }

  /**
   * Lends its proxy, DNS, sockets, TLS set-up and interceptors, and stays usable after {@code
   * close()}. Nothing else of it applies: the client keeps a connection pool of its own.
   */
  public ClientBuilder<C> httpClient(OkHttpClient httpClient) {
    this.httpClient = requireNonNull(httpClient, "httpClient");
    return this;
  }

  /** The local clock. Its offset from the venue's is measured and applied. */
  public ClientBuilder<C> clock(Clock clock) {
    this.clock = requireNonNull(clock, "clock");
    return this;
  }

  /** Not API: for Perpwire's own use. */
  @Internal
  public ClientBuilder<C> platform(PlatformFactory platform) {
    this.platform = platform;
    return this;
  }

  /** Reports every HTTP exchange. */
  public ClientBuilder<C> listener(CallListener listener) {
    this.listener = requireNonNull(listener, "listener");
    return this;
  }

  /** Lets credentials travel unencrypted to a host other than loopback. */
  public ClientBuilder<C> allowPlainHttp() {
    allowPlainHttp = true;
    return this;
  }

  /**
   * Makes the client, which is thread-safe and should be closed.
   *
   * @throws IllegalStateException if the settings do not suit the venue or each other, or a library
   *     on the class path is too old
   */
  public C build() {
    Libraries.requireGson();
    if (credentials != null && baseUrl != null && !allowPlainHttp && BaseUrls.isExposed(baseUrl)) {
      throw new IllegalStateException(
          "baseUrl would carry credentials unencrypted: use https, or call allowPlainHttp()");
    }
    if (credentials != null
        && streamUrl != null
        && !allowPlainHttp
        && BaseUrls.isExposed(streamUrl)) {
      throw new IllegalStateException(
          "streamUrl would carry credentials unencrypted: use wss, or call allowPlainHttp()");
    }
    return factory.apply(
        new Settings(
            baseUrl,
            credentials == null ? null : credentials.keys(),
            keyHeader,
            anonymousMarketData,
            timeout,
            resolveTimeout,
            (rateBudget == null ? RateBudget.ofVenue() : rateBudget).state(),
            requireNonNullElse(maxRateLimitWait, longer(LONG_WAIT, placementTimeout)),
            requireNonNullElse(placementTimeout, longer(OPENING_TIMEOUT, maxRateLimitWait)),
            requireNonNullElse(placementTimeout, longer(LONG_WAIT, maxRateLimitWait)),
            platform.open(new Platform.Options(clock, timeout, httpClient)),
            listener,
            new StreamSettings(streamUrl, maxStreamSilence, pollInterval, reconcileInterval),
            riskLimits));
  }

  private static Duration longer(Duration usual, @Nullable Duration chosen) {
    return chosen == null ? usual : Durations.max(chosen, usual);
  }

  static Duration within(Duration value, Duration least, String name) {
    if (requireNonNull(value, name).compareTo(least) < 0
        || value.compareTo(Duration.ofDays(1)) > 0) {
      throw new IllegalArgumentException(
          name + " must lie between " + least.toMillis() + " ms and one day, but is " + value);
    }
    return value;
  }
}
