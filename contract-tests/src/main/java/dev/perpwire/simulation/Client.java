package dev.perpwire.simulation;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.CallListener;
import dev.perpwire.CandleInterval;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.FeedGap;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.virtual.Network;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** One life of the bot's process: its exchange, its feeds and what its listeners hear. */
final class Client {
  static final int BOOK_DEPTH = 5;

  /** What {@code onPositionClosed} was told. */
  record Closed(Position position) {}

  /** A feed or the account has failed for good. */
  record Failed(String name, PerpwireException cause) {}

  final int number;
  final long startedAt;
  final VirtualProcess process;
  final Exchange exchange;
  final Feed<OrderBook> book;
  final List<Feed<?>> feeds = new ArrayList<>();
  final LiveAccount account;
  final FillStore store;

  private final World world;

  /** The end of the last pause that the venue has asked of it. */
  long pausedUntil;

  private long frozenNanos;
  private boolean closed;
  private boolean closing;
  private boolean accountWasLive;

  Client(World world, int number, Function<Client, Network> network, FillStore store) {
    this.world = world;
    this.number = number;
    this.store = store;
    startedAt = world.now();
    Dice jitter = world.dice("jitter" + number);
    process =
        new VirtualProcess(
            world.time,
            () -> Duration.ofNanos(1000L * jitter.between(0, jitter.percent(3) ? 20_000 : 300)));
    if (world.scenario.has(Trouble.SKEWED_CLOCK)) {
      process.skew(jitter.seconds(-90, 90));
    }
    exchange =
        world
            .scenario
            .client()
            .baseUrl(world.sandbox.baseUrl())
            .listener(new Auditor())
            .credentials(Credentials.fromEnv(world.scenario.venue(), world.sandbox.environment()))
            .platform(
                VirtualPlatform.over(
                    network.apply(this), process, world.dice("client" + number).generator()))
            .build();
    // A process that starts after a contract's name has changed cannot know the old one.
    Contract followed = world.ledger.market(world.sandbox.symbol()).contract();
    String symbol = world.scenario.has(Trouble.NEW_NAMES) ? followed.id() : followed.name();
    book = exchange.streams().orderBook(symbol, BOOK_DEPTH, new MarketListener<>("book"));
    feeds.add(book);
    boolean followsAll = world.scenario.has(Trouble.SUBSCRIPTION_LIMIT);
    if (jitter.percent(40) || followsAll) {
      feeds.add(exchange.streams().trades(symbol, new MarketListener<>("trades")));
    }
    if (followsAll) {
      feeds.add(exchange.streams().ticker(symbol, new MarketListener<>("ticker")));
      feeds.add(
          exchange
              .streams()
              .candles(symbol, CandleInterval.MINUTE_1, new MarketListener<>("candles")));
    }
    AccountListener listener = new OwnListener();
    account =
        store.token().isPresent()
            ? exchange.streams().account(listener, store.token().get())
            : exchange.streams().account(listener, world.start());
  }

  /** Time that stands still while the process is frozen. */
  long awakeNanos() {
    return world.now() - frozenNanos;
  }

  void freeze(Duration length, boolean suspend) {
    process.freeze(
        length,
        suspend,
        () -> {
          frozenNanos += length.toNanos();
          world.story.tell("fault", "the process wakes");
          look();
        });
  }

  void look() {
    if (process.isRunning() && !closed) {
      world.rules.forEach(rule -> rule.onLook(this));
    }
  }

  boolean isLive() {
    return account.state() == FeedState.LIVE
        && feeds.stream().allMatch(feed -> feed.state() == FeedState.LIVE);
  }

  boolean isClosed() {
    return closed;
  }

  /** Whether {@code exchange.close()} has yet to return. */
  boolean isClosing() {
    return closing;
  }

  boolean wasAccountLive() {
    return accountWasLive;
  }

  void crash() {
    closed = true;
    process.kill();
  }

  void close() {
    closed = true;
    closing = true;
    exchange.close();
    closing = false;
  }

  private void heard(Object value) {
    world.guarded(() -> world.rules.forEach(rule -> rule.onHeard(this, value)));
  }

  private void tellState(String name, FeedState state, Optional<PerpwireException> cause) {
    world.story.tell(
        "heard", name + " is " + state + cause.map(why -> ": " + why.getMessage()).orElse(""));
    if (state == FeedState.LIVE) {
      world.guarded(this::look);
    } else if (state == FeedState.CLOSED && !closed) {
      cause.ifPresent(why -> heard(new Failed(name, why)));
    }
  }

  private final class MarketListener<T> implements FeedListener<T> {
    private final String name;

    MarketListener(String name) {
      this.name = name;
    }

    @Override
    public void onValue(T value) {
      world.story.record(value.toString());
      heard(value);
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      tellState(name, state, cause);
      world.reach(RareState.BOOK_WENT_STALE, name.equals("book") && state == FeedState.STALE);
    }

    @Override
    public void onGap(FeedGap gap) {
      world.story.tell("heard", name + " has a gap: " + gap.reason());
    }
  }

  private final class Auditor implements CallListener {
    @Override
    public void onCall(Event event) {}

    @Override
    public void onOrder(OrderEvent event) {
      heard(event);
    }
  }

  private final class OwnListener implements AccountListener {
    @Override
    public void onOrder(Order order) {
      tell(order, () -> Words.of(order));
    }

    @Override
    public void onFill(Fill fill, String resumeToken) {
      tell(fill, () -> "fill " + fill.id());
      store.add(fill.id(), resumeToken);
    }

    @Override
    public void onPosition(Position position) {
      tell(position, () -> Words.of(position));
    }

    @Override
    public void onPositionClosed(Position position) {
      tell(new Closed(position), () -> "closed: " + Words.of(position));
    }

    @Override
    public void onBalance(Balance balance) {
      world.story.record(balance.toString());
      heard(balance);
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      accountWasLive |= state == FeedState.LIVE;
      tellState("account", state, cause);
    }

    private void tell(Object value, Supplier<String> words) {
      world.story.record(value.toString());
      world.story.show("heard", words);
      heard(value);
    }
  }
}
