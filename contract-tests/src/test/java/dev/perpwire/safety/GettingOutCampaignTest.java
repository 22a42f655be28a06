package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.ClockSkewException;
import dev.perpwire.Feature;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded runs in which a bot trades in a moving market, is flooded with reads, and loses replies
 * and connections. One call must then get it flat, and no result may say yes wrongly.
 */
class GettingOutCampaignTest {
  private static final int RUNS = Integer.getInteger("perpwire.campaign.runs", 3);

  @ParameterizedTest
  @EnumSource(Venue.class)
  void everyRunEndsFlatAndNoYesIsWrong(Venue venue) {
    Map<String, Integer> tally = new TreeMap<>();
    for (int seed = 0; seed < RUNS; seed++) {
      try (Run run = new Run(venue, seed, tally)) {
        run.rig.time.passWhileIdle(run::play);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(venue + " with seed " + seed, e);
      }
    }
    System.out.printf("%s: %d runs ended flat; %s%n", venue, RUNS, tally);
    assertThat(tally).containsKeys("faults", "closing orders");
  }

  private static final class Run implements AutoCloseable {
    private final Rig rig;
    private final Random plan;
    private final Random chance;
    private final Map<String, Integer> tally;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile Duration faultsEnd = Duration.ofDays(1);

    Run(Venue venue, int seed, Map<String, Integer> tally) {
      this.tally = tally;
      plan = new Random(new SplittableRandom(seed).nextLong());
      chance = new Random(plan.nextLong());
      Interceptor noting =
          chain -> {
            sockets.add(chain.connection().socket());
            return chain.proceed(chain.request());
          };
      OkHttpClient http = new OkHttpClient.Builder().addNetworkInterceptor(noting).build();
      Sandbox.Builder server =
          Sandbox.builder(SandboxVenue.valueOf(venue.name()))
              .matching(true)
              .checkSignatures(false)
              .requestLimit(50, Duration.ofSeconds(10));
      rig =
          new Rig(
              venue, server, client -> client.rateBudget(RateBudget.ofVenue()).httpClient(http));
      rig.sandbox.faults(this::faultFor);
    }

    void play() {
      List<CompletableFuture<?>> calls = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        CompletableFuture<Order> order = rig.orders.placeAsync(anyOrder());
        calls.add(order);
        if (plan.nextBoolean()) {
          order.handle((placed, failure) -> true).join();
        }
      }
      Stream.generate(rig.exchange.account()::balancesAsync).limit(60).forEach(calls::add);

      switch (plan.nextInt(3)) {
        case 0 -> checkCancelAll();
        case 1 ->
            checkFlatten(rig.exchange.account().flatten(Duration.ofSeconds(plan.nextInt(30))));
        default -> {}
      }
      faultsEnd = rig.time.elapsed().plusSeconds(plan.nextInt(20));
      FlattenResult result = rig.exchange.account().flatten(Duration.ofMinutes(10));
      assertThat(result.problems()).isEmpty();
      assertThat(result.isFlat()).isTrue();
      checkFlatten(result);

      List<String> sent =
          rig.arrivals(rig.placement()).stream()
              .map(
                  it ->
                      it.parameter("clientOrderId")
                          .or(() -> it.parameter("client_order_id"))
                          .orElseThrow())
              .toList();
      long refusedAsLate =
          List.copyOf(rig.events).stream()
              .filter(it -> it.failure().orElse(null) instanceof ClockSkewException)
              .count();
      assertThat(sent.size() - sent.stream().distinct().count()).isLessThanOrEqualTo(refusedAsLate);
      calls.forEach(call -> call.cancel(true));
    }

    private void checkCancelAll() {
      try {
        boolean complete = rig.orders.cancelAll().isComplete();
        count("isComplete " + complete, 1);
        if (complete) {
          letLateRequestsLand();
          assertThat(rig.stillOpen()).isEmpty();
        }
      } catch (PerpwireException sawNothing) {
        count("cancelAll failed", 1);
      }
    }

    private void checkFlatten(FlattenResult result) {
      count("isFlat " + result.isFlat(), 1);
      count("closing orders", result.closingOrders().size());
      count("cancelled orders", result.canceled().size());
      assertThat(result.problems().isEmpty()).isEqualTo(result.isFlat());
      if (result.isFlat()) {
        letLateRequestsLand();
        assertThat(rig.stillOpen()).isEmpty();
        assertThat(rig.sandbox.positions()).isEmpty();
      }
    }

    private void letLateRequestsLand() {
      rig.time.advance(Duration.ofSeconds(41));
    }

    private OrderRequest anyOrder() {
      return switch (plan.nextInt(6)) {
        case 0, 1 ->
            rig.market(plan.nextBoolean() ? Side.BUY : Side.SELL, 1 + plan.nextInt(5)).build();
        case 2 -> rig.limitOnEther().build();
        case 3 -> rig.takeProfit().build();
        case 4 ->
            (rig.venue.supports(Feature.STOP_LIMIT_ORDERS) ? rig.stop() : rig.limit()).build();
        default -> rig.limit(1 + plan.nextInt(5), Rig.PRICE).build();
      };
    }

    /**
     * A third of the requests are spoilt. Now and then the market jumps, or all connections die.
     */
    private Optional<Fault> faultFor(ReceivedRequest request) {
      if (rig.time.elapsed().compareTo(faultsEnd) >= 0) {
        return Optional.empty();
      }
      if (chance.nextInt(15) == 0) {
        rig.sandbox.setPrice(rig.symbol, BigDecimal.valueOf(59_000 + chance.nextInt(13_000)));
      }
      if (chance.nextInt(40) == 0) {
        count("outages", 1);
        sockets.forEach(Run::cut);
      }
      if (chance.nextInt(3) != 0) {
        return Optional.empty();
      }
      count("faults", 1);
      Fault fault = Faults.ALL.get(chance.nextInt(Faults.ALL.size()));
      return Optional.of(fault);
    }

    private static void cut(Socket socket) {
      try {
        socket.shutdownInput(); // To its reader, that is the peer's close.
      } catch (IOException alreadyGone) {
        // Just as good.
      }
    }

    private void count(String what, int more) {
      synchronized (tally) {
        if (more > 0) {
          tally.merge(what, more, Integer::sum);
        }
      }
    }

    @Override
    public void close() {
      rig.close();
    }
  }
}
