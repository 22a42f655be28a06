package dev.perpwire.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** What paper trading adds to a book's way to the bot, and its heap over a week of trading. */
final class PaperLoad {
  private static final List<Venue> VENUES = List.of(Venue.ACE, Venue.EDGEX_V2);
  private static final int WARM_UP_BOOKS = 2000;
  private static final int MEASURED_BOOKS = 1000;
  private static final Duration BETWEEN_BOOKS = Duration.ofMillis(30);
  private static final int DAYS = 7;
  private static final int ORDERS_A_MINUTE = 6;

  /** When one feed had each book. */
  private static final class Arrivals {
    private record Arrival(long number, long nanos) {}

    private final BlockingQueue<Arrival> queue = new LinkedBlockingQueue<>();

    Arrivals(Exchange exchange, PaperVenue paper) {
      exchange
          .streams()
          .orderBook(
              paper.real.symbol(),
              200,
              book -> queue.add(new Arrival(paper.numberOf(book), System.nanoTime())))
          .awaitLive(Duration.ofSeconds(30));
    }

    long await(long number) throws InterruptedException {
      while (true) {
        Arrival next = requireNonNull(queue.poll(30, TimeUnit.SECONDS), "A book did not arrive");
        if (next.number() == number) {
          return next.nanos();
        }
      }
    }
  }

  private PaperLoad() {}

  static void reportDelay() throws IOException, InterruptedException {
    Table table =
        new Table(
            "%-10s %14s %14s %14s %14s",
            "Paper", "Direct p50 ms", "Paper p50 ms", "Added p50 ms", "Added p99 ms");
    for (Venue venue : VENUES) {
      List<Double> direct = new ArrayList<>();
      List<Double> relayed = new ArrayList<>();
      try (PaperVenue paper = new PaperVenue(venue);
          Exchange real = Exchange.builder(venue).baseUrl(paper.real.baseUrl()).build();
          Exchange bot = paper.bot().build()) {
        Arrivals atReal = new Arrivals(real, paper);
        Arrivals atBot = new Arrivals(bot, paper);
        for (int book = -WARM_UP_BOOKS; book < MEASURED_BOOKS; book++) {
          long start = System.nanoTime();
          long number = paper.nextBook();
          double directMillis = (atReal.await(number) - start) / 1e6;
          double relayedMillis = (atBot.await(number) - start) / 1e6;
          if (book >= 0) {
            direct.add(directMillis);
            relayed.add(relayedMillis);
            Thread.sleep(BETWEEN_BOOKS);
          }
        }
      }
      Sample added =
          new Sample(
              IntStream.range(0, MEASURED_BOOKS)
                  .mapToObj(book -> relayed.get(book) - direct.get(book))
                  .toList());
      table.row(
          venue,
          Table.number(new Sample(direct).median(), 1),
          Table.number(new Sample(relayed).median(), 1),
          Table.number(added.median(), 1),
          Table.number(added.percentile(99), 1));
    }
  }

  static void reportHeap() throws IOException, InterruptedException {
    Table table = new Table("%-10s %s", "Paper", "Heap in MB after each day");
    for (Venue venue : VENUES) {
      List<String> megabytes = new ArrayList<>();

      try (PaperVenue paper = new PaperVenue(venue);
          Exchange bot = paper.bot().rateBudget(RateBudget.unlimited()).build();
          HttpClient control = HttpClient.newHttpClient()) {
        // The skips in time cut this socket again and again.
        bot.streams().orderBook(paper.real.symbol(), 200);
        for (int day = 0; day < DAYS; day++) {
          for (long minute = 0; minute < Duration.ofDays(1).toMinutes(); minute++) {
            trade(paper, bot);
            skipAMinute(paper, control);
          }
          megabytes.add(Table.number(paper.heapBytes() / 1e6, 1));
        }
      }
      table.row(venue, String.join(" ", megabytes));
    }
  }

  /** A third of the orders are cancelled, and the rest open and close a position. */
  private static void trade(PaperVenue paper, Exchange bot) {
    String symbol = paper.real.symbol();
    BigDecimal bid = BigDecimal.valueOf(PaperVenue.BEST_BID);

    for (int order = 0; order < ORDERS_A_MINUTE; order += 3) {
      paper.real.printTrade(symbol, bid, paper.step, false);
      long number = paper.nextBook();
      while (paper.numberOf(bot.market().orderBook(symbol, 2)) != number) {
        Thread.onSpinWait();
      }
      bot.orders()
          .cancel(
              bot.orders().place(OrderRequest.limit(symbol, Side.BUY, paper.step, bid).build()));
      bot.orders()
          .place(OrderRequest.limit(symbol, Side.BUY, paper.step, bid.add(BigDecimal.ONE)).build());
      Inputs.requireEqual(bot.account().positions().size(), 1);
      bot.orders()
          .place(OrderRequest.market(symbol, Side.SELL, paper.step).reduceOnly(true).build());
    }
  }

  private static void skipAMinute(PaperVenue paper, HttpClient control)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(paper.url() + "/sandbox/v1/advance"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString("{\"millis\":60000}"))
            .build();
    Inputs.requireEqual(
        control.send(request, HttpResponse.BodyHandlers.discarding()).statusCode(), 200);
  }
}
