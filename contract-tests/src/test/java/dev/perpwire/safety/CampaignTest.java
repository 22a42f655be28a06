package dev.perpwire.safety;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.ClockSkewException;
import dev.perpwire.Feature;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Many orders from many real threads through a failing venue: the simulation cannot see a data
 * race.
 */
class CampaignTest {
  private static final long SEED = 20_260_105;
  private static final int THREADS = 16;
  private static final Duration RESOLVE_TIMEOUT = Duration.ofMillis(600);
  private static final int ORDERS = Integer.getInteger("perpwire.campaign.orders", 150);
  private static final Pattern CLIENT_ID = Pattern.compile("order-\\d+");

  private enum Verdict {
    DONE,
    FAILED,
    UNKNOWN
  }

  private final Map<String, Verdict> placements = new ConcurrentHashMap<>();
  private final Map<String, Verdict> cancels = new ConcurrentHashMap<>();
  private final Map<String, String> reportedIds = new ConcurrentHashMap<>();
  private final Set<String> faulted = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> seen = new ConcurrentHashMap<>();

  @ParameterizedTest
  @EnumSource(Venue.class)
  void noOrderIsDoubledLostOrInvented(Venue venue) {
    // On edgeX V2 each look walks the history, and a slow machine must still fit in several.
    Duration forLooks = RESOLVE_TIMEOUT.multipliedBy(venue == Venue.EDGEX_V2 ? 4 : 1);
    try (Rig rig =
        new Rig(
            venue, Rig.Real.SOCKETS_THREADS_AND_TIME, client -> client.resolveTimeout(forLooks))) {
      rig.sandbox.faults(request -> faultFor(rig, request));
      run(rig);
      rig.sandbox.advance(Duration.ofMinutes(1)); // Lets the latest of the late requests land.

      Map<String, SandboxOrder> ledger =
          rig.sandbox.orders().stream().collect(toMap(SandboxOrder::clientOrderId, order -> order));
      List<String> hidden = faulted.stream().filter(ledger::containsKey).toList();
      long resolved = hidden.stream().filter(reportedIds::containsKey).count();
      System.out.printf(
          "%s: %d orders %s, %d in the ledger, %d of %d accepted under a fault resolved; cancels %s%n",
          venue, ORDERS, tally(placements), ledger.size(), resolved, hidden.size(), tally(cancels));

      assertThat(placements).hasSize(ORDERS);
      assertNothingWasSentTwice(rig);
      assertThat(with(placements, Verdict.FAILED))
          .as("reported failed")
          .isNotEmpty()
          .noneMatch(ledger::containsKey);
      reportedIds.forEach((clientId, id) ->
          assertThat(ledger.get(clientId)).as(clientId).returns(id, SandboxOrder::id));
      assertThat(with(cancels, Verdict.DONE))
          .isNotEmpty()
          .allMatch(id -> ledger.get(id).state() == SandboxOrder.State.CANCELED);
      assertThat(with(cancels, Verdict.FAILED))
          .allMatch(id -> ledger.get(id).state() == SandboxOrder.State.OPEN);
      assertThat(faulted.size()).isBetween(ORDERS / 5, ORDERS / 2);
      assertThat(resolved).isGreaterThan(hidden.size() * 3L / 4).isGreaterThan(ORDERS / 10);
    }
  }

  /** Counts arrivals, since the venue's own duplicate check would keep a re-send off the ledger. */
  private static void assertNothingWasSentTwice(Rig rig) {
    for (String write : List.of(rig.placement(), rig.cancellation())) {
      List<String> subjects = rig.arrivals(write).stream().map(CampaignTest::subject).toList();
      long clockRefusals =
          List.copyOf(rig.events).stream()
              .filter(event -> event.operation().equals(write))
              .filter(event -> event.failure().orElse(null) instanceof ClockSkewException)
              .count();
      assertThat(subjects.size() - subjects.stream().distinct().count())
          .as("repeats of " + write)
          .isLessThanOrEqualTo(clockRefusals);
    }
  }

  private void run(Rig rig) {
    AtomicInteger next = new AtomicInteger();

    Runnable trader =
        () -> {
          for (int n = next.getAndIncrement(); n < ORDERS; n = next.getAndIncrement()) {
            trade(rig, n);
          }
        };
    CompletableFuture.allOf(
            Stream.generate(
                    () -> CompletableFuture.runAsync(trader, task -> new Thread(task).start()))
                .limit(THREADS)
                .toArray(CompletableFuture[]::new))
        .join();
  }

  private void trade(Rig rig, int number) {
    String clientId = "order-" + number;
    SplittableRandom random = new SplittableRandom(SEED + number);
    int kind = random.nextInt(4);
    boolean async = random.nextBoolean();
    boolean cancel = kind != 0 && random.nextBoolean();
    OrderRequest.Builder terms =
        kind == 0
            ? rig.market(random.nextBoolean() ? Side.BUY : Side.SELL)
            : kind == 1 && rig.venue.supports(Feature.STOP_LIMIT_ORDERS)
                ? rig.stop()
                : rig.limit(1 + random.nextInt(5), Rig.PRICE.add(BigDecimal.valueOf(number, 1)));
    OrderRequest request = terms.clientOrderId(clientId).build();

    Optional<Order> placed =
        record(
            placements,
            clientId,
            () -> async ? rig.join(rig.orders.placeAsync(request)) : rig.orders.place(request));
    placed.ifPresent(order -> reportedIds.put(clientId, order.id()));
    if (placed.isPresent() && cancel) {
      record(cancels, clientId, () -> rig.orders.cancel(placed.get()));
    }
  }

  private static Optional<Order> record(
      Map<String, Verdict> verdicts, String clientId, Supplier<Order> write) {
    try {
      Order order = write.get();
      verdicts.put(clientId, Verdict.DONE);
      return Optional.of(order);
    } catch (OutcomeUnknownException e) {
      assertThat(e.clientOrderId()).contains(clientId);
      verdicts.put(clientId, Verdict.UNKNOWN);
    } catch (PerpwireException e) {
      verdicts.put(clientId, Verdict.FAILED);
    }
    return Optional.empty();
  }

  /** Spoils a third of the writes and look-ups, chosen by content and not by the threads' order. */
  private Optional<Fault> faultFor(Rig rig, ReceivedRequest request) {
    if (!request.operationId().contains("Order")) {
      return Optional.empty();
    }
    String call = request.operationId() + subject(request);
    SplittableRandom random =
        new SplittableRandom(SEED + 1_000L * call.hashCode() + seen.merge(call, 1, Integer::sum));
    if (random.nextInt(3) != 0) {
      return Optional.empty();
    }
    if (request.operationId().equals(rig.placement())) {
      faulted.add(subject(request));
    }
    return Optional.of(Faults.ALL.get(random.nextInt(Faults.ALL.size())));
  }

  /** The id of the order that a request is about; empty for a page of the history. */
  private static String subject(ReceivedRequest request) {
    return request.parameters().values().stream()
        .filter(CLIENT_ID.asMatchPredicate())
        .findFirst()
        .or(() -> request.parameter("orderId"))
        .or(() -> request.parameter("orderIdList"))
        .orElse("");
  }

  private static List<String> with(Map<String, Verdict> verdicts, Verdict wanted) {
    return verdicts.keySet().stream().filter(id -> verdicts.get(id) == wanted).toList();
  }

  private static Map<Verdict, Long> tally(Map<String, Verdict> verdicts) {
    return new TreeMap<>(verdicts.values().stream().collect(groupingBy(it -> it, counting())));
  }
}
