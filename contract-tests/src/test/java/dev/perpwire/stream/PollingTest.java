package dev.perpwire.stream;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.perpwire.ConnectionException;
import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.RateBudget;
import dev.perpwire.Trade;
import dev.perpwire.broker.model.Depth;
import dev.perpwire.broker.model.GetDepthRequest;
import dev.perpwire.broker.model.ListTradesRequest;
import dev.perpwire.broker.model.PublicTrade;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.exapi.DoexPlugin;
import dev.perpwire.internal.wire.Codecs;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The feeds of a venue that pushes nothing. */
class PollingTest {
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final String BOOK = "{\"bids\":[[\"5\",\"1\"]],\"asks\":[[\"6\",\"1\"]]}";

  private final ScriptedStreams venue =
      new ScriptedStreams(
          new DoexPlugin(),
          client ->
              client.rateBudget(RateBudget.ofVenue().withRequests(600, Duration.ofMinutes(1))));
  private final Heard<OrderBook> heard = Heard.books();
  private final List<String> polled = new ArrayList<>();

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void feedsOfOneBookShareAPollWhichEndsWithTheLast() {
    books(() -> completedFuture(parse(Depth.class, BOOK)));
    Feed<OrderBook> first = venue.feeds.orderBook("A", 5, heard);
    Feed<OrderBook> second = venue.feeds.orderBook("A", 1, book -> {});

    venue.platform.advance(Duration.ofMillis(9_500));
    first.close();
    second.close();
    venue.platform.advance(Duration.ofMinutes(1));

    assertThat(polled).hasSize(10);
    assertThat(heard.take()).startsWith("LIVE", "5:1 / 6:1").endsWith("CLOSED");
    assertThat(venue.platform.sockets).isEmpty();
  }

  @Test
  void manyFeedsTakeTurnsWithinAThirdOfTheBudget() {
    books(() -> completedFuture(parse(Depth.class, BOOK)));
    IntStream.range(0, 50)
        .forEach(contract -> venue.feeds.orderBook("C" + contract, 5, book -> {}));

    venue.platform.advance(Duration.ofMinutes(1).minusMillis(1));

    assertThat(polled).hasSize(200);
    assertThat(polled.subList(150, 200)).doesNotHaveDuplicates();
  }

  @Test
  void aFailedCrossedOrOverduePollMakesTheBookStale() {
    Deque<CompletableFuture<Depth>> replies =
        new ArrayDeque<>(
            List.of(
                completedFuture(parse(Depth.class, BOOK)),
                failedFuture(new ConnectionException(Failure.of("no"))),
                completedFuture(parse(Depth.class, BOOK.replace("6", "4"))),
                completedFuture(parse(Depth.class, BOOK)),
                new CompletableFuture<>()));
    books(replies::remove);
    venue.feeds.orderBook("A", 5, heard);

    venue.platform.advance(Duration.ofMinutes(1));

    assertThat(heard.take())
        .containsExactly(
            "LIVE",
            "5:1 / 6:1",
            "STALE ConnectionException",
            "STALE UnreadableReplyException",
            "LIVE",
            "5:1 / 6:1",
            "STALE UnavailableException");
  }

  @Test
  void tradesWithoutIdsComeOnceTwinsIncluded() {
    Deque<List<Integer>> lists =
        new ArrayDeque<>(List.of(List.of(1, 2), List.of(1, 2, 2, 3), List.of(2, 3), List.of(8)));
    venue.answer(
        ListTradesRequest.class,
        request -> completedFuture(lists.remove().stream().map(PollingTest::trade).toList()));
    Heard<Trade> trades = Heard.trades();
    venue.feeds.trades("A", trades);

    venue.platform.advance(SECOND.multipliedBy(3));

    assertThat(trades.take()).containsExactly("LIVE", "1", "2", "2", "3", "gap", "8");
  }

  private void books(Supplier<CompletableFuture<Depth>> reply) {
    venue.answer(
        GetDepthRequest.class,
        request -> {
          polled.add(request.symbol());
          return reply.get();
        });
  }

  private static PublicTrade trade(int timeAndPrice) {
    return parse(
        PublicTrade.class,
        "{\"time\":%d,\"price\":\"%d\",\"qty\":\"1\"}".formatted(timeAndPrice, timeAndPrice));
  }

  private static <T> T parse(Class<T> type, String json) {
    return Codecs.of(type).fromJsonTree(JsonParser.parseString(json));
  }
}
