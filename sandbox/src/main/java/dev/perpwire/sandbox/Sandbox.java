package dev.perpwire.sandbox;

import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Document;
import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.Failures;
import dev.perpwire.sandbox.internal.Ids;
import dev.perpwire.sandbox.internal.Limit;
import dev.perpwire.sandbox.internal.Poller;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.Timetable;
import dev.perpwire.sandbox.internal.VenueClock;
import dev.perpwire.sandbox.internal.broker.BrokerDialect;
import dev.perpwire.sandbox.internal.edgex.EdgexDialect;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.GivenContract;
import dev.perpwire.sandbox.internal.engine.Level;
import dev.perpwire.sandbox.internal.engine.Listing;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Operator;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.http.LoopbackServer;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.stream.StreamServer;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A venue that runs in this process, on loopback, with one funded account.
 *
 * <pre>{@code
 * try (Sandbox sandbox = Sandbox.start(SandboxVenue.ACE)) {
 *   runBot(sandbox.baseUrl(), sandbox.apiKey(), sandbox.secret());
 *   sandbox.fill(sandbox.orders().getFirst().id());
 * }
 * }</pre>
 *
 * <p>It checks keys, timestamps, signatures and rate limits, and keeps orders, fills, positions and
 * balances. Prices stand still until a test moves them with {@link #setPrice} or {@link #follow}.
 * Unless {@linkplain Builder#matching matching} is on, a limit order rests even if it crosses the
 * quote, and market, IOC and FOK orders fill whole at the quote.
 *
 * <p>The credentials are fixed, public, throw-away values. Every method is thread-safe.
 */
public final class Sandbox implements AutoCloseable {
  private static final Pattern COIN = Pattern.compile("[A-Z0-9]{1,12}");
  private static final Duration LONGEST_ADVANCE = Duration.ofDays(366);

  /** Stands in an address for the lack of a port, since clients refuse 0. */
  private static final int NO_PORT = 1;

  private final SandboxVenue venue;
  private final VenueClock clock;
  private final Operator operator;
  private final Timetable timetable;
  private final Dialect dialect;
  private final Dispatcher dispatcher;
  private final Engine engine;
  private final StreamServer streams;
  private final ControlRoutes control;
  private final Failures failures = new Failures();
  private final Poller poller;
  private final @Nullable LoopbackServer server;

  /**
   * @param listens false for a {@link PortlessSandbox}
   */
  Sandbox(Builder builder, boolean listens) {
    venue = builder.venue;
    clock = new VenueClock(builder.clock);
    Settings settings =
        new Settings(
            builder.clock.millis(),
            builder.requestLimit,
            builder.orderLimit,
            builder.checkSignatures,
            builder.matching || !builder.contracts.isEmpty(),
            builder.strict,
            builder.contracts,
            Map.copyOf(builder.deposits),
            builder.keptRecords,
            listens ? Ids.distinct() : Ids.repeatable());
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
    engine = new Engine(dialect, settings, clock);
    operator = new Operator(dialect.book());
    timetable = new Timetable(engine, operator);
    streams = new StreamServer(dialect, engine, failures);
    dispatcher =
        new Dispatcher(document, dialect, engine, streams, clock, failures, builder.recordRequests);
    control = new ControlRoutes(this, engine);
    poller = new Poller(engine, failures);
    builder.fillListener.ifPresent(
        listener -> dialect.book().listen(new FillReports(listener, failures)));
    if (listens) {
      server = LoopbackServer.start(builder.port, this::answer);
    } else {
      server = null;
      poller.close();
    }
  }

  Reply answer(Request request) {
    Reply reply =
        ControlRoutes.covers(request) ? control.answer(request) : dispatcher.answer(request);
    if (reply.upgrade() != null) {
      poller.start();
    }
    return reply;
  }

  Engine engine() {
    return engine;
  }

  Failures failures() {
    return failures;
  }

  private String address() {
    return "127.0.0.1:" + (server == null ? NO_PORT : server.port());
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
    return "http://" + address();
  }

  /** The venue's WebSockets, which are on the same port. */
  public SandboxStreams streams() {
    return new SandboxStreams(streams, "ws://" + address());
  }

  /**
   * The name of a linear BTC contract, at first quoted one tick of 0.1 either side of 65,000. A
   * quantity counts contracts of 0.001 BTC on BHEX, ACE and DOEX, and BTC in steps of 0.001 on
   * edgeX. With {@linkplain Builder#contracts contracts of your own}, it is the first of those.
   */
  public String symbol() {
    return dialect.book().markets().get(0).contract().name();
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
    return Collections.unmodifiableMap(
        new TreeMap<>(
            Map.of(
                prefix + "API_KEY", apiKey(),
                prefix + "SECRET", secret(),
                prefix + "PASSPHRASE", passphrase(),
                prefix + "ACCOUNT_ID", accountId(),
                prefix + "PRIVATE_KEY", privateKey())));
  }

  /** A snapshot of every accepted order, oldest first. Refused orders are not among them. */
  public List<SandboxOrder> orders() {
    return engine.withBook((book, now) -> book.orders().stream().map(SandboxOrder::new).toList());
  }

  /** A snapshot of every fill, oldest first. */
  public List<SandboxFill> fills() {
    return engine.withBook((book, now) -> book.fillsAfter(0).map(SandboxFill::new).toList());
  }

  /** A snapshot of the open positions, oldest first. */
  public List<SandboxPosition> positions() {
    return engine.withBook((book, now) ->
        book.account().positions().map(held -> new SandboxPosition(held, book.account())).toList());
  }

  /** The asset that margins {@link #symbol()}: USDC on edgeX V2, and USDT elsewhere. */
  public String asset() {
    return dialect.book().markets().get(0).contract().marginAsset();
  }

  /**
   * Deposits plus realised profit, less fees and funding.
   *
   * @throws IllegalArgumentException if the venue has no such asset
   */
  public BigDecimal balance(String asset) {
    return engine.withBook((book, now) -> operator.balance(asset));
  }

  /**
   * Pays in or takes out what it takes to reach this balance. A position on cross margin that is
   * left below maintenance is liquidated.
   *
   * @throws IllegalArgumentException if the venue has no such asset, or the amount is negative or
   *     has more than eight decimals
   */
  public void setBalance(String asset, BigDecimal amount) {
    engine.withBook((book, now) -> {
      operator.setBalance(asset, amount, now);
      return amount;
    });
  }

  /**
   * A contract's mark price. Here and below, a symbol is a contract's name, or on edgeX its id too.
   *
   * @throws IllegalArgumentException if the venue has no such contract
   */
  public BigDecimal price(String symbol) {
    return engine.withBook((book, now) -> operator.market(symbol).price());
  }

  /**
   * Moves the last, mark and index price in one jump, and the book with them. Resting orders that
   * it reaches fill at their own prices, positions below maintenance are liquidated, and then stops
   * fire. It ends any path that the contract follows.
   *
   * @throws IllegalArgumentException if there is no such contract, or the price is off its tick
   */
  public void setPrice(String symbol, BigDecimal price) {
    change(
        symbol,
        (market, now) -> {
          operator.setPrice(market, price, now);
          timetable.stopFollowing(market);
        });
  }

  /**
   * Lets a contract take the path's prices as the sandbox's clock advances, the first one step from
   * now. It replaces any earlier path, and returns at once.
   *
   * @throws IllegalArgumentException if there is no such contract, or a price is off its tick
   */
  public void follow(String symbol, PricePath path) {
    requireNonNull(path, "path");
    change(
        symbol,
        (market, now) -> timetable.follow(market, path.start(market), path.stepMillis(), now));
    poller.start();
  }

  /**
   * Sets what other traders offer: this many levels on each side, a tick apart, each of this
   * quantity. The book is refilled as by {@link #setPrice} with the current price.
   *
   * @throws IllegalArgumentException if there is no such contract, the levels are not from 0 to
   *     200, or the quantity is not a positive number of steps
   * @throws IllegalStateException unless matching is on
   */
  public void setDepth(String symbol, int levels, BigDecimal quantity) {
    change(symbol, (market, now) -> operator.setDepth(market, levels, quantity, now));
  }

  /**
   * Sets what other traders offer, as the quantity at each price. A resting order that the book
   * reaches fills at its own price, with no more than is offered. What the account has taken from a
   * level is offered again only when that level's quantity changes. No price moves, and any path
   * ends. The book stands until the next call, or until {@link #setPrice} makes one up again.
   *
   * @throws IllegalArgumentException if there is no such contract, a side has over 200 levels, a
   *     level is off the tick or the step, or the best bid is not under the best ask
   * @throws IllegalStateException unless matching is on
   */
  public void setBook(
      String symbol, Map<BigDecimal, BigDecimal> bids, Map<BigDecimal, BigDecimal> asks) {
    change(
        symbol,
        (market, now) -> {
          operator.setBook(market, bids, asks, now);
          timetable.stopFollowing(market);
        });
  }

  /**
   * Prints a trade between other traders, which moves the last price and leaves the book as it is.
   * Resting orders on the maker's side with a strictly better price share its quantity, best first.
   *
   * @throws IllegalArgumentException if there is no such contract, or the trade is off the tick or
   *     the step
   * @throws IllegalStateException unless matching is on
   */
  public void printTrade(
      String symbol, BigDecimal price, BigDecimal quantity, boolean takerBought) {
    printTrade(symbol, price, quantity, takerBought, Duration.ZERO);
  }

  /**
   * The same, for a trade that happened so long ago. An order that has come to rest since gets none
   * of it.
   */
  public void printTrade(
      String symbol, BigDecimal price, BigDecimal quantity, boolean takerBought, Duration age) {
    if (requireNonNull(age, "age").isNegative()) {
      throw new IllegalArgumentException("age must not be negative, but is " + age);
    }
    change(
        symbol,
        (market, now) ->
            operator.printTrade(
                market, new Level(price, quantity), takerBought, now - age.toMillis(), now));
  }

  /**
   * Moves the mark and the index price, and leaves the book and the last price. They need not be on
   * the tick.
   *
   * @throws IllegalArgumentException if there is no such contract, or a price is not positive
   * @throws IllegalStateException unless matching is on
   */
  public void setMarkPrice(String symbol, BigDecimal mark, BigDecimal index) {
    change(symbol, (market, now) -> operator.setMarkPrice(market, mark, index, now));
  }

  /**
   * Shows a rate as the coming one. Nothing is paid unless funding is {@linkplain #scheduleFunding
   * scheduled}.
   *
   * @throws IllegalArgumentException if there is no such contract, or the rate is not between -1
   *     and 1
   */
  public void announceFunding(String symbol, BigDecimal rate) {
    change(symbol, (market, now) -> operator.announceFunding(market, rate, now));
  }

  /**
   * Settles funding now: longs pay shorts their value at the mark price times the rate.
   *
   * @throws IllegalArgumentException if there is no such contract, or the rate is not between -1
   *     and 1
   */
  public void settleFunding(String symbol, BigDecimal rate) {
    change(symbol, (market, now) -> operator.settleFunding(market, rate, now));
  }

  /**
   * Announces a rate, and settles it at each of the venue's funding times from now on.
   *
   * @throws IllegalArgumentException if there is no such contract, or the rate is not between -1
   *     and 1
   */
  public void scheduleFunding(String symbol, BigDecimal rate) {
    change(
        symbol,
        (market, now) -> {
          operator.announceFunding(market, rate, now);
          timetable.settleRegularly(market, now);
        });
    poller.start();
  }

  /**
   * Lists a new linear contract, margined in {@link #asset()}, and returns the venue's name for it.
   *
   * @param coin up to 12 capital letters and digits, such as {@code SOL}
   * @param lot the least amount of the coin that can be traded: one contract on BHEX, ACE and DOEX,
   *     and the quantity step on edgeX
   * @throws IllegalArgumentException if the venue could not trade on these terms
   * @throws IllegalStateException if the coin has a contract already
   */
  public String addContract(String coin, BigDecimal price, BigDecimal tick, BigDecimal lot) {
    if (!COIN.matcher(requireNonNull(coin, "coin")).matches()) {
      throw new IllegalArgumentException(
          "coin must be 1 to 12 capital letters and digits, not '" + coin + "'");
    }
    if (requireNonNull(tick, "tick").signum() <= 0
        || requireNonNull(lot, "lot").signum() <= 0
        || tick.multiply(lot).stripTrailingZeros().scale() > 6) {
      throw new IllegalArgumentException(
          "tick and lot must be positive, and their product have at most 6 decimals, not %s and %s"
              .formatted(tick, lot));
    }
    return engine.withBook((book, now) -> {
      Contract contract = dialect.newContract(coin, price, tick, lot);
      operator.add(contract, now);
      return contract.name();
    });
  }

  /**
   * Stops trading in a contract. New orders are refused, and nothing fills, fires or is liquidated.
   * Cancels work, and the mark price can still move.
   *
   * @throws IllegalArgumentException if there is no such contract
   */
  public void halt(String symbol) {
    change(symbol, (market, now) -> operator.setStatus(market, Market.Status.HALTED, now));
  }

  /**
   * Takes a contract off the listing. Its orders and positions stay, and it takes only orders that
   * reduce a position.
   *
   * @throws IllegalArgumentException if there is no such contract
   */
  public void delist(String symbol) {
    change(symbol, (market, now) -> operator.setStatus(market, Market.Status.DELISTED, now));
  }

  /**
   * Makes an edgeX contract a stock whose own exchange has just closed, at the present price.
   * Market orders are refused, and so are limit orders more than 1 % from that price. A stop that
   * fires is held to the same rules. The contract is still listed as a stock after {@link #resume}.
   *
   * @throws IllegalArgumentException if there is no such contract
   * @throws IllegalStateException on BHEX, ACE and DOEX
   */
  public void closeMarket(String symbol) {
    if (!dialect.hasStocks()) {
      throw new IllegalStateException("Only edgeX has markets that close");
    }
    change(symbol, (market, now) -> operator.setStatus(market, Market.Status.CLOSED, now));
  }

  /**
   * Undoes {@link #halt}, {@link #delist} or {@link #closeMarket}.
   *
   * @throws IllegalArgumentException if there is no such contract
   */
  public void resume(String symbol) {
    change(symbol, (market, now) -> operator.setStatus(market, Market.Status.TRADING, now));
  }

  /** The venue's time: the builder's clock, plus every {@link #advance}. */
  public Clock clock() {
    return clock;
  }

  /**
   * Skips the venue's time forward, and returns once everything due by then has happened. A client
   * on another clock finds its timestamps refused until it reads the server's time again.
   *
   * @throws IllegalArgumentException unless the duration is from zero to 366 days
   */
  public void advance(Duration duration) {
    if (requireNonNull(duration, "duration").isNegative()
        || duration.compareTo(LONGEST_ADVANCE) > 0) {
      throw new IllegalArgumentException("duration must be from zero to 366 days, not " + duration);
    }
    clock.skip(duration);
    engine.tick();
  }

  private void change(String symbol, ObjLongConsumer<Market> change) {
    engine.withBook((book, now) -> {
      change.accept(operator.market(symbol), now);
      return now;
    });
  }

  /**
   * A snapshot of every request in order of arrival, refused and faulted ones included, unless
   * {@linkplain Builder#recordRequests recording} is off.
   */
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
    engine.withBook((book, now) -> {
      Order order =
          book.byId(orderId)
              .orElseThrow(() -> new IllegalArgumentException("No order has the id " + orderId));
      book.fillResting(order, quantity.apply(order), now);
      return order;
    });
  }

  /**
   * Queues a fault for one call of an operation. Faults queued for the same operation strike
   * successive calls, and take precedence over the {@linkplain #faults policy}.
   *
   * @param operationId an {@code operationId} of this venue's OpenAPI document, or {@link
   *     SandboxStreams#HANDSHAKE}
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
    engine.tick();
    timetable.close();
    poller.close();
    if (server != null) {
      server.close();
    }
  }

  /** Options for a {@link Sandbox}. */
  public static final class Builder {
    /** A ticker needs a day's minutes. */
    private static final int FEWEST_RECORDS = 2000;

    private final SandboxVenue venue;
    private Clock clock = Clock.systemUTC();
    private Limit requestLimit;
    private Limit orderLimit;
    private boolean checkSignatures = true;
    private boolean matching;
    private boolean strict;
    private boolean recordRequests = true;
    private List<GivenContract> contracts = List.of();
    private final Map<String, BigDecimal> deposits = new HashMap<>();
    private int keptRecords = Integer.MAX_VALUE;
    private Optional<Consumer<SandboxFill>> fillListener = Optional.empty();
    private int port;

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

    /**
     * With {@code true}, an order that crosses trades against a book of finite depth, the account's
     * own trades move the last price and fire stops, and cross margin draws on the whole balance.
     * It is off by default.
     */
    public Builder matching(boolean matching) {
      this.matching = matching;
      return this;
    }

    /**
     * With {@code true}, it also plays the harsher habits of the real venues: a minimum order
     * value, lower caps on size, a limit on public calls, pushes that overtake each other, and
     * more. The manual lists them, and a later release may add to them. It is off by default.
     */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /**
     * With {@code false}, {@link Sandbox#requests} stays empty, so that a sandbox that runs for
     * days does not fill the memory with them.
     */
    public Builder recordRequests(boolean record) {
      recordRequests = record;
      return this;
    }

    /**
     * Lists these contracts in place of the sandbox's own, and turns matching on. They have no
     * past, and their books are empty until {@link Sandbox#setBook} or {@link Sandbox#setPrice}
     * fills them.
     *
     * @throws IllegalArgumentException unless there are 1 to 500, with different symbols and ids
     */
    public Builder contracts(List<SandboxContract> contracts) {
      List<GivenContract> given = contracts.stream().map(SandboxContract::given).toList();
      if (given.isEmpty()
          || given.size() > Listing.MAX_CONTRACTS
          || given.stream().map(each -> each.contract().name()).distinct().count() < given.size()
          || given.stream().map(each -> each.contract().id()).distinct().count() < given.size()) {
        throw new IllegalArgumentException(
            "There must be 1 to "
                + Listing.MAX_CONTRACTS
                + " contracts, with different symbols and ids");
      }
      this.contracts = given;
      return this;
    }

    /**
     * Sets the money that the account opens with in an asset, in place of the usual.
     *
     * @throws IllegalArgumentException if the amount is negative or has more than eight decimals
     */
    public Builder balance(String asset, BigDecimal amount) {
      deposits.put(requireNonNull(asset, "asset"), Operator.checkBalance(amount));
      return this;
    }

    /**
     * Keeps only this many of the latest ended orders, changes of a balance (fills among them), and
     * minute candles of each contract, so that memory stays level. By default nothing is forgotten.
     *
     * @throws IllegalArgumentException if it is under 2,000
     */
    public Builder keepLatest(int records) {
      if (records < FEWEST_RECORDS) {
        throw new IllegalArgumentException(
            "records must be at least " + FEWEST_RECORDS + ", not " + records);
      }
      keptRecords = records;
      return this;
    }

    /**
     * Sets what hears of each fill, in order, while the venue stands still. It must not block or
     * call the sandbox. What it throws is logged.
     */
    public Builder onFill(Consumer<SandboxFill> listener) {
      fillListener = Optional.of(requireNonNull(listener, "listener"));
      return this;
    }

    /**
     * Sets the port to listen on. The default of 0 takes a free one.
     *
     * @throws IllegalArgumentException unless it is from 0 to 65535
     */
    public Builder port(int port) {
      if (port < 0 || port > 65535) {
        throw new IllegalArgumentException("port must be from 0 to 65535, not " + port);
      }
      this.port = port;
      return this;
    }

    /**
     * Starts listening on 127.0.0.1. Its threads do not keep the JVM alive.
     *
     * @throws java.io.UncheckedIOException if the port is taken
     * @throws IllegalArgumentException if this venue could not list one of the {@link #contracts},
     *     or no contract is margined in the asset of a {@link #balance}
     */
    public Sandbox start() {
      return new Sandbox(this, true);
    }
  }
}
