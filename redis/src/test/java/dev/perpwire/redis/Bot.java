package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A process that takes all it can get of a shared budget. Each line of its input names the loads to
 * run from then on, and it prints a line once the earlier ones have ended. Any failure ends it.
 */
final class Bot {
  static final OrderRequest ORDER =
      OrderRequest.limit("BTC-SWAP-USDT", Side.BUY, BigDecimal.ONE, new BigDecimal("60000"))
          .build();

  private Bot() {}

  static ClientBuilder<Exchange> client(String baseUrl, Map<String, String> environment) {
    return Exchange.builder(Venue.ACE)
        .baseUrl(baseUrl)
        .credentials(Credentials.fromEnv(Venue.ACE, environment));
  }

  /** Takes the URLs of Redis and of the sandbox. */
  public static void main(String[] args) throws IOException {
    try (RedisBudgets redis = RedisBudgets.connect(args[0]);
        Exchange exchange =
            client(args[1], System.getenv())
                .rateBudget(redis.share("desk", RateBudget.ofVenue()))
                .build()) {
      Order known = exchange.orders().cancel(exchange.orders().place(ORDER));
      Map<String, Runnable> loads =
          Map.of(
              "read", () -> exchange.orders().get(known.symbol(), known.id()),
              "quote", () -> exchange.orders().cancel(exchange.orders().place(ORDER)));
      BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      for (String line = ""; line != null; ) {
        System.out.println("ready");
        AtomicBoolean isOver = new AtomicBoolean();
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (Map.Entry<String, Runnable> load : loads.entrySet()) {
          if (line.contains(load.getKey())) {
            running.add(repeat(load.getValue(), isOver));
          }
        }
        line = input.readLine();
        isOver.set(true);
        running.forEach(CompletableFuture::join);
      }
    }
  }

  private static CompletableFuture<Void> repeat(Runnable call, AtomicBoolean isOver) {
    return CompletableFuture.runAsync(
        () -> {
          while (!isOver.get()) {
            call.run();
          }
        },
        task -> new Thread(task).start());
  }
}
