package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.ConnectionException;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.OrderBook;
import dev.perpwire.RateLimitException;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What follows a socket that breaks or is refused. */
class ReconnectionTest {
  private final ScriptedStreams venue = ScriptedStreams.edgex();
  private final Heard<OrderBook> heard = Heard.books();
  private final Feed<OrderBook> feed = venue.feeds.orderBook("1", 15, heard);

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void pausesDoubleWithJitterUpToHalfAMinute() {
    List<Long> pauses = new ArrayList<>();
    for (int attempt = 0; attempt < 20; attempt++) {
      pauses.add(pauseAfter(() -> venue.platform.socket().refuse(503, "")).toMillis());
    }

    for (int attempt = 0; attempt < pauses.size(); attempt++) {
      long longest = Math.min(30_000, 250L << attempt);
      assertThat(pauses.get(attempt)).isBetween(longest / 2, longest);
    }
    assertThat(pauses.subList(8, 20).stream().distinct()).hasSizeGreaterThan(1);
    assertThat(heard.take()).hasSize(20).containsOnly("CONNECTING UnavailableException");
  }

  @Test
  void onlyASocketThatLastedStartsThePausesAfresh() {
    Duration pause = Duration.ZERO;
    for (int attempt = 0; attempt < 10; attempt++) {
      venue.accept().push(snapshot("1", 10, "/"));
      pause = pauseAfter(venue.platform.socket()::drop);
    }
    assertThat(pause.toMillis()).isBetween(15_000L, 30_000L);

    venue.accept().push(snapshot("1", 10, "/"));
    venue.passQuietly(Duration.ofSeconds(10));

    assertThat(pauseAfter(venue.platform.socket()::drop).toMillis()).isBetween(125L, 250L);
  }

  @Test
  void retryAfterIsHonouredEvenByANewFeed() {
    venue.platform.socket().refuse(429, "", "Retry-After", "90");
    assertThat(feed.cause()).containsInstanceOf(RateLimitException.class);

    feed.close();
    venue.feeds.trades("1", trade -> {});
    venue.platform.settle();

    assertThat(venue.platform.nextSocket().openedAt.toSeconds()).isEqualTo(90);
  }

  @Test
  void retryAfterIsHonouredOnAnyStatus() {
    assertThat(pauseAfter(() -> venue.platform.socket().refuse(503, "", "Retry-After", "7")))
        .isBetween(Duration.ofSeconds(7), Duration.ofSeconds(8));
  }

  @Test
  void noRefusedHandshakeEndsAPublicFeed() {
    venue.platform.socket().refuse(403, "<html>");
    venue.platform.nextSocket().refuse(401, "");
    venue.platform.nextSocket().refuse(401, "{\"code\":\"INVALID_API_KEY\"}");
    venue.accept().push(snapshot("1", 10, "/"));

    assertThat(feed.state()).isEqualTo(FeedState.LIVE);
  }

  @Test
  void anOldSocketIsNotHeard() {
    Socket old = venue.accept();
    old.drop();
    venue.accept().push(snapshot("1", 10, "5:1 /"));
    heard.take();

    old.push(snapshot("1", 11, "6:1 /"));
    old.drop();

    assertThat(heard.take()).isEmpty();
  }

  @Test
  void waitingEndsWithTheCauseWhenTimeRunsOutAndGoesOnUntilLive() {
    CompletableFuture<Void> live = feed.awaitLiveAsync();
    venue.platform.socket().refuse(502, "bad gateway");

    assertThatThrownBy(() -> feed.awaitLive(Duration.ZERO))
        .isInstanceOf(ConnectionException.class)
        .hasMessageContainingAll("1 book was not live", "502", "bad gateway");
    assertThat(live).isNotDone();

    venue.accept().push(snapshot("1", 10, "/"));
    assertThat(live).isCompleted();
    assertThat(feed.cause()).isEmpty();
  }

  @Test
  void closingTheClientEndsItsFeedsAndLaterOnes() {
    Socket socket = venue.accept();

    venue.close();

    assertThat(socket.cancelled).isTrue();
    assertThat(heard.take()).containsExactly("CLOSED AbortedException");
    assertThatThrownBy(() -> venue.feeds.trades("1", trade -> {}).awaitLive(Duration.ofDays(1)))
        .isInstanceOf(AbortedException.class);
  }

  private Duration pauseAfter(Runnable failure) {
    Duration before = Duration.ofNanos(venue.platform.nanoTime());
    failure.run();
    return venue.platform.nextSocket().openedAt.minus(before);
  }
}
