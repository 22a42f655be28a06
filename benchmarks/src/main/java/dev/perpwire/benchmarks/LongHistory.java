package dev.perpwire.benchmarks;

import dev.perpwire.Exchange;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Pages through long order histories in a heap that could not hold them. */
final class LongHistory {
  private static final int SHORT = 100_000;
  private static final int LONG = 1_000_000;

  private LongHistory() {}

  static void report() throws IOException {
    Table table = new Table("%-24s %8s %14s", "Orders paged in 64 MB", "Seconds", "us per order");
    try (MinimalVenue few = new MinimalVenue(Duration.ZERO, SHORT);
        MinimalVenue many = new MinimalVenue(Duration.ZERO, LONG);
        Jvm reader =
            new Jvm(
                List.of("-Xmx64m"),
                Map.of(),
                LongHistory.class,
                many.url(),
                few.url(),
                many.url())) {
      secondsToRead(LONG, reader); // A cold first pass would hide any growth in the time per order.
      for (int size : List.of(SHORT, LONG)) {
        double seconds = secondsToRead(size, reader);
        table.row(
            Table.number(size, 0), Table.number(seconds, 2), Table.number(seconds * 1e6 / size, 1));
      }
    }
  }

  private static double secondsToRead(int size, Jvm reader) throws IOException {
    Inputs.requireEqual(Integer.parseInt(reader.nextLine()), size);
    return Long.parseLong(reader.nextLine()) / 1e9;
  }

  /** Reads the history at each URL, and prints its length and then the nanoseconds it took. */
  public static void main(String[] urls) {
    for (String url : urls) {
      try (Exchange exchange = MinimalVenue.exchange(url)) {
        long start = System.nanoTime();
        System.out.println(exchange.orders().history(Payloads.SYMBOL).stream().count());
        System.out.println(System.nanoTime() - start);
      }
    }
  }
}
