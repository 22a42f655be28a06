package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.brokerBook;
import static dev.perpwire.stream.Frames.change;
import static dev.perpwire.stream.Frames.snapshot;
import static dev.perpwire.stream.Frames.subscribed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.OrderBook;
import dev.perpwire.Venue;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A seeded campaign of faults, after which no published book may be one that the venue never had.
 * Frames spend some time on their way, so old ones still arrive after a new subscription.
 */
class BookCampaignTest {
  private static final int UPDATES = Integer.getInteger("perpwire.campaign.updates", 20_000);
  private static final int ONE_FAULT_IN = 150;
  private static final Duration BETWEEN_UPDATES = Duration.ofMillis(100);

  private enum Fault {
    SKIP,
    REPEAT,
    REORDER,
    CUT,
    LETTERS,
    CROSS,
    DROP,
    FORGET
  }

  private final Random random = new Random(20_261_220);
  private final Map<Fault, Integer> faults = new EnumMap<>(Fault.class);
  private final Map<MovingBook, Feed<OrderBook>> feeds = new LinkedHashMap<>();
  private final Set<MovingBook> subscribed = new HashSet<>();
  private final Deque<String> onTheWay = new ArrayDeque<>();
  private final List<String> invented = new ArrayList<>();
  private ScriptedStreams client;
  private boolean wholeBooks;
  private boolean faulty = true;
  private int published;

  /** The shares add up to the whole campaign. */
  @ParameterizedTest
  @CsvSource({"EDGEX_V2, 60", "EDGEX_V1, 20", "ACE, 20"})
  void everyPublishedBookIsOneThatTheVenueHad(Venue venue, int percent) {
    int updates = UPDATES / 100 * percent;
    wholeBooks = venue == Venue.ACE;
    client =
        switch (venue) {
          case EDGEX_V2 -> ScriptedStreams.edgex();
          case EDGEX_V1 -> ScriptedStreams.edgexV1();
          default -> ScriptedStreams.broker();
        };
    List<MovingBook> books = IntStream.range(1, 5).mapToObj(this::follow).toList();

    for (int update = 0; update < updates; update++) {
      step(books.get(random.nextInt(books.size())), venue == Venue.EDGEX_V1 ? 1 : 0);
    }
    faulty = false;
    for (int update = 0; update < 1_000; update++) {
      step(books.get(update % books.size()), 0);
    }
    deliver(0);

    assertThat(invented).isEmpty();
    assertThat(faults).containsOnlyKeys(Fault.values());
    assertThat(published).as("books published").isGreaterThan(updates / 2);
    feeds.forEach((book, feed) -> assertThat(feed.latest()).map(Heard::show).contains(book.form()));
    client.close();
  }

  private MovingBook follow(int contract) {
    MovingBook book = new MovingBook(Integer.toString(contract), random);
    FeedListener<OrderBook> check =
        newest -> {
          published++;
          if (!book.hasHad(Heard.show(newest)) && invented.size() < 10) {
            invented.add(Heard.show(newest));
          }
        };
    feeds.put(book, client.feeds.orderBook(book.contract, 15, check));
    return book;
  }

  private void step(MovingBook book, int startOffset) {
    serveRequests();
    long start = book.version() + startOffset;
    String changed = book.move();
    if (subscribed.contains(book)) {
      send(book, wholeBooks ? whole(book) : change(book.contract, start, book.version(), changed));
    }
    deliver(random.nextInt(4));
    client.platform.advance(BETWEEN_UPDATES);
  }

  private void serveRequests() {
    Socket socket = client.platform.socket();
    if (!socket.answered) {
      subscribed.clear();
      onTheWay.clear();
      socket.accept();
    }
    for (String request : socket.takeSent()) {
      for (MovingBook book : feeds.keySet()) {
        if (request.contains("." + book.contract + ".")
            || request.contains(":\"" + book.contract + "\"")) {
          if (request.contains("unsubscribe") || request.contains("cancel")) {
            subscribed.remove(book);
          } else {
            subscribed.add(book);
            send(book, whole(book));
          }
        }
      }
    }
  }

  private String whole(MovingBook book) {
    return wholeBooks
        ? brokerBook(book.contract, book.version(), book.form())
        : snapshot(book.contract, book.version(), book.form());
  }

  private void send(MovingBook book, String frame) {
    if (!faulty || random.nextInt(ONE_FAULT_IN) > 0) {
      onTheWay.add(frame);
      return;
    }
    // In turn, so that a short campaign has every kind too.
    int sofar = faults.values().stream().mapToInt(count -> count).sum();
    Fault fault = Fault.values()[sofar % Fault.values().length];
    faults.merge(fault, 1, Integer::sum);
    switch (fault) {
      case SKIP -> {}
      case REPEAT -> onTheWay.addAll(List.of(frame, frame));
      case REORDER -> onTheWay.addFirst(frame);
      case CUT -> onTheWay.add(frame.substring(0, random.nextInt(frame.length())));
      case LETTERS -> onTheWay.add(frame.replaceFirst("\"(\\d{6})", "\"x$1"));
      case CROSS -> onTheWay.add(crossed(frame));
      case DROP -> client.platform.socket().drop();
      case FORGET -> subscribed.remove(book);
    }
  }

  /** Adds a bid above and an ask below every real price. */
  private String crossed(String frame) {
    String level = wholeBooks ? "[\"%d\",\"1\"]" : "{\"price\":\"%d\",\"size\":\"1\"}";
    return frame
        .replaceFirst("\"(bids|b)\":\\[", "$0" + level.replace("%d", "9000000") + ",")
        .replaceFirst("\"(asks|a)\":\\[", "$0" + level.replace("%d", "9") + ",")
        .replace(",]", "]");
  }

  private void deliver(int leaving) {
    while (onTheWay.size() > leaving) {
      client.platform.socket().push(onTheWay.remove());
    }
  }
}
