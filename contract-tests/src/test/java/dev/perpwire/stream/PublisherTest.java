package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.brokerBook;
import static dev.perpwire.stream.Frames.brokerError;
import static dev.perpwire.stream.Frames.brokerTrades;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.OrderBook;
import dev.perpwire.Trade;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A feed as a {@link Flow.Publisher}. */
class PublisherTest {
  private final ScriptedStreams venue = ScriptedStreams.broker();
  private final Feed<Trade> trades = venue.feeds.trades("A", trade -> {});
  private final Socket socket = venue.accept();

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void tradesWaitForDemand() {
    Subscriber<Trade> subscriber = new Subscriber<>(trades, Heard.trades());

    socket.push(brokerTrades(true, 1, 2, 3, 4));

    assertThat(subscriber.take()).isEmpty();
    assertThat(subscriber.request(2)).containsExactly("1", "2");
    assertThat(subscriber.request(Long.MAX_VALUE)).containsExactly("3", "4");
    subscriber.request(Long.MAX_VALUE);
    socket.push(brokerTrades(false, 5));
    assertThat(subscriber.take()).containsExactly("5");
  }

  @Test
  void aRequestedBookIsTheNewestAndIsNotStale() {
    Feed<OrderBook> books = venue.feeds.orderBook("A", 5, book -> {});
    venue.platform.settle();
    socket.push(brokerBook("A", 1, "5:1 /"));
    Subscriber<OrderBook> subscriber = new Subscriber<>(books, Heard.books());
    assertThat(subscriber.request(1)).containsExactly("5:1 /");

    socket.push(brokerBook("A", 2, "5:2 /"), brokerBook("A", 3, "5:3 /"));
    assertThat(subscriber.request(1)).containsExactly("5:3 /");

    socket.push(brokerBook("A", 4, "5:4 /"));
    socket.drop();
    assertThat(subscriber.request(1)).isEmpty();
  }

  @Test
  void anOverflowEndsThatSubscriberAlone() {
    Subscriber<Trade> idle = new Subscriber<>(trades, Heard.trades());

    socket.push(brokerTrades(true, IntStream.rangeClosed(1, 10_001).toArray()));

    assertThat(idle.request(5)).isEmpty();
    assertThat(idle.ends).singleElement().isEqualTo("AbortedException");
    assertThat(trades.state()).isEqualTo(FeedState.LIVE);
  }

  @Test
  void closingCompletesWithoutDemandEvenForALateSubscriber() {
    Subscriber<Trade> early = new Subscriber<>(trades, Heard.trades());
    socket.push(brokerTrades(true, 1));

    trades.close();
    Subscriber<Trade> late = new Subscriber<>(trades, Heard.trades());

    assertThat(early.ends).containsExactly("complete");
    assertThat(late.ends).containsExactly("complete");
  }

  @Test
  void aFailureIsSignalled() {
    Subscriber<Trade> subscriber = new Subscriber<>(trades, Heard.trades());

    socket.push(brokerError("-100010"));

    assertThat(subscriber.ends).containsExactly("UnknownSymbolException");
  }

  @Test
  void aRequestForNothingIsAnErrorAndACancelIsSilent() {
    Subscriber<Trade> wrong = new Subscriber<>(trades, Heard.trades());
    Subscriber<Trade> cancelled = new Subscriber<>(trades, Heard.trades());

    wrong.request(0);
    cancelled.request(5);
    cancelled.subscription.cancel();
    socket.push(brokerTrades(true, 1));
    trades.close();

    assertThat(wrong.ends).containsExactly("IllegalArgumentException");
    assertThat(cancelled.take()).isEmpty();
    assertThat(cancelled.ends).isEmpty();
  }

  private final class Subscriber<T> implements Flow.Subscriber<T> {
    final List<String> ends = new ArrayList<>();
    private final Heard<T> heard;
    Flow.Subscription subscription;

    Subscriber(Feed<T> feed, Heard<T> heard) {
      this.heard = heard;
      feed.subscribe(this);
      venue.platform.settle();
    }

    List<String> request(long count) {
      subscription.request(count);
      return take();
    }

    List<String> take() {
      venue.platform.settle();
      return heard.take();
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
    }

    @Override
    public void onNext(T value) {
      heard.onValue(value);
    }

    @Override
    public void onError(Throwable failure) {
      ends.add(failure.getClass().getSimpleName());
    }

    @Override
    public void onComplete() {
      ends.add("complete");
    }
  }
}
