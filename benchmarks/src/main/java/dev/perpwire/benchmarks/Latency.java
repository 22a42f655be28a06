package dev.perpwire.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Exchange;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.OkHttpClient;
import okhttp3.Response;

/** Asynchronous callers that each place the next order when the last is answered. */
final class Latency {
  private static final Duration VENUE_DELAY = Duration.ofMillis(20);
  private static final Duration WARM_UP = Duration.ofSeconds(5);
  private static final Duration SPELL = Duration.ofSeconds(3);
  private static final int MANY = 64;

  private final Supplier<CompletableFuture<?>> order;
  private final long endNanos;
  private final Queue<Double> millis = new ConcurrentLinkedQueue<>();

  private Latency(Supplier<CompletableFuture<?>> order, Duration spell) {
    this.order = order;
    endNanos = System.nanoTime() + spell.toNanos();
  }

  static void report() throws IOException {
    Table table =
        new Table(
            "%-24s %8s %8s %8s %9s",
            "Venue takes " + VENUE_DELAY.toMillis() + " ms",
            "Callers",
            "p50 ms",
            "p99 ms",
            "Orders");
    OkHttpClient okHttp = new OkHttpClient();
    Random random = new Random(1);
    try (MinimalVenue venue = new MinimalVenue(VENUE_DELAY, 0);
        Exchange exchange = MinimalVenue.exchange(venue.url())) {
      Supplier<CompletableFuture<?>> ours =
          () -> exchange.orders().placeAsync(Placing.random(random).request());
      new Latency(ours, WARM_UP).run(MANY);
      String signedUrl = Placing.lastSignedUrl(venue);
      rows(table, "Perpwire", ours);
      rows(table, "OkHttp's defaults", () -> enqueue(okHttp.newCall(Placing.bare(signedUrl))));
    } finally {
      okHttp.dispatcher().executorService().shutdown();
      okHttp.connectionPool().evictAll();
    }
  }

  private static void rows(Table table, String client, Supplier<CompletableFuture<?>> order) {
    for (int callers : List.of(1, MANY)) {
      Sample sample = new Latency(order, SPELL).run(callers);
      table.row(
          client,
          callers,
          Table.number(sample.median(), 1),
          Table.number(sample.percentile(99), 1),
          sample.values().size());
    }
  }

  private Sample run(int callers) {
    Stream.generate(this::keepPlacing).limit(callers).toList().forEach(CompletableFuture::join);
    return new Sample(List.copyOf(millis));
  }

  private CompletableFuture<Boolean> keepPlacing() {
    long start = System.nanoTime();
    if (start - endNanos > 0) {
      return CompletableFuture.completedFuture(true);
    }
    return order
        .get()
        .thenCompose(placed -> {
          millis.add((System.nanoTime() - start) / 1e6);
          return keepPlacing();
        });
  }

  private static CompletableFuture<String> enqueue(Call call) {
    CompletableFuture<String> reply = new CompletableFuture<>();
    call.enqueue(
        new Callback() {
          @Override
          public void onResponse(Call answered, Response response) {
            try (response) {
              reply.complete(requireNonNull(response.body()).string());
            } catch (IOException e) {
              onFailure(answered, e);
            }
          }

          @Override
          public void onFailure(Call failed, IOException e) {
            reply.completeExceptionally(e);
          }
        });
    return reply;
  }
}
