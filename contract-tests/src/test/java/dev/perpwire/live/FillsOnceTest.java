package dev.perpwire.live;

import static dev.perpwire.live.SharedAccount.await;
import static dev.perpwire.live.SharedAccount.live;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.StreamFault;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fills that come late or are thrown out, and restarts. */
class FillsOnceTest {
  @OnPushingVenues
  void everyTokenResumesWithExactlyTheRest(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      Recorder first = new Recorder();
      Order bid = desk.bid(6);
      String atStart;
      try (LiveAccount account = desk.open(first)) {
        atStart = account.resumeToken().orElseThrow();
        for (int pair = 0; pair < 3; pair++) {
          desk.fill(bid, 1);
          desk.fill(bid, 1);
          desk.sandbox.advance(Duration.ofSeconds(8));
        }
        desk.awaitLedger(first);
      }
      desk.fill(desk.bid(1), 1);

      for (int stored = 0; stored <= 6; stored++) {
        String token = stored == 0 ? atStart : first.deliveries.get(stored - 1).token();
        List<String> rest = new ArrayList<>(desk.ledger());
        rest.removeAll(first.fillIds().subList(0, stored));
        assertThat(resume(desk, token)).as("after %d fills", stored).isEqualTo(rest);
      }
    }
  }

  @OnPushingVenues
  void aFillThatTheListShowsAfterALaterOneSurvivesARestart(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      desk.pushes(frame -> Optional.of(StreamFault.skip()));
      desk.always("listFills"::equals, desk.hidingFills(id -> id.equals(desk.ledger().get(0))));
      Order bid = desk.bid(2);
      desk.fill(bid, 1);
      desk.sandbox.advance(Duration.ofSeconds(5));
      desk.fill(bid, 1);
      await("the later fill", () -> heard.deliveries.size() == 1);
      account.close();
      desk.heal();

      assertThat(resume(desk, heard.deliveries.get(0).token()))
          .containsExactly(desk.ledger().get(0));
    }
  }

  @Test
  void aFillThatItsOrderAnnouncedIsAskedForUntilTheListHasIt() {
    try (SharedAccount desk = SharedAccount.trustingPushes(Venue.ACE)) {
      Recorder heard = new Recorder();
      desk.open(heard);
      desk.always("listFills"::equals, desk.hidingFills(id -> true));

      desk.fill(desk.bid(1), 1);
      desk.awaitAnotherReading();

      assertThat(heard.deliveries).as("fills made from the order's total").isEmpty();
      desk.heal();
      desk.awaitLedger(heard);
    }
  }

  @OnPushingVenues
  void earlierFillsComeOnlyIfAskedFor(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      Order bid = desk.bid(111);
      desk.fill(bid, 1);
      desk.sandbox.advance(Duration.ofMinutes(1));
      Instant since = desk.sandbox.clock().instant().minusSeconds(1);
      IntStream.range(0, 110).forEach(i -> desk.fill(bid, 1)); // More than a page.
      Recorder plain = new Recorder();
      Recorder asking = new Recorder();

      desk.open(plain);
      live(desk.exchange.streams().account(asking, since));

      await("both loads", () -> !plain.states.isEmpty() && !asking.states.isEmpty());
      assertThat(plain.deliveries).isEmpty();
      assertThat(asking.fillIds()).isEqualTo(desk.ledger().subList(1, 111));
    }
  }

  @OnPushingVenues
  void aFillBetweenOpeningAndGoingLiveIsDelivered(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      Order bid = desk.bid(1);
      Recorder heard = new Recorder();
      desk.always("getServerTime"::equals, Fault.dropBefore());

      desk.exchange.streams().account(heard);
      desk.sandbox.advance(Duration.ofSeconds(1));
      desk.fill(bid, 1);
      desk.heal();

      desk.awaitLedger(heard);
    }
  }

  @Test
  void aFillThatEdgexThrowsOutIsReversedOnceEvenAcrossARestart() {
    try (SharedAccount desk = new SharedAccount(Venue.EDGEX_V2)) {
      Recorder heard = new Recorder();
      desk.open(heard);
      desk.fill(desk.bid(1), 1);
      desk.awaitLedger(heard);

      desk.always(
          "listFills"::equals, Fault.rewrite(it -> it.replace("CENSOR_SUCCESS", "CENSOR_FAILURE")));
      desk.awaitAnotherReading();

      await("the reversal", () -> !heard.reversals.isEmpty());
      assertThat(heard.reversals).extracting(it -> it.fill().id()).isEqualTo(desk.ledger());
      assertThat(resumed(desk, heard.deliveries.get(0).token()).reversals).hasSize(1);
      Recorder afterwards = resumed(desk, heard.reversals.get(0).token());
      assertThat(afterwards.reversals).isEmpty();
      assertThat(afterwards.deliveries).isEmpty();
    }
  }

  @Test
  void aListenerThatThrowsStillGetsEachLaterFill() {
    try (SharedAccount desk = new SharedAccount(Venue.ACE)) {
      Recorder heard =
          new Recorder() {
            @Override
            public void onFill(Fill fill, String token) {
              super.onFill(fill, token);
              throw new IllegalStateException("The database is down");
            }
          };
      desk.open(heard);
      Order bid = desk.bid(3);

      IntStream.range(0, 3).forEach(i -> desk.fill(bid, 1));

      desk.awaitLedger(heard);
    }
  }

  @Test
  void closingInsideACallbackLeavesTheRestToTheNextRun() {
    try (SharedAccount desk = new SharedAccount(Venue.EDGEX_V2)) {
      Order bid = desk.bid(3);
      IntStream.range(0, 3).forEach(i -> desk.fill(bid, 1));
      Recorder heard =
          new Recorder() {
            @Override
            public void onFill(Fill fill, String token) {
              super.onFill(fill, token);
              account.join().close();
            }
          };

      LiveAccount account = desk.exchange.streams().account(heard, Instant.EPOCH);

      await("the end", () -> heard.states.contains(FeedState.CLOSED));
      assertThat(heard.deliveries).hasSize(1);
      assertThat(resume(desk, account.resumeToken().orElseThrow()))
          .isEqualTo(desk.ledger().subList(1, 3));
    }
  }

  @Test
  void aTokenOfAnotherVenueOrAccountIsRefusedAtOnce() {
    try (SharedAccount ace = new SharedAccount(Venue.ACE);
        SharedAccount bhex = new SharedAccount(Venue.BHEX);
        Exchange stranger =
            ace.client().credentials(Credentials.hmac("k".repeat(64), "s")).build()) {
      String token = ace.open(new Recorder()).resumeToken().orElseThrow();

      assertThatThrownBy(() -> bhex.exchange.streams().account(new Recorder(), token))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage("The resume token is from ACE, not BHEX");
      assertThatThrownBy(() -> stranger.streams().account(new Recorder(), token))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("another account or API key");
    }
  }

  @Test
  void frequentFillsShareTheirReadings() {
    VirtualAccount desk = new VirtualAccount(Venue.ACE);
    Order bid = desk.bid(1_000);
    desk.client()
        .rateBudget(RateBudget.ofVenue())
        .pollInterval(Duration.ofSeconds(1))
        .build()
        .streams()
        .account(desk.heard);
    desk.pass(1);

    for (int i = 0; i < 100; i++) {
      desk.fill(bid, 1);
      desk.time.advance(Duration.ofMillis(10));
    }
    desk.pass(2);

    assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
    // A tenth of 3,000 a minute is one request a second. Ten seconds of that are saved up.
    long seconds = 4;
    long firstPages =
        desk.sandbox.requests().stream()
            .filter(it -> it.operationId().equals("listFills"))
            .filter(it -> it.parameter("fromId").isEmpty())
            .count();
    assertThat(firstPages).isBetween(1L, 14 + seconds);
    // A broker's list ends with an empty page, which is not paced.
    assertThat(desk.count("listFills")).isLessThanOrEqualTo(2 * firstPages);
  }

  private static List<String> resume(SharedAccount desk, String token) {
    return resumed(desk, token).fillIds();
  }

  /**
   * What a new client hears up to its first state, which follows the fills that it caught up on.
   */
  private static Recorder resumed(SharedAccount desk, String token) {
    Recorder heard = new Recorder();
    try (Exchange restarted = desk.client().build()) {
      restarted.streams().account(heard, token);
      await("the load", () -> heard.states.contains(FeedState.LIVE));
    }
    return heard;
  }
}
