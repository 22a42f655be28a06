package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.IncompleteListException;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fills come first, and in order, whatever else is failing. */
class PromptFillsTest {
  @OnPushingVenues
  void aPushedFillComesWithinTwoSecondsWhileEveryOtherListFailsOrHangs(Venue venue) {
    for (Fault fault : List.of(Fault.stallBefore(), Fault.serverErrorBefore())) {
      VirtualAccount desk = new VirtualAccount(venue);
      Order bid = desk.bid(50);
      desk.open();
      desk.always(id -> !id.matches("listFills|openStream|.*ListenKey"), fault);
      desk.sandbox.streams().drop();

      for (int round = 0; round < 20; round++) {
        desk.pass(3);
        desk.fill(bid, 1);
        desk.pass(2);
        assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
      }
    }
  }

  @Test
  void edgexsPushedFillsDoNotEvenWaitForTheListOfFills() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Order bid = desk.bid(1);
    desk.open();
    desk.always("listFills"::equals, Fault.stallBefore());
    desk.sandbox.streams().drop();
    desk.pass(1);

    desk.fill(bid, 1);
    desk.pass(2);

    assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
  }

  @Test
  void aSteadyFlowOnAceIsNeverTwoSecondsLate() {
    VirtualAccount desk = new VirtualAccount(Venue.ACE);
    Order bid = desk.bid(200);
    desk.open();

    for (int fills = 1; fills <= 200; fills++) {
      desk.fill(bid, 1);
      desk.time.advance(Duration.ofMillis(500));
      assertThat(desk.heard.deliveries).hasSizeGreaterThanOrEqualTo(fills - 3);
    }
    assertThat(desk.heard.states).containsExactly(FeedState.LIVE);
  }

  @Test
  void aCatchUpKeepsItsPlaceThroughFailuresAndWindowsAndComesBeforeANewerFill() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Order bid = desk.bid(1_201);
    Instant since = desk.time.clock().instant();
    desk.fill(bid, 1_200);
    desk.pass(1);
    AtomicInteger pages = new AtomicInteger();
    desk.sandbox.faults(request ->
        Optional.of(Fault.reply(404, "<html>"))
            .filter(_ ->
                request.operationId().equals("listFills") && pages.incrementAndGet() % 4 == 0));

    desk.client()
        .rateBudget(RateBudget.ofVenue().withRequests(15, Duration.ofSeconds(10)))
        .maxRateLimitWait(Duration.ofSeconds(1))
        .build()
        .streams()
        .account(desk.heard, since);
    desk.pass(1);
    desk.fill(bid, 1);
    desk.time.runUntil(() -> !desk.heard.deliveries.isEmpty(), Duration.ofMinutes(1));
    desk.time.settle();

    assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
    assertThat(pages.get()).as("12 pages and the failed tries").isBetween(15, 17);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCatchUpThatFailsForGoodHoldsNewerFillsForHalfAMinuteOnly(boolean hangs) {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Order bid = desk.bid(2);
    Instant since = desk.time.clock().instant();
    desk.fill(bid, 1);
    desk.always("listFills"::equals, hangs ? Fault.stallBefore() : Fault.serverErrorBefore());
    desk.client().build().streams().account(desk.heard, since);
    desk.pass(1);

    desk.fill(bid, 1);
    desk.pass(28);
    assertThat(desk.heard.deliveries).isEmpty();
    desk.pass(2);
    assertThat(desk.heard.fillIds()).containsExactly(desk.ledger().get(1));

    desk.heal();
    desk.pass(35);
    assertThat(desk.heard.fillIds()).containsExactlyInAnyOrderElementsOf(desk.ledger());
  }

  @Test
  void aCatchUpIsStillInOrderAfterAnOutageThatOutlastedItsHold() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Instant since = desk.time.clock().instant();
    desk.fill(desk.bid(1_200), 1_200);
    desk.always("listFills"::equals, Fault.serverErrorBefore());
    desk.client()
        .rateBudget(RateBudget.ofVenue().withRequests(15, Duration.ofSeconds(10)))
        .build()
        .streams()
        .account(desk.heard, since);
    desk.pass(60);

    desk.heal();
    desk.pass(90);

    assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
  }

  @Test
  void aCatchUpStaysInOrderIfARateLimitFollowsAFailure() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Instant since = desk.time.clock().instant();
    desk.fill(desk.bid(300), 300);
    Queue<Fault> faults =
        new ArrayDeque<>(
            List.of(Fault.serverErrorBefore(), Fault.refuse(429, Duration.ofSeconds(50))));
    desk.sandbox.faults(request -> request.parameter("offsetData").map(_ -> faults.poll()));

    desk.client().build().streams().account(desk.heard, since);
    desk.pass(70);

    assertThat(faults).isEmpty();
    assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
  }

  @Test
  void aCatchUpStartsOverIfOnlyItsOldCursorKeepsFailing() {
    VirtualAccount desk = new VirtualAccount(Venue.ACE);
    Instant since = desk.time.clock().instant();
    desk.fill(desk.bid(150), 150);
    AtomicInteger firstPages = new AtomicInteger();
    desk.sandbox.faults(request -> {
      boolean isLater = request.parameter("fromId").isPresent();
      if (!isLater && request.operationId().equals("listFills")) {
        firstPages.incrementAndGet();
      }
      return Optional.of(Fault.serverErrorBefore()).filter(_ -> isLater && firstPages.get() == 1);
    });
    LiveAccount account = desk.client().build().streams().account(desk.heard, since);

    desk.pass(30);
    assertThat(firstPages).as("it keeps its place at first").hasValue(1);
    desk.pass(150);

    assertThat(account.state()).isEqualTo(FeedState.LIVE);
    assertThat(desk.heard.fillIds()).containsExactlyInAnyOrderElementsOf(desk.ledger());
  }

  @OnPushingVenues
  void aRunningAccountDoesNotWaitForALaterPageThatHangs(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Order bid = desk.bid(160);
    desk.open();
    desk.fill(bid, 150);
    desk.pass(2);
    desk.sandbox.faults(request ->
        Optional.of(Fault.stallBefore())
            .filter(_ ->
                request.parameter("fromId").or(() -> request.parameter("offsetData")).isPresent()));

    for (int i = 0; i < 10; i++) {
      desk.fill(bid, 1);
      desk.pass(2);
      assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());
    }
  }

  @ParameterizedTest
  @CsvSource({"ACE, cut", "ACE, fails", "ACE, hangs", "DOEX, cut", "DOEX, fails", "DOEX, hangs"})
  void aNewFillIsToldThoughTheSecondPageNeverComes(Venue venue, String how) {
    VirtualAccount desk = new VirtualAccount(venue);
    Order bid = desk.bid(160);
    Instant since = desk.time.clock().instant();
    desk.fill(bid, 150);
    AtomicReference<String> firstPage = new AtomicReference<>();
    Fault kept = Fault.rewrite(body -> firstPage.updateAndGet(_ -> body));
    Fault second =
        switch (how) {
          case "cut" -> Fault.rewrite(_ -> firstPage.get());
          case "fails" -> Fault.serverErrorBefore();
          default -> Fault.stallBefore();
        };
    desk.sandbox.faults(request ->
        Optional.of(request.parameter("fromId").isPresent() ? second : kept)
            .filter(_ -> request.operationId().equals("listFills")));
    LiveAccount account = desk.client().build().streams().account(desk.heard, since);
    desk.pass(200);

    for (int i = 0; i < 5; i++) {
      desk.fill(bid, 1);
      desk.pass(venue == Venue.DOEX ? 5 : 2);
      assertThat(desk.heard.fillIds()).contains(desk.ledger().getLast());
    }
    assertThat(account.cause().orElseThrow() instanceof IncompleteListException)
        .isEqualTo(how.equals("cut"));
  }

  @Test
  void aFillThatIsListedLateBehindAWholePageIsFound() {
    VirtualAccount desk = new VirtualAccount(Venue.ACE);
    Order bid = desk.bid(151);
    desk.pass(1);
    Instant since = desk.time.clock().instant();
    desk.fill(bid, 1);
    desk.pass(30);
    desk.fill(bid, 150);
    String late = desk.ledger().getFirst();
    desk.always(
        "listFills"::equals,
        Fault.rewrite(body -> {
          JsonArray rows = JsonParser.parseString(body).getAsJsonArray();
          rows.asList()
              .removeIf(row -> row.getAsJsonObject().get("tradeId").getAsString().equals(late));
          return rows.toString();
        }));
    desk.client().build().streams().account(desk.heard, since);
    desk.pass(40);
    assertThat(desk.heard.deliveries).hasSize(150);

    desk.heal();
    desk.pass(35);

    assertThat(desk.heard.fillIds()).hasSize(151).endsWith(late);
  }

  @ParameterizedTest
  @ValueSource(ints = {-90, 5, 90})
  void fillsBeginAtTheCallOnAWrongClockThoughAskingTheTimeHangs(int secondsAhead) {
    VirtualAccount desk = new VirtualAccount(Venue.ACE);
    desk.process.skew(Duration.ofSeconds(secondsAhead));
    Exchange exchange = desk.client().timeout(Duration.ofSeconds(5)).build();
    Order bid = exchange.orders().place(desk.resting(2));
    desk.fill(bid, 1);
    desk.pass(1);
    desk.sandbox.inject("getServerTime", Fault.stallBefore());

    exchange.streams().account(desk.heard);
    desk.pass(1);
    desk.fill(bid, 1);
    desk.pass(20);

    assertThat(desk.heard.fillIds()).containsExactly(desk.ledger().get(1));
  }
}
