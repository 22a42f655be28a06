package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.OrderBook;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** {@code perpwire paper} in a JVM of its own, following a sandbox in this one. */
final class PaperVenue implements AutoCloseable {
  private static final int LEVELS = 200;
  private static final int CHANGED_LEVELS = 10;
  static final long BEST_BID = 65_000;

  final Venue venue;
  final Sandbox real;
  final BigDecimal step;
  private final Process process;
  private final Map<String, String> variables = new HashMap<>();
  private final Map<BigDecimal, BigDecimal> bids = new HashMap<>();
  private final Map<BigDecimal, BigDecimal> asks = new HashMap<>();
  private final Random random = new Random(1);
  private long books;

  PaperVenue(Venue venue) throws IOException {
    this.venue = venue;
    real =
        Sandbox.builder(SandboxVenue.valueOf(venue.name()))
            .matching(true)
            .recordRequests(false)
            .start();
    step = venue == Venue.ACE ? BigDecimal.ONE : new BigDecimal("0.001");
    for (int level = 0; level < LEVELS; level++) {
      resize(level);
    }
    nextBook();
    Path jar = Path.of(System.getProperty("perpwire.jar"));
    process =
        new ProcessBuilder(
                Jvm.tool("java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0", // Else a full collection may leave garbage in place.
                "-jar",
                jar.toString(),
                "paper",
                venue.name(),
                real.symbol(),
                "--base-url",
                real.baseUrl(),
                "--balance",
                "10000000")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    BufferedReader printed = process.inputReader(UTF_8);
    while (!variables.containsKey(urlVariable())) {
      String[] pair =
          requireNonNull(printed.readLine(), "The paper venue did not start").split("=", 2);
      variables.put(pair[0], pair[1]);
    }
  }

  String url() {
    return requireNonNull(variables.get(urlVariable()));
  }

  ClientBuilder<Exchange> bot() {
    return Exchange.builder(venue)
        .baseUrl(url())
        .credentials(Credentials.fromEnv(venue, variables));
  }

  /** Changes some levels of the real book, and gives its number, which {@link #numberOf} reads. */
  long nextBook() {
    for (int change = 0; change < CHANGED_LEVELS / 2; change++) {
      resize(random.nextInt(LEVELS));
    }
    asks.put(BigDecimal.valueOf(BEST_BID + 2), step.multiply(BigDecimal.valueOf(++books)));
    real.setBook(real.symbol(), bids, asks);
    return books;
  }

  long numberOf(OrderBook book) {
    return book.asks().get(1).quantity().divideToIntegralValue(step).longValueExact();
  }

  /** What a full collection leaves. */
  long heapBytes() throws IOException {
    Process jcmd =
        new ProcessBuilder(Jvm.tool("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
            .start();
    try (BufferedReader histogram = jcmd.inputReader(UTF_8)) {
      String total =
          histogram.lines().filter(line -> line.startsWith("Total")).findFirst().orElseThrow();
      return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    real.close();
  }

  private void resize(int level) {
    bids.put(
        BigDecimal.valueOf(BEST_BID - level),
        step.multiply(BigDecimal.valueOf(random.nextLong(100, 5000))));
    asks.put(
        BigDecimal.valueOf(BEST_BID + 1 + level),
        step.multiply(BigDecimal.valueOf(random.nextLong(100, 5000))));
  }

  private String urlVariable() {
    return "PERPWIRE_" + venue + "_BASE_URL";
  }
}
