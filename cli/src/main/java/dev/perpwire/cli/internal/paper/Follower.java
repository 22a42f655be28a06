package dev.perpwire.cli.internal.paper;

import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.Instrument;
import dev.perpwire.Market;
import dev.perpwire.PerpwireException;
import dev.perpwire.Streams;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows one contract on the real venue, and halts it in the sandbox while that data cannot be
 * trusted. Thread-safe.
 */
public final class Follower {
  /** Hears when the contract stops and starts. */
  public interface Listener {
    void onHalt(String symbol, String reason);

    void onResume(String symbol);

    void onWarning(String symbol, String words);
  }

  /** In a quiet market a book is stale for a round trip now and then, which needs no halt. */
  private static final long GRACE_NANOS = Duration.ofSeconds(1).toNanos();

  /** Time for the trades that a new subscription replays, which must fill nothing. */
  private static final long SETTLING_NANOS = Duration.ofMillis(500).toNanos();

  private static final Duration LATE_INDEX = Duration.ofSeconds(10);
  private static final Duration LATE_FUNDING = Duration.ofMinutes(1);
  private static final int INDEX_READS_PER_SLOW_READ = 10;

  private final String symbol;
  private final Listener listener;
  private final MarketRelay relay;
  private final List<ReopenedFeed> feeds = new ArrayList<>();
  private final List<RepeatedRead<?>> reads = new ArrayList<>();
  private @Nullable RepeatedRead<?> index;
  private @Nullable RepeatedRead<?> settlements;
  private volatile boolean hasMark;
  private boolean isListed = true;
  private boolean isFundingLate = true;
  private Optional<String> haltReason = Optional.of("the venue has sent nothing yet");
  private long troubledAt = System.nanoTime();
  private long healthyAt = troubledAt;

  private Follower(FollowedContract contract, Sandbox sandbox, Listener listener) {
    symbol = contract.instrument().symbol();
    this.listener = listener;
    relay = new MarketRelay(sandbox, contract.instrument(), System::nanoTime);
  }

  /**
   * Starts with the contract halted.
   *
   * @param pause the time between two reads of an index price that the venue does not push
   */
  public static Follower start(
      Venue venue,
      Exchange exchange,
      FollowedContract contract,
      Sandbox sandbox,
      Duration pause,
      Listener listener) {
    Follower follower = new Follower(contract, sandbox, listener);
    follower.relay.halt();
    follower.subscribe(venue, exchange.streams(), contract.instrument().id());
    follower.poll(venue, exchange.market(), contract, sandbox, pause);
    return follower;
  }

  /** Does what is due. To be called several times a second. */
  public synchronized void tick() {
    long now = System.nanoTime();
    feeds.forEach(feed -> feed.tick(now));
    reads.forEach(read -> read.tick(now));
    relay.tick();
    Optional<String> problem = problem(now);
    if (problem.isPresent()) {
      troubledAt = now;
      if (haltReason.isPresent() || now - healthyAt >= GRACE_NANOS) {
        halt(problem.get());
      }
    } else {
      healthyAt = now;
      if (haltReason.isPresent() && now - troubledAt >= SETTLING_NANOS) {
        haltReason = Optional.empty();
        listener.onResume(symbol);
        relay.resume();
      }
    }
    warnOfLateFunding(now);
  }

  /** Empty while the contract trades. */
  public synchronized Optional<String> haltReason() {
    return haltReason.map(reason -> symbol + ": " + reason);
  }

  private synchronized void subscribe(Venue venue, Streams streams, String id) {
    long now = System.nanoTime();
    feeds.add(
        new ReopenedFeed(
            "book", () -> streams.orderBook(id, MarketRelay.DEPTH, relay::onBook), now));
    feeds.add(new ReopenedFeed("trade", () -> streams.trades(id, new Trades()), now));
    if (venue.supports(Feature.MARK_PRICE)) {
      feeds.add(new ReopenedFeed("ticker", () -> streams.ticker(id, this::onTicker), now));
    }
  }

  private synchronized void poll(
      Venue venue, Market market, FollowedContract contract, Sandbox sandbox, Duration pause) {
    long now = System.nanoTime();
    String id = contract.instrument().id();
    Duration longPause = pause.multipliedBy(INDEX_READS_PER_SLOW_READ);
    reads.add(
        new RepeatedRead<>(
            longPause, market::instrumentsAsync, all -> isListed = isTraded(id, all), now));
    if (!venue.supports(Feature.MARK_PRICE)) {
      index =
          new RepeatedRead<>(
              pause, () -> market.indexPriceAsync(id), price -> onMark(price, price), now);
      reads.add(index);
    }
    if (venue.supports(Feature.FUNDING_RATE)) {
      FundingRelay funding = new FundingRelay(sandbox, market, contract);
      settlements = new RepeatedRead<>(longPause, funding::readUnpaid, funding::pay, now);
      reads.add(settlements);
      reads.add(
          new RepeatedRead<>(longPause, () -> market.fundingRateAsync(id), funding::announce, now));
    }
  }

  private Optional<String> problem(long now) {
    if (!isListed) {
      return Optional.of("the venue does not trade it");
    }
    return feeds.stream()
        .flatMap(feed -> feed.problem().stream())
        .findFirst()
        .or(() ->
            Optional.ofNullable(index)
                .flatMap(read -> read.overdue(LATE_INDEX, now))
                .map(why -> "the venue's index price is stale: " + why))
        .or(() -> hasMark ? Optional.empty() : Optional.of("the venue gives no mark price"));
  }

  private void halt(String reason) {
    if (haltReason.isEmpty()) {
      relay.halt();
      listener.onHalt(symbol, reason);
    }
    haltReason = Optional.of(reason);
  }

  /** Trading goes on, as a settlement that is read late is paid late. */
  private void warnOfLateFunding(long now) {
    Optional<String> late =
        Optional.ofNullable(settlements).flatMap(read -> read.overdue(LATE_FUNDING, now));
    if (late.isPresent() && !isFundingLate) {
      listener.onWarning(symbol, "funding is not paid until it can be read again: " + late.get());
    }
    isFundingLate = late.isPresent();
  }

  private void onTicker(Ticker ticker) {
    Optional<BigDecimal> mark = ticker.markPrice().filter(price -> price.signum() > 0);
    Optional<BigDecimal> outside = ticker.indexPrice().filter(price -> price.signum() > 0);
    if (mark.isPresent() && outside.isPresent()) {
      onMark(mark.get(), outside.get());
    } else {
      hasMark = false;
    }
  }

  private void onMark(BigDecimal mark, BigDecimal outside) {
    relay.onMark(mark, outside);
    hasMark = true;
  }

  private static boolean isTraded(String id, List<Instrument> listed) {
    return listed.stream().anyMatch(each -> each.id().equals(id) && each.tradable().orElse(true));
  }

  /** A break halts at once, however short, since old trades follow it. */
  private final class Trades implements FeedListener<Trade> {
    @Override
    public void onValue(Trade trade) {
      relay.onTrade(trade);
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      synchronized (Follower.this) {
        troubledAt = System.nanoTime();
        if (state == FeedState.STALE || cause.isPresent()) {
          halt(ReopenedFeed.describe("trade", cause));
        }
      }
    }
  }
}
