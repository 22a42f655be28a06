package dev.perpwire.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.RateLimitException;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What two clients on one key can rely on, whether their budget is in the process or in Redis. */
@ParameterizedClass
@EnumSource
@ExtendWith(NeedsRedis.class)
class BudgetContractTest {
  enum Place {
    LOCAL,
    REDIS
  }

  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration MOST_OF_AN_HOUR = Duration.ofMinutes(55);

  @AutoClose private static final TestRedis REDIS = new TestRedis();

  /** The venue's hour has just begun, whatever the time is here and in Redis. */
  private final Clock venueClock =
      Clock.offset(
          Clock.systemUTC(),
          Duration.ofSeconds(30).minusMillis(System.currentTimeMillis() % HOUR.toMillis()));

  @AutoClose
  private final Sandbox sandbox =
      Sandbox.builder(SandboxVenue.ACE)
          .clock(venueClock)
          .requestLimit(1000, HOUR)
          .orderLimit(40, HOUR)
          .start();

  private final String name = UUID.randomUUID().toString();
  private final List<AutoCloseable> opened = new ArrayList<>();
  @Parameter private Place place;

  @AfterEach
  void close() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  @Test
  void thePublishedLimitIsUsedUpAndNeverPassed() {
    RateBudget budget = RateBudget.ofVenue();
    List<Exchange> both = List.of(open(client(budget)), open(client(budget)));

    var orders =
        both.stream()
            .flatMap(it -> Stream.generate(() -> it.orders().placeAsync(Bot.ORDER)).limit(30))
            .toList();

    assertThat(orders.stream().flatMap(order -> refusalOf(order).stream()))
        .hasSize(20)
        .allMatch(refusal -> refusal.httpStatus().isEmpty());
    assertThat(sandbox.orders()).hasSize(40);
  }

  @Test
  void weightAndOrdersArePaidTogetherAndCancelsKeepTheirShare() {
    RateBudget budget = RateBudget.unlimited().withRequests(20, HOUR).withOrders(4, HOUR);
    Exchange trader = open(client(budget));
    Exchange reader = open(client(budget));
    List<Order> orders = Stream.generate(() -> trader.orders().place(Bot.ORDER)).limit(4).toList();
    for (int i = 0; i < 3; i++) {
      refusal(() -> trader.orders().place(Bot.ORDER)); // It must cost no weight.
    }

    String id = orders.get(0).id();
    Waits.until(() -> refusalOf(reader.orders().getAsync(sandbox.symbol(), id)).isPresent());
    assertThat(sandbox.requests()).filteredOn(it -> it.query().contains("signature")).hasSize(16);
    orders.forEach(trader.orders()::cancel);

    assertThat(refusal(() -> trader.orders().cancel(orders.get(0))).retryAfter().orElseThrow())
        .isBetween(MOST_OF_AN_HOUR, HOUR);
  }

  @Test
  void aWrongClockGetsNoMoreAndTakesNothing() {
    RateBudget budget = RateBudget.unlimited().withOrders(3, HOUR);
    Exchange right = open(client(budget));
    Exchange wrong = open(client(budget).clock(Clock.offset(venueClock, Duration.ofMinutes(90))));
    right.orders().place(Bot.ORDER);

    wrong.market().ticker(sandbox.symbol());
    wrong.orders().place(Bot.ORDER);
    right.orders().place(Bot.ORDER);

    assertThat(refusal(() -> wrong.orders().place(Bot.ORDER)).retryAfter().orElseThrow())
        .isBetween(MOST_OF_AN_HOUR, HOUR);
  }

  @Test
  void callsWaitForTheNextWindow() {
    Duration window = Duration.ofMillis(100);
    RateBudget budget = RateBudget.unlimited().withOrders(2, window);
    List<Exchange> both = List.of(open(client(budget)), open(client(budget)));
    both.forEach(exchange -> exchange.orders().place(Bot.ORDER));
    long start = System.nanoTime();

    both.stream()
        .flatMap(it -> Stream.generate(() -> it.orders().placeAsync(Bot.ORDER)).limit(5))
        .toList()
        .forEach(Waits::result);

    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(window.multipliedBy(2));
    assertThat(sandbox.orders()).hasSize(12);
  }

  @Test
  void a429PausesEveryClient() {
    RateBudget budget = RateBudget.ofVenue();
    Exchange refused = open(client(budget));
    Exchange other = open(client(budget));
    sandbox.inject("placeOrderV2", Fault.rateLimited(Duration.ofMinutes(10)));

    refusal(() -> refused.orders().place(Bot.ORDER));

    Waits.until(() -> refusalOf(other.market().tickerAsync(sandbox.symbol())).isPresent());
    assertThat(refusal(other.account()::balances).retryAfter().orElseThrow())
        .isBetween(Duration.ofMinutes(8), Duration.ofMinutes(11));
  }

  @Test
  void aSpentOrderLimitStopsEveryClientsOrdersButNoCancel() {
    RateBudget budget = RateBudget.ofVenue();
    Exchange refused = open(client(budget));
    Exchange other = open(client(budget));
    Order order = other.orders().place(Bot.ORDER);
    sandbox.inject("placeOrderV2", Fault.reply(429, "{\"code\":-1015,\"msg\":\"too many\"}"));

    refusal(() -> refused.orders().place(Bot.ORDER));
    refused.orders().cancel(order);

    RateLimitException unsent = refusal(() -> other.orders().place(Bot.ORDER));
    assertThat(unsent.retryAfter().orElseThrow()).isBetween(MOST_OF_AN_HOUR, HOUR);
  }

  @Test
  void aBanEndsCallsThatAreAlreadyWaitingAndStopsFreeReads() {
    RateBudget budget = RateBudget.unlimited().withOrders(1, HOUR);
    Exchange banned = open(client(budget));
    Duration patience = HOUR.multipliedBy(2);
    Exchange other = open(client(budget).maxRateLimitWait(patience).placementTimeout(patience));
    other.orders().place(Bot.ORDER);
    CompletableFuture<Order> waiting = other.orders().placeAsync(Bot.ORDER);
    other.account().balances(); // It is behind the order, which has been told to wait by now.
    sandbox.inject("getBalances", Fault.banned());

    refusal(banned.account()::balances);

    assertThat(refusalOf(waiting).orElseThrow().isBan()).isTrue();
    int requests = sandbox.requests().size();
    assertThat(refusal(() -> other.market().ticker(sandbox.symbol())).isBan()).isTrue();
    assertThat(sandbox.requests()).hasSize(requests);
  }

  private ClientBuilder<Exchange> client(RateBudget budget) {
    ClientBuilder<Exchange> client = Bot.client(sandbox.baseUrl(), sandbox.environment());
    if (place == Place.LOCAL) {
      return client.rateBudget(budget);
    }
    RedisBudgets redis = RedisBudgets.connect(REDIS.url(), Waits.PATIENT);
    opened.add(redis);
    return client.rateBudget(redis.share(name, budget));
  }

  private Exchange open(ClientBuilder<Exchange> client) {
    Exchange exchange = client.build();
    opened.add(0, exchange);
    return exchange;
  }

  private static RateLimitException refusal(Supplier<?> call) {
    return assertThatExceptionOfType(RateLimitException.class).isThrownBy(call::get).actual();
  }

  private static Optional<RateLimitException> refusalOf(CompletableFuture<?> call) {
    Throwable failure = Waits.result(call.handle((value, thrown) -> thrown));
    return Optional.ofNullable((RateLimitException) failure);
  }
}
