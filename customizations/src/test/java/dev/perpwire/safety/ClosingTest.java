package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.CallListener;
import dev.perpwire.broker.BhexClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.mockwebserver.MockResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Closing releases what is the client's own, and nothing else. */
class ClosingTest {
  @Test
  void nothingKeepsTheJvmAliveAfterClose(@TempDir Path folder) throws Exception {
    MockResponse limited = new MockResponse().setResponseCode(429).setHeader("Retry-After", 60);
    try (StubVenue venue = new StubVenue(request -> limited)) {
      assertThat(ChildJvm.run(folder, "-Xmx64m", Bot.class, venue.url()))
          .contains("waiting call: AbortedException", "threads that hold the JVM: [main]");
    }
  }

  @Test
  void aLentClientStillWorksAfterClose() throws IOException {
    OkHttpClient lent = new OkHttpClient();
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok("{}"))) {
      try (BhexClient client = StubVenue.bhex(venue.url()).httpClient(lent).build()) {
        client.account().getBalancesAsync().join();
      }

      assertThat(lent.dispatcher().executorService().isShutdown()).isFalse();
      lent.newCall(new Request.Builder().url(venue.url()).build()).execute().close();
      assertThat(venue.last().getSequenceNumber())
          .as("earlier calls on its connection, as the pool is not shared")
          .isZero();
      assertThat(venue.last().getHeaders().toString()).doesNotContain(StubVenue.API_KEY);
    }
  }

  /** Closes while a call waits out a pause of a minute. */
  static final class Bot {
    public static void main(String[] arguments) {
      CompletableFuture<Void> refused = new CompletableFuture<>();
      CallListener listener = event -> event.failure().ifPresent(failure -> refused.complete(null));
      CompletableFuture<?> waiting;
      try (BhexClient client = StubVenue.bhex(arguments[0]).listener(listener).build()) {
        waiting = client.account().getBalancesAsync();
        refused.join();
      }
      System.out.println(
          "waiting call: "
              + waiting.handle((value, failure) -> failure.getClass().getSimpleName()).join());
      System.out.println(
          "threads that hold the JVM: "
              + Thread.getAllStackTraces().keySet().stream()
                  .filter(thread -> !thread.isDaemon())
                  .map(Thread::getName)
                  .toList());
    }
  }
}
