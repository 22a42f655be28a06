package dev.perpwire.redis;

import dev.perpwire.*;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * A process on a shared budget of 20 orders. For each number that it reads, it tries that many and
 * prints how many were placed. It must link against the last release too.
 */
public class Trader {
  /** Takes the URLs of Redis and of the sandbox. */
  public static void main(String[] args) {
    RateBudget limits = RateBudget.unlimited().withOrders(20, Duration.ofDays(365));
    // On a busy machine, the standard times would put it on its local share.
    Duration minute = Duration.ofMinutes(1);
    Timing patient = new Timing(minute, minute, minute, minute, Duration.ZERO);
    try (RedisBudgets redis = RedisBudgets.connect(args[0], patient);
        Exchange exchange =
            Exchange.builder(Venue.ACE)
                .baseUrl(args[1])
                .credentials(Credentials.fromEnv(Venue.ACE))
                .rateBudget(redis.share("desk", limits))
                .build()) {
      for (String line; (line = IO.readln()) != null; ) {
        IO.println(place(exchange, Integer.parseInt(line)));
      }
    }
  }

  private static int place(Exchange exchange, int most) {
    OrderRequest order =
        OrderRequest.limit("BTC-SWAP-USDT", Side.BUY, BigDecimal.ONE, new BigDecimal("60000")).build();
    for (int placed = 0; placed < most; placed++) {
      try {
        exchange.orders().place(order);
      } catch (RateLimitException spent) {
        return placed;
      }
    }
    return most;
  }
}
