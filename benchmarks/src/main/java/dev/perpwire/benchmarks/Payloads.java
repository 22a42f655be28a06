package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Random;
import java.util.StringJoiner;

/** Replies with the fields and spellings of ACE's, and varying values. */
final class Payloads {
  static final String SYMBOL = "BTC-SWAP-USDT";

  private static final long EPOCH_MILLIS = 1_790_000_000_000L;

  private Payloads() {}

  static byte[] orders(Random random) {
    StringJoiner page = new StringJoiner(",", "[", "]");
    for (int i = 0; i < 100; i++) {
      page.add(finishedOrder(random.nextLong(1L << 60, 1L << 61), random));
    }
    return page.toString().getBytes(UTF_8);
  }

  static byte[] klines(Random random) {
    StringJoiner rows = new StringJoiner(",", "[", "]");
    for (int i = 0; i < 1000; i++) {
      long openTime = EPOCH_MILLIS + i * 60_000L;
      StringJoiner row = new StringJoiner(",", "[", "]").add(Long.toString(openTime));
      for (int column = 0; column < 4; column++) {
        row.add(quoted(price(random)));
      }
      row.add(quoted(amount(random, 4)))
          .add(Long.toString(openTime + 59_999))
          .add(quoted(amount(random, 6)))
          .add(Integer.toString(random.nextInt(2000)))
          .add(quoted(amount(random, 4)))
          .add(quoted(amount(random, 6)));
      rows.add(row.toString());
    }
    return rows.toString().getBytes(UTF_8);
  }

  static BigDecimal price(Random random) {
    return BigDecimal.valueOf(random.nextLong(600_000, 700_000), 1);
  }

  static BigDecimal quantity(Random random) {
    return BigDecimal.valueOf(random.nextInt(1, 5000));
  }

  /** Half of them are filled, and so have a fee. */
  static String finishedOrder(long id, Random random) {
    String price = price(random).toPlainString();
    String quantity = quantity(random).toPlainString();
    String side = random.nextBoolean() ? "BUY_OPEN" : "SELL_CLOSE";
    String terms = terms(id, "bot-" + random.nextInt(1 << 30), side, price, quantity);
    return random.nextBoolean()
        ? terms + unfilled("CANCELED")
        : terms
            + ("\"status\":\"FILLED\",\"executedQty\":\"" + quantity + "\",\"avgPrice\":\"" + price)
            + "\",\"fees\":[{\"feeTokenId\":\"USDT\",\"feeTokenName\":\"USDT\",\"fee\":"
            + (quoted(amount(random, 8)) + "}]}");
  }

  static String newOrder(long id, String clientId, String side, String price, String quantity) {
    return terms(id, clientId, side, price, quantity) + unfilled("NEW");
  }

  private static String terms(long id, String clientId, String side, String price, String size) {
    long time = EPOCH_MILLIS + id % 1_000_000_000;
    return ("{\"time\":\"" + time + "\",\"updateTime\":\"" + (time + 42) + "\",\"orderId\":\"" + id)
        + ("\",\"clientOrderId\":\"" + clientId + "\",\"symbol\":\"" + SYMBOL)
        + ("\",\"price\":\"" + price + "\",\"origQty\":\"" + size + "\",\"side\":\"" + side)
        + "\",\"leverage\":\"5\",\"marginLocked\":\"0\",\"orderType\":\"LIMIT\","
        + "\"timeInForce\":\"GTC\",\"priceType\":\"INPUT\","
        + "\"isPostOnly\":false,\"isReduceOnly\":false,";
  }

  private static String unfilled(String status) {
    return "\"status\":\"" + status + "\",\"executedQty\":\"0\",\"avgPrice\":\"0\",\"fees\":[]}";
  }

  private static BigDecimal amount(Random random, int scale) {
    return BigDecimal.valueOf(random.nextLong(1, 10_000_000_000L), scale);
  }

  private static String quoted(BigDecimal value) {
    return '"' + value.toPlainString() + '"';
  }
}
