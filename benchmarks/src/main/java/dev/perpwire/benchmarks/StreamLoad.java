package dev.perpwire.benchmarks;

import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.OrderBook;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/** What many busy books cost a client with a small heap. The venue runs in another process. */
final class StreamLoad {
  private static final int UPDATES_A_SECOND = 50;
  private static final Duration WARM_UP = Duration.ofSeconds(30);
  private static final Duration SPELL = Duration.ofMinutes(1);

  private StreamLoad() {}

  static void report() throws IOException {
    Table table =
        new Table(
            "%-16s %10s %10s %7s %14s %14s %12s %8s",
            "Books in 128 MB",
            "Updates",
            "Heard",
            "CPU %",
            "us per update",
            "Heap before kB",
            "after kB",
            "Threads");
    for (int books : List.of(20, 200)) {
      try (StreamVenue venue = new StreamVenue(books);
          Jvm client =
              new Jvm(
                  List.of("-Xmx128m"),
                  Map.of(),
                  StreamLoad.class,
                  venue.url(),
                  Integer.toString(books));
          Socket socket = venue.awaitSubscriber()) {
        Thread server = new Thread(() -> serve(socket, books), "stream-venue");
        server.setDaemon(true);
        server.start();
        long updates = next(client);
        long heard = next(client);
        long cpuNanos = next(client);
        table.row(
            books,
            Table.number((double) updates, 0),
            Table.number((double) heard, 0),
            Table.number(100.0 * cpuNanos / SPELL.toNanos(), 1),
            Table.number(cpuNanos / 1e3 / updates, 1),
            Table.number(next(client) / 1e3, 0),
            Table.number(next(client) / 1e3, 0),
            next(client));
      }
    }
  }

  /** Takes the venue's URL and the number of books, and prints the figures of one row. */
  public static void main(String[] arguments) {
    LongAdder heard = new LongAdder();
    try (Exchange exchange = StreamVenue.exchange(arguments[0])) {
      List<Feed<OrderBook>> feeds =
          IntStream.range(0, Integer.parseInt(arguments[1]))
              .mapToObj(BookScript::symbol)
              .map(it ->
                  exchange.streams().orderBook(it, BookScript.DEPTH, book -> heard.increment()))
              .toList();
      StreamVenue.sleepUntil(System.nanoTime() + WARM_UP.toNanos());

      long heapBefore = heapInUse();
      long updates = -changesApplied(feeds);
      heard.reset();
      long cpu = -cpuNanos();
      StreamVenue.sleepUntil(System.nanoTime() + SPELL.toNanos());
      cpu += cpuNanos();
      updates += changesApplied(feeds);
      int threads = ManagementFactory.getThreadMXBean().getThreadCount();
      List.of(updates, heard.sum(), cpu, heapBefore, heapInUse(), threads)
          .forEach(System.out::println);
    }
  }

  /** Sends the books' changes in turn, evenly spaced, until the socket closes. */
  private static void serve(Socket socket, int books) {
    List<BookScript> scripts = IntStream.range(0, books).mapToObj(BookScript::new).toList();
    try {
      OutputStream out = socket.getOutputStream();
      for (BookScript script : scripts) {
        out.write(StreamVenue.frame(script.snapshot()));
      }
      for (long due = System.nanoTime(); ; ) {
        for (BookScript script : scripts) {
          due += Duration.ofSeconds(1).toNanos() / UPDATES_A_SECOND / books;
          StreamVenue.sleepUntil(due);
          out.write(StreamVenue.frame(script.nextChange()));
        }
      }
    } catch (IOException closed) {
      // The only way out.
    }
  }

  /** This venue never sends a second snapshot, so a book that is live has missed nothing. */
  private static long changesApplied(List<Feed<OrderBook>> feeds) {
    feeds.forEach(feed -> Inputs.requireEqual(feed.state(), FeedState.LIVE));
    return feeds.stream()
        .map(feed -> feed.latest().orElseThrow().bids().get(0).quantity())
        .mapToLong(BookScript::changeWith)
        .sum();
  }

  /** What a full collection left. The present usage would include what has come in since. */
  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static long next(Jvm client) throws IOException {
    return Long.parseLong(client.nextLine());
  }
}
