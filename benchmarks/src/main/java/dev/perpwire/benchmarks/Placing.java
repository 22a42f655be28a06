package dev.perpwire.benchmarks;

import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.util.Random;
import okhttp3.Request;
import okhttp3.RequestBody;

/** One order, as {@code Exchange} takes it and as bare OkHttp does. */
record Placing(Side side, BigDecimal quantity, BigDecimal price) {
  private static final RequestBody EMPTY = RequestBody.create(new byte[0]);

  static Placing random(Random random) {
    return new Placing(
        random.nextBoolean() ? Side.BUY : Side.SELL,
        Payloads.quantity(random),
        Payloads.price(random));
  }

  OrderRequest request() {
    return OrderRequest.limit(Payloads.SYMBOL, side, quantity, price).build();
  }

  /** The signed URL of the order that the venue received last. */
  static String lastSignedUrl(MinimalVenue venue) {
    String request = venue.lastRequest();
    return venue.url() + request.substring("POST ".length(), request.indexOf(" HTTP/1.1"));
  }

  static Request bare(String signedUrl) {
    return new Request.Builder()
        .url(signedUrl)
        .header("X-ACE-KEY", MinimalVenue.KEY)
        .post(EMPTY)
        .build();
  }
}
