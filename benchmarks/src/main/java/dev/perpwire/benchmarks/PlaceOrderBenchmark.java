package dev.perpwire.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParser;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import okhttp3.OkHttpClient;
import okhttp3.Response;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Places an ACE order on loopback. The peer sends again what {@link Exchange} signed and sent. */
@State(Scope.Thread)
public class PlaceOrderBenchmark {
  private final MinimalVenue venue = new MinimalVenue(Duration.ZERO, 0);
  private final Exchange exchange = MinimalVenue.exchange(venue.url());

  /** One time-out for the call, like ours. The default, one for each read, is no faster. */
  private final OkHttpClient okHttp =
      new OkHttpClient.Builder()
          .callTimeout(Duration.ofSeconds(10))
          .readTimeout(Duration.ZERO)
          .writeTimeout(Duration.ZERO)
          .build();

  private final Inputs<Placing> orders = Inputs.of(256, Placing::random);
  private final Inputs<String> signedUrls = orders.map(this::placeBothWays);

  @Benchmark
  public Order ours() {
    return exchange.orders().place(orders.next().request());
  }

  @Benchmark
  public String peer() {
    return post(signedUrls.next());
  }

  @TearDown
  public void close() throws IOException {
    exchange.close();
    okHttp.connectionPool().evictAll();
    venue.close();
  }

  private String post(String signedUrl) {
    try (Response response = okHttp.newCall(Placing.bare(signedUrl)).execute()) {
      return requireNonNull(response.body()).string();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the signed URL, having seen both sides send the same bytes and get the same order. */
  private String placeBothWays(Placing placing) {
    Order order = exchange.orders().place(placing.request());
    String ourBytes = venue.lastRequest();
    String signedUrl = Placing.lastSignedUrl(venue);
    String reply = post(signedUrl);
    Inputs.requireEqual(ourBytes, venue.lastRequest());
    Inputs.requireEqual(
        order.id(), JsonParser.parseString(reply).getAsJsonObject().get("orderId").getAsString());
    return signedUrl;
  }
}
