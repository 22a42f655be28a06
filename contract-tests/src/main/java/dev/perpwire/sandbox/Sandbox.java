package dev.perpwire.sandbox;

import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Document;
import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.Limit;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.book.Order;
import dev.perpwire.sandbox.internal.broker.BrokerDialect;
import dev.perpwire.sandbox.internal.edgex.EdgexDialect;
import dev.perpwire.sandbox.internal.http.LoopbackServer;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A venue that runs in this process, on loopback, with one funded account.
 *
 * <pre>{@code
 * try (Sandbox sandbox = Sandbox.start(SandboxVenue.ACE)) {
 *   runBot(sandbox.baseUrl(), sandbox.apiKey(), sandbox.secret());
 *   sandbox.fill(sandbox.orders().get(0).id());
 * }
 * }</pre>
 *
 * <p>It checks keys, timestamps, signatures and rate limits, and keeps orders, fills, positions and
 * balances. It is not a matching engine: prices stand still, and a limit or stop order rests until
 * it is cancelled or {@linkplain #fill(String) filled}. Market orders fill at once, and IOC and FOK
 * orders do if they cross the quote.
 *
 * <p>The credentials are fixed, public, throw-away values. Every method is thread-safe.
 */
public final class Sandbox implements AutoCloseable {
  private final SandboxVenue venue;
  private final Dialect dialect;
  private final Dispatcher dispatcher;
  private final Engine engine;
  private final LoopbackServer server;

  private Sandbox(Builder builder) {
    venue = builder.venue;
    Settings settings =
        new Settings(
            builder.clock.millis(),
            builder.requestLimit,
            builder.orderLimit,
            builder.checkSignatures);
    dialect =
        switch (builder.venue) {
          case BHEX -> BrokerDialect.bhex(settings);
          case ACE -> BrokerDialect.ace(settings);
          case DOEX -> BrokerDialect.doex(settings);
          case EDGEX_V1 -> EdgexDialect.v1(settings);
          case EDGEX_V2 -> EdgexDialect.v2(settings);
        };
    Document document =
        Document.load(builder.venue.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    engine = new Engine(dialect, settings, builder.clock);
    dispatcher = new Dispatcher(document, dialect, engine, builder.clock);
    server = LoopbackServer.start(dispatcher::answer);
  }

  /** Starts a sandbox with the system clock and the venue's real rate limits. */
  public static Sandbox start(SandboxVenue venue) {
    return builder(venue).start();
  }

  /** Begins a sandbox with another clock or other limits. */
  public static Builder builder(SandboxVenue venue) {
    return new Builder(requireNonNull(venue, "venue"));
  }

  /** The address to give a client, such as {@code http://127.0.0.1:49152}. */
  public String baseUrl() {
    return "http://127.0.0.1:" + server.port();
  }

  /**
   * The name of a linear BTC contract, quoted one tick of 0.1 either side of 65,000. A quantity
   * counts contracts of 0.001 BTC on BHEX, ACE and DOEX, and BTC in steps of 0.001 on edgeX.
   */
  public String symbol() {
    return dialect.book().contracts().get(0).name();
  }

  /** The API key. edgeX V1 does not use it. */
  public String apiKey() {
    return dialect.keys().apiKey();
  }

  /** The HMAC secret. edgeX V1 does not use it. */
  public String secret() {
    return dialect.keys().secret();
  }

  /** The passphrase, which only edgeX V2 uses. */
  public String passphrase() {
    return dialect.keys().passphrase();
  }

  /** The account's id, which only edgeX asks for. */
  public String accountId() {
    return dialect.keys().accountId();
  }

  /** In hex, the Stark key on edgeX V1 and the signer key on V2. No other venue uses it. */
  public String privateKey() {
    return dialect.keys().privateKey();
  }

  /**
   * The credentials as the variables that the client's {@code Credentials.fromEnv} reads, for a
   * test that runs on every venue or a bot that runs as a process of its own.
   */
  public Map<String, String> environment() {
    String prefix = "PERPWIRE_" + venue.name() + "_";
    return Map.of(
        prefix + "API_KEY", apiKey(),
        prefix + "SECRET", secret(),
        prefix + "PASSPHRASE", passphrase(),
        prefix + "ACCOUNT_ID", accountId(),
        prefix + "PRIVATE_KEY", privateKey());
  }

  /** A snapshot of every accepted order, oldest first. Refused orders are not among them. */
  public List<SandboxOrder> orders() {
    return engine.withBook((book, now) -> book.orders().stream().map(SandboxOrder::new).toList());
  }

  /** A snapshot of every request in order of arrival, refused and faulted ones included. */
  public List<ReceivedRequest> requests() {
    return dispatcher.requests();
  }

  /**
   * Fills what is left of an order, as {@link #fill(String, BigDecimal)} does.
   *
   * @throws IllegalArgumentException if there is no such order
   * @throws IllegalStateException if the order is not open
   */
  public void fill(String orderId) {
    fill(orderId, Order::remaining);
  }

  /**
   * Fills part of an order at its own price (a stop-market order at its trigger), charges the fee,
   * and updates the position and the balance. An order that may only reduce a position fills no
   * more than is held; if it asks for more, its remainder is cancelled.
   *
   * @throws IllegalArgumentException if there is no such order, or the quantity is not a positive
   *     number of steps within what is left of it
   * @throws IllegalStateException if the order is not open
   */
  public void fill(String orderId, BigDecimal quantity) {
    requireNonNull(quantity, "quantity");
    fill(orderId, order -> quantity);
  }

  private void fill(String orderId, Function<Order, BigDecimal> quantity) {
    requireNonNull(orderId, "orderId");
    engine.withBook(
        (book, now) -> {
          Order order =
              book.byId(orderId)
                  .orElseThrow(
                      () -> new IllegalArgumentException("No order has the id " + orderId));
          book.fillResting(order, quantity.apply(order), now);
          return order;
        });
  }

  /**
   * Queues a fault for one call of an operation. Faults queued for the same operation strike
   * successive calls, and take precedence over the {@linkplain #faults policy}.
   *
   * @param operationId an {@code operationId} of this venue's OpenAPI document
   * @throws IllegalArgumentException if the document has no such operation
   */
  public void inject(String operationId, Fault fault) {
    dispatcher.inject(requireNonNull(operationId, "operationId"), requireNonNull(fault, "fault"));
  }

  /**
   * Sets the policy that chooses a fault, or none, for each request without an injected one. It
   * replaces the previous policy, and is called concurrently from the sandbox's threads.
   */
  public void faults(Function<ReceivedRequest, Optional<Fault>> policy) {
    dispatcher.policy(requireNonNull(policy, "policy"));
  }

  /** Stops listening and drops every connection. The ledger stays readable. */
  @Override
  public void close() {
    server.close();
  }

  /** Options for a {@link Sandbox}. */
  public static final class Builder {
    private final SandboxVenue venue;
    private Clock clock = Clock.systemUTC();
    private Limit requestLimit;
    private Limit orderLimit;
    private boolean checkSignatures = true;

    private Builder(SandboxVenue venue) {
      this.venue = venue;
      requestLimit =
          switch (venue) {
            case BHEX, ACE -> new Limit(3000, Duration.ofMinutes(1));
            case DOEX -> new Limit(600, Duration.ofMinutes(1));
            case EDGEX_V1, EDGEX_V2 -> new Limit(50, Duration.ofSeconds(10));
          };
      orderLimit =
          switch (venue) {
            case BHEX, ACE -> new Limit(60, Duration.ofMinutes(1));
            case DOEX -> new Limit(30, Duration.ofSeconds(30));
            case EDGEX_V1 -> new Limit(2, Duration.ofSeconds(2));
            case EDGEX_V2 -> new Limit(10, Duration.ofSeconds(2));
          };
    }

    /** Sets the venue's time, which governs timestamps, rate-limit windows and late requests. */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /**
     * Sets the weight that signed calls may spend in each window. Windows are aligned to the epoch.
     * The default is 3000 a minute on BHEX and ACE, 600 a minute on DOEX and 50 per 10 s on edgeX.
     *
     * @throws IllegalArgumentException unless the weight is positive and the window is a positive
     *     whole number of seconds
     */
    public Builder requestLimit(int weight, Duration window) {
      requestLimit = new Limit(weight, window);
      return this;
    }

    /**
     * Sets how many orders may be sent in each window. Windows are aligned to the epoch. The
     * default is 60 per 60 s on BHEX and ACE, 30 per 30 s on DOEX, 2 per 2 s on edgeX V1 and 10 per
     * 2 s on V2.
     *
     * @throws IllegalArgumentException unless the count is positive and the window is a positive
     *     whole number of seconds
     */
    public Builder orderLimit(int orders, Duration window) {
      orderLimit = new Limit(orders, window);
      return this;
    }

    /**
     * With {@code false}, signatures must be present but are not verified, as is needed behind a
     * proxy that rewrites requests. Keys, timestamps and {@code l2*} amounts are still checked.
     */
    public Builder checkSignatures(boolean check) {
      checkSignatures = check;
      return this;
    }

    /** Starts listening on a free port of 127.0.0.1. Its threads do not keep the JVM alive. */
    public Sandbox start() {
      return new Sandbox(this);
    }
  }
}
