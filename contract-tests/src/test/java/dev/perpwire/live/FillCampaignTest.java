package dev.perpwire.live;

import static dev.perpwire.live.SharedAccount.await;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxFill;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded trading by another program, while pushes are dropped, repeated, reordered, garbled and
 * silently lost, fills reach the list late, the venue goes away, and the client restarts. The seed
 * fixes the trades and the outages; which frame or request meets a fault also depends on timing.
 */
class FillCampaignTest {
  private static final int FILLS = Integer.getInteger("perpwire.campaign.fills", 100);
  private static final long SEED = Long.getLong("perpwire.campaign.seed", 14);

  @ParameterizedTest
  @EnumSource
  void theDeliveredFillsEqualTheLedgerAndTheViewEndsEqualToTheVenue(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      new Campaign(desk).run();
    }
  }

  private static final class Campaign {
    private final Random script = new Random(SEED);
    private final Random weather = new Random(SEED + 1);
    private final Map<Order, Integer> lotsLeft = new LinkedHashMap<>();
    private final Map<String, Instant> listedFrom = new ConcurrentHashMap<>();
    private final List<Recorder.Delivery> stored = new ArrayList<>();
    private final SharedAccount desk;
    private final String firstToken;
    private Exchange process;
    private Recorder heard = new Recorder();
    private LiveAccount account;
    private volatile boolean outage;
    private int restarts;

    Campaign(SharedAccount desk) {
      this.desk = desk;
      desk.sandbox.setBalance(desk.sandbox.asset(), new BigDecimal("1000000000"));
      process = newProcess();
      account = SharedAccount.live(process.streams().account(heard));
      firstToken = account.resumeToken().orElseThrow();
      desk.sandbox.advance(Duration.ofSeconds(1));
    }

    void run() {
      try {
        desk.pushes(frame -> pushFault());
        desk.sandbox.faults(this::requestFault);
        for (int fills = 1; fills <= FILLS; fills++) {
          trade();
          if (fills % 10 == 0) {
            disrupt(fills / 10);
          }
        }
        desk.heal();
        desk.awaitAgreement(account);
        await("every fill", () -> stored.size() + heard.deliveries.size() >= FILLS);
        stop();
      } finally {
        process.close();
      }

      assertThat(stored.stream().map(it -> it.fill().id()).sorted().toList())
          .hasSize(FILLS)
          .isEqualTo(desk.ledger().stream().sorted().toList());
      assertThat(restarts).isPositive();
      assertThat(stored).allMatch(it -> it.token().length() < 1_000);
    }

    private void trade() {
      while (lotsLeft.size() < 4) {
        int lots = 1 + script.nextInt(12);
        Side side = script.nextBoolean() ? Side.BUY : Side.SELL;
        lotsLeft.put(desk.other.orders().place(desk.resting(side, lots).build()), lots);
      }
      Order order = List.copyOf(lotsLeft.keySet()).get(script.nextInt(lotsLeft.size()));
      int left = requireNonNull(lotsLeft.remove(order));
      int lots = Math.min(left, 1 + script.nextInt(2));
      desk.fill(order, lots);
      if (left > lots && script.nextInt(20) == 0) {
        desk.other.orders().cancel(order);
      } else if (left > lots) {
        lotsLeft.put(order, left - lots);
      }
      if (script.nextBoolean()) {
        desk.sandbox.advance(Duration.ofMillis(script.nextInt(2_000)));
      }
    }

    /** The first few are one of each kind, so that a short campaign has them all. */
    private void disrupt(int turn) {
      outage = false;
      switch (turn <= 6 ? turn : script.nextInt(12)) {
        case 1 -> desk.sockets.losePushes();
        case 2 -> desk.sockets.drop();
        case 3 -> restart();
        case 4 -> {
          outage = true;
          desk.sockets.closeAll();
        }
        case 5, 6, 7, 8 -> catchUp();
        default -> {}
      }
    }

    /** Keeps the trading from running away from the client. The newest fills may be hidden. */
    private void catchUp() {
      Instant shown = desk.sandbox.clock().instant().minusSeconds(10);
      long due = desk.sandbox.fills().stream().filter(it -> it.time().isBefore(shown)).count();
      await(
          due + " fills",
          () ->
              account.state() == FeedState.LIVE && stored.size() + heard.deliveries.size() >= due);
    }

    /** The last few fills were heard, but the crash came before they were stored. */
    private void restart() {
      stop();
      stored.subList(Math.max(0, stored.size() - script.nextInt(5)), stored.size()).clear();
      String token = stored.isEmpty() ? firstToken : stored.get(stored.size() - 1).token();
      process = newProcess();
      heard = new Recorder();
      account = process.streams().account(heard, token);
      restarts++;
    }

    private void stop() {
      process.close();
      await("the last event", () -> heard.states.contains(FeedState.CLOSED));
      assertThat(heard.faults).isEmpty();
      stored.addAll(heard.deliveries);
    }

    private Exchange newProcess() {
      return desk.client()
          .pollInterval(Duration.ofMillis(5))
          .reconcileInterval(Duration.ofMillis(100))
          .build();
    }

    private Optional<StreamFault> pushFault() {
      return switch (weather.nextInt(100) / 3) {
        case 0, 1, 2 -> Optional.of(StreamFault.skip());
        case 3, 4 -> Optional.of(StreamFault.repeat());
        case 5, 6 -> Optional.of(StreamFault.reorder());
        case 7 -> Optional.of(StreamFault.garble()).filter(any -> weather.nextInt(4) == 0);
        default -> Optional.empty();
      };
    }

    private Optional<Fault> requestFault(ReceivedRequest request) {
      String operation = request.operationId();
      if (outage && (operation.startsWith("list") || operation.equals(SandboxStreams.HANDSHAKE))) {
        return Optional.of(Fault.serverErrorBefore());
      }
      return operation.equals("listFills")
          ? Optional.of(desk.hidingFills(this::isLate))
          : Optional.empty();
    }

    /** One fill in five reaches the list up to 8 s late. */
    private boolean isLate(String id) {
      if (!listedFrom.containsKey(id)) {
        for (SandboxFill fill : desk.sandbox.fills()) {
          listedFrom.computeIfAbsent(fill.id(), any -> fill.time().plusMillis(lag()));
        }
      }
      return requireNonNull(listedFrom.get(id)).isAfter(desk.sandbox.clock().instant());
    }

    private int lag() {
      return weather.nextInt(5) == 0 ? weather.nextInt(8_000) : 0;
    }
  }
}
