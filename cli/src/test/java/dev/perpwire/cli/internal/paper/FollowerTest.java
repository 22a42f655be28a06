package dev.perpwire.cli.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What is read over REST, and what happens when that fails. */
class FollowerTest implements Follower.Listener {
  private static final String BTC = "BTCUSDC";

  @AutoClose private final Sandbox real = Sandbox.start(SandboxVenue.EDGEX_V2);

  @AutoClose
  private final Sandbox paper = Sandbox.builder(SandboxVenue.EDGEX_V2).matching(true).start();

  @AutoClose
  private final Exchange venue =
      Exchange.builder(Venue.EDGEX_V2)
          .baseUrl(real.baseUrl())
          .rateBudget(RateBudget.unlimited())
          .build();

  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Override
  public void onHalt(String symbol, String reason) {
    heard.add(reason);
  }

  @Override
  public void onResume(String symbol) {
    heard.add("resumed");
  }

  @Override
  public void onWarning(String symbol, String words) {
    heard.add(words);
  }

  @Test
  void fundingIsAnnouncedAndPaidAsTheVenueDoesIt() {
    Follower follower = follow();
    until(follower::tick, () -> heard.contains("resumed"));
    try (Exchange bot =
        Exchange.builder(Venue.EDGEX_V2)
            .baseUrl(paper.baseUrl())
            .credentials(Credentials.fromEnv(Venue.EDGEX_V2, paper.environment()))
            .rateBudget(RateBudget.unlimited())
            .anonymousMarketData()
            .build()) {
      bot.orders().place(OrderRequest.market(BTC, Side.BUY, BigDecimal.ONE).build());
      BigDecimal before = paper.balance("USDC");

      real.settleFunding(BTC, new BigDecimal("0.001"));
      real.announceFunding(BTC, new BigDecimal("0.0007"));
      until(
          follower::tick,
          () ->
              paper.balance("USDC").compareTo(before) != 0
                  && bot.market()
                      .fundingRate(BTC)
                      .nextRate()
                      .equals(Optional.of(new BigDecimal("0.0007"))));

      assertThat(before.subtract(paper.balance("USDC"))).isEqualByComparingTo("65");
    }
  }

  @Test
  void aContractThatTheVenueDoesNotTradeStaysHalted() {
    real.halt(BTC);
    Follower follower = follow();

    until(
        follower::tick,
        () -> follower.haltReason().orElseThrow().endsWith("the venue does not trade it"));

    assertThat(heard).isEmpty();
  }

  @Test
  void aFeedThatEndedForGoodIsOpenedAgain() {
    ReopenedFeed feed = new ReopenedFeed("book", () -> venue.streams().orderBook("SOLUSDC", 5), 0);
    until(() -> feed.tick(0), () -> feed.problem().orElseThrow().contains("Unknown symbol"));
    real.addContract("SOL", BigDecimal.TEN, BigDecimal.ONE, BigDecimal.ONE);

    until(() -> feed.tick(Duration.ofSeconds(5).toNanos()), () -> feed.problem().isEmpty());

    assertThat(real.streams().subscriptions()).hasSize(1);
  }

  @Test
  void aReadIsOverdueUntilItSucceedsAndWhenItHasFailedForLong() {
    long second = Duration.ofSeconds(1).toNanos();
    Duration allowed = Duration.ofSeconds(10);
    Iterator<String> answers = List.of("first", "unfit", "last").iterator();
    RepeatedRead<String> read =
        new RepeatedRead<>(
            Duration.ofSeconds(1),
            () -> CompletableFuture.completedFuture(answers.next()),
            answer -> {
              if (answer.equals("unfit")) {
                throw new IllegalArgumentException(answer);
              }
            },
            0);
    assertThat(read.overdue(allowed, 0)).isPresent();

    LongStream.of(0, 0, second, second).forEach(read::tick);
    assertThat(read.overdue(allowed, 11 * second)).isEmpty();
    assertThat(read.overdue(allowed, 12 * second)).contains("unfit");

    LongStream.of(12 * second, 12 * second).forEach(read::tick);
    assertThat(read.overdue(allowed, 12 * second)).isEmpty();
  }

  private Follower follow() {
    FollowedContract contract =
        FollowedContract.read(
            Venue.EDGEX_V2, venue.market(), venue.market().instrument(BTC), Instant.now());
    return Follower.start(Venue.EDGEX_V2, venue, contract, paper, Duration.ofMillis(10), this);
  }

  /** The test's own time limit ends a wait that is in vain. */
  private static void until(Runnable tick, BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      tick.run();
      LockSupport.parkNanos(5_000_000);
    }
  }
}
