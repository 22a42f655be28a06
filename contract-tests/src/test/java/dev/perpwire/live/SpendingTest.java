package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a live account costs when it is idle, large, in doubt or closed. */
class SpendingTest {
  @Test
  void anIdleAccountStopsReadingItsLastBurst() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Instant since = desk.time.clock().instant();
    desk.fill(desk.bid(1_000), 1_000);
    SharedAccount.live(desk.client().build().streams().account(desk.heard, since));

    desk.sent.clear();
    desk.pass(180);
    assertThat(desk.sent).as("a fifth of the budget").hasSizeLessThanOrEqualTo(190);

    desk.sent.clear();
    desk.pass(60);
    assertThat(desk.sent)
        .filteredOn(path -> path.contains("/private/"))
        .as("four checks of four lists")
        .hasSize(16);
  }

  @ParameterizedTest
  @EnumSource
  void aClosedAccountSendsNothingThatWasWaitingForTheBudget(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Exchange exchange =
        desk.client()
            .rateBudget(RateBudget.ofVenue().withRequests(20, Duration.ofSeconds(10)))
            .build();
    LiveAccount account = desk.open(exchange);
    desk.always(_ -> true, Fault.refuse(429, Duration.ofSeconds(8)));
    desk.pass(20);

    account.close();
    desk.heal();
    desk.time.settle();
    desk.sent.clear();
    desk.pass(120);

    assertThat(desk.sent).allMatch(path -> path.endsWith("/userDataStream"));
  }

  @ParameterizedTest
  @EnumSource
  void anAccountThatIsClosedBetweenTwoTriesToOpenTriesNoMore(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    desk.always(_ -> true, Fault.serverErrorBefore());
    LiveAccount account = desk.client().build().streams().account(desk.heard);
    desk.time.runUntil(() -> account.cause().isPresent(), Duration.ofMinutes(1));

    account.close();
    desk.sent.clear();
    desk.pass(120);

    assertThat(desk.sent).isEmpty();
  }

  @Test
  void aLoadThatWasCostlyDoesNotHoldUpTheNextOne() {
    VirtualAccount desk = new VirtualAccount(Venue.ACE);
    desk.fill(desk.bid(1), 1);
    AtomicInteger replies = new AtomicInteger();
    // A margin that keeps changing has the positions read three times over.
    desk.always(
        "getBalances"::equals,
        Fault.rewrite(body ->
            replies.incrementAndGet() > 3
                ? body
                : body.replaceAll("(\"positionMargin\":\")", "$1" + replies)));
    RateBudget small = RateBudget.ofVenue().withRequests(40, Duration.ofSeconds(10));
    LiveAccount account = desk.open(desk.client().rateBudget(small).build());
    assertThat(desk.count("listPositions")).isEqualTo(3);

    desk.sandbox.streams().drop();
    desk.pass(1);

    assertThat(account.state()).isEqualTo(FeedState.STALE);
    account.awaitLive(Duration.ofSeconds(30));
  }

  @Test
  void thousandsOfOrdersGoLiveStayLiveAndAreLookedUpInBatchesWhenTheyVanish() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    IntStream.range(0, 2_100).forEach(_ -> desk.bid(1));
    LiveAccount account = desk.open();
    assertThat(account.openOrders()).hasSize(2_100);
    desk.pass(100);
    assertThat(desk.heard.states).endsWith(FeedState.LIVE).doesNotContain(FeedState.STALE);

    desk.sandbox.streams().losePushes();
    desk.other.orders().cancelAll();
    desk.sent.clear();
    desk.pass(240);

    assertThat(account.state()).isEqualTo(FeedState.LIVE);
    assertThat(account.openOrders()).isEmpty();
    assertThat(desk.sent).hasSizeLessThan(240);
  }

  @Test
  void anOrderInDoubtIsLookedForUntilItHasLapsedAndThenCostsNothing() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Exchange exchange = desk.client().resolveTimeout(Duration.ZERO).build();
    LiveAccount account = desk.open(exchange);
    desk.sandbox.inject("placeOrder", Fault.dropBefore());
    assertThatThrownBy(() -> exchange.orders().place(desk.resting(1)))
        .isInstanceOf(OutcomeUnknownException.class);

    desk.pass(150);
    long searches = desk.count("listOrderHistory");
    desk.sandbox.streams().drop();
    desk.pass(150);

    assertThat(searches).isPositive().isEqualTo(desk.count("listOrderHistory"));
    assertThat(account.ordersInDoubt()).hasSize(1);
  }
}
