package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Balance;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.RateLimitException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.testing.Sandboxes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The client keeps to a venue's limits, and heeds it when told to slow down. */
class RateLimitTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final Duration REST_OF_MINUTE = Duration.ofSeconds(53);

  @ParameterizedTest
  @CsvSource({"BHEX,125", "ACE,125", "DOEX,65", "EDGEX_V1,30", "EDGEX_V2,60"})
  void aBusyClientIsNeverRefused(Venue venue, int count) {
    try (Rig rig = Rig.limited(venue);
        Exchange patient =
            rig.client().rateBudget(RateBudget.ofVenue()).maxRateLimitWait(MINUTE).build()) {
      rig.process.skew(Duration.ofSeconds(4));
      for (int i = 0; i < count; i++) {
        patient.orders().cancel(patient.orders().place(rig.limit().build()));
      }

      assertThat(rig.events).allMatch(event -> event.failure().isEmpty());
      assertThat(rig.time.elapsed()).isGreaterThan(Duration.ofSeconds(10));
    }
  }

  @Test
  void anOrderAtTheVeryEndOfOurWindowMayCountInTheVenuesNext() {
    Sandbox.Builder server = Sandboxes.roomy(Venue.BHEX).orderLimit(1, Duration.ofSeconds(10));
    try (Rig rig = new Rig(Venue.BHEX, server, client -> client.rateBudget(RateBudget.ofVenue()))) {
      UnaryOperator<String> slowly =
          body -> {
            rig.time.advance(Duration.ofMillis(200));
            return body;
          };
      rig.sandbox.inject(
          "getServerTime", Fault.rewrite(slowly)); // Our clock is then that far behind.
      rig.exchange.account().balances();
      rig.time.advance(Duration.ofMillis(3_100).minus(rig.time.elapsed()));

      rig.place();
      rig.place();

      assertThat(rig.events).allMatch(event -> event.failure().isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource({"BHEX,4", "ACE,4", "DOEX,20"})
  void weightsComeFromTheSpecAndWindowsFromBrokerInfo(Venue venue, int callsPerWindow) {
    Sandbox.Builder server = Sandboxes.roomy(venue).requestLimit(26, Duration.ofSeconds(30));
    try (Rig rig = new Rig(venue, server, client -> client.rateBudget(RateBudget.ofVenue()))) {
      for (int i = 0; i < 2 * callsPerWindow; i++) {
        rig.exchange.account().balances();
      }
      assertThat(rig.time.elapsed()).hasSeconds(23);

      rig.exchange.account().balances();
      assertThat(rig.time.elapsed()).hasSeconds(23 + 30);
    }
  }

  @Test
  void whatWasSpentCountsAgainstLimitsThatAreLearntLater() {
    Sandbox.Builder server = Sandboxes.roomy(Venue.BHEX).requestLimit(20, MINUTE);
    try (Rig rig = new Rig(Venue.BHEX, server, client -> client.rateBudget(RateBudget.ofVenue()))) {
      rig.sandbox.inject("getBrokerInfo", Fault.serverErrorBefore());
      for (int i = 0; i < 4; i++) {
        rig.exchange.account().balances();
      }
      rig.exchange.market().instruments();
      rig.time.advance(Duration.ofSeconds(15));

      rig.exchange.account().balances();

      assertThat(rig.time.elapsed()).isEqualTo(REST_OF_MINUTE);
      assertThat(rig.arrivals("getBalances")).hasSize(5);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void clientsOnOneKeyShareABudgetWhateverTheirClocksSay(Venue venue) {
    RateBudget budget = RateBudget.unlimited().withOrders(2, MINUTE);
    try (Rig rig = new Rig(venue, client -> client.rateBudget(budget));
        Exchange other = rig.client().rateBudget(budget).build()) {
      rig.place();
      rig.process.skew(MINUTE);
      other.orders().place(rig.limit().build());
      rig.process.skew(Duration.ZERO);

      assertThatThrownBy(rig::place).isInstanceOf(RateLimitException.class);
      assertThat(rig.sandbox.orders()).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOrderThatWouldWaitTooLongFailsAtOnceAndCancelsStillPass(Venue venue) {
    try (Rig rig =
        new Rig(venue, client -> client.rateBudget(RateBudget.unlimited().withOrders(1, MINUTE)))) {
      Order order = rig.place();

      assertThat(refusal(rig::place).retryAfter()).contains(REST_OF_MINUTE);
      rig.orders.cancel(order);

      assertThat(rig.time.elapsed()).isZero();
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }

  @Test
  void asynchronousCallsWaitWithoutAThread() {
    RateBudget budget = RateBudget.unlimited().withRequests(5, Duration.ofDays(1));
    try (Rig rig =
        new Rig(
            Venue.BHEX,
            Rig.Real.SOCKETS_THREADS_AND_TIME,
            client -> client.rateBudget(budget).maxRateLimitWait(Duration.ofDays(1)))) {
      rig.exchange.account().balances();
      int threads = Thread.activeCount();

      List<CompletableFuture<List<Balance>>> calls =
          Stream.generate(rig.exchange.account()::balancesAsync).limit(500).toList();

      assertThat(Thread.activeCount()).isLessThan(threads + 50);
      assertThat(calls.get(499)).isNotDone();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void a429PausesEveryCaller(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.rateLimited(Duration.ofSeconds(9)));
      assertThat(refusal(rig::place).retryAfter()).contains(Duration.ofSeconds(9));

      rig.join(rig.exchange.market().tickerAsync(rig.symbol));

      assertThat(rig.time.elapsed()).hasSeconds(9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"12|12000", "1.5|1500", "Mon, 05 Jan 2026 10:00:37 GMT|30000", "soon|53000"})
  void retryAfterIsSecondsOrADateAndOtherwiseTheNextWindow(String header, long millis) {
    Interceptor stating =
        chain -> chain.proceed(chain.request()).newBuilder().header("Retry-After", header).build();
    OkHttpClient lent = new OkHttpClient.Builder().addInterceptor(stating).build();
    RateBudget budget = RateBudget.ofVenue().withRequests(100, MINUTE);
    try (Rig rig =
        new Rig(
            Venue.ACE, Rig.Real.SOCKETS, client -> client.httpClient(lent).rateBudget(budget))) {
      rig.process.skew(Duration.ofHours(1));
      rig.sandbox.inject("getBalances", Fault.reply(429, ""));

      rig.exchange.account().balances();

      assertThat(rig.time.elapsed()).hasMillis(millis);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void a418IsNotRetriedAndNothingIsSentWhileItLasts(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.balances(), Fault.banned());

      assertThat(refusal(rig.exchange.account()::balances).isBan()).isTrue();
      assertThat(refusal(rig.exchange.account()::balances).isBan()).isTrue();
      assertThat(rig.arrivals(rig.balances())).hasSize(1);

      rig.time.advance(Duration.ofMinutes(2));
      assertThat(rig.exchange.account().balances()).isNotEmpty();
    }
  }

  private static RateLimitException refusal(ThrowingCallable call) {
    return assertThatExceptionOfType(RateLimitException.class).isThrownBy(call).actual();
  }
}
