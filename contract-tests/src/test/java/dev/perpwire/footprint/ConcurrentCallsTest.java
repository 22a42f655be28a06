package dev.perpwire.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Left to its defaults, OkHttp lets only five asynchronous calls reach a host at a time. */
class ConcurrentCallsTest {
  private static final int CALLERS = 64;

  private final CountDownLatch arrivals = new CountDownLatch(CALLERS);
  private final CompletableFuture<Boolean> release = new CompletableFuture<>();

  @ParameterizedTest(name = "with the caller's own OkHttpClient: {0}")
  @ValueSource(booleans = {false, true})
  void sixtyFourOrdersReachTheVenueBeforeAnyIsAnswered(boolean lent) throws InterruptedException {
    try (Sandbox sandbox = Sandboxes.roomy(Venue.ACE).start();
        Exchange exchange = exchange(sandbox, lent)) {
      sandbox.faults(request -> {
        if (request.operationId().startsWith("placeOrder")) {
          arrivals.countDown();
          release.join();
        }
        return Optional.empty();
      });
      OrderRequest bid =
          OrderRequest.limit(sandbox.symbol(), Side.BUY, BigDecimal.ONE, new BigDecimal("100"))
              .build();

      List<? extends CompletableFuture<?>> orders =
          Stream.generate(() -> exchange.orders().placeAsync(bid)).limit(CALLERS).toList();
      boolean allAtOnce = arrivals.await(1, TimeUnit.MINUTES);
      release.complete(true);

      assertThat(allAtOnce).isTrue();
      orders.forEach(CompletableFuture::join);
      assertThat(sandbox.orders()).hasSize(CALLERS);
    }
  }

  /** No call may time out, as that would make room for the next. */
  private static Exchange exchange(Sandbox sandbox, boolean lent) {
    ClientBuilder<Exchange> builder =
        Sandboxes.exchange(Venue.ACE, sandbox).timeout(Duration.ofMinutes(2));
    return (lent ? builder.httpClient(new OkHttpClient()) : builder).build();
  }
}
