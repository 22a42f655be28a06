package dev.perpwire.simulation;

import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.sandbox.internal.http.Request;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rule 6. The client keeps to the venue's limits, and spends less when idle, failing or closed. */
final class Spending implements Rule {
  /** What had been paid for may still leave. */
  private static final Duration UNDER_WAY = Duration.ofMillis(100);

  private static final Duration HANDSHAKE_SPAN = Duration.ofSeconds(30);

  /** Two sockets whose pauses double from an eighth of a second get to 18. */
  private static final int MOST_REFUSED_HANDSHAKES = 20;

  /** Each list once, on the venue where that costs most. */
  private static final int WEIGHT_OF_A_RELOAD = 25;

  private final World world;

  private final Deque<Long> refusedHandshakes = new ArrayDeque<>();
  private final Map<Client, Pause> pauses = new HashMap<>();
  private @Nullable Stage stage;
  private long stageBegan;
  private int idleWeight;
  private boolean hasReloadedWhileIdle;
  private boolean holdsListenKey;

  /** It begins by the time for which the process has been awake, and ends by the true time. */
  private record Pause(long from, long until) {}

  Spending(World world) {
    this.world = world;
  }

  @Override
  public void onToldToPause(Client client, Duration pause) {
    pauses.put(
        client,
        new Pause(client.awakeNanos() + UNDER_WAY.toNanos(), world.now() + pause.toNanos()));
  }

  @Override
  public void onSent(Client client, Request request) {
    boolean isHandshake = !request.header("Upgrade").isEmpty();
    boolean deletesListenKey =
        request.method().equals("DELETE") && request.path().endsWith("/userDataStream");
    world.require(
        !client.isClosed() || (client.isClosing() && deletesListenKey),
        Check.CLOSED_CLIENT_IS_SILENT,
        "a closed client sent a request");
    Pause pause = pauses.get(client);
    if (pause != null
        && !isHandshake
        && client.awakeNanos() > pause.from()
        && world.now() < pause.until()) {
      world.require(
          false,
          Check.PAUSES_ARE_HEEDED,
          "a request left in a pause that lasts until %s s",
          Story.seconds(pause.until()));
    }
  }

  @Override
  public void onArrival(Arrival arrival) {
    String id = arrival.request().operationId();
    // A new process does not know what the last one spent, and a wrong clock or a late request
    // puts a call in another window than the client has reckoned with.
    boolean mayMisjudge =
        world.scenario.hasAny(Trouble.RESTARTS, Trouble.SKEWED_CLOCK, Trouble.SLOW_NETWORK);
    world.require(
        arrival.struck() || arrival.reply().status() != 429 || mayMisjudge,
        Check.VENUE_LIMITS_ARE_KEPT,
        "%s was refused for the rate",
        id);
    if (id.equals(SandboxStreams.HANDSHAKE)) {
      countHandshake(arrival);
      return;
    }
    if (id.endsWith("ListenKey")) {
      holdsListenKey = !id.equals("deleteListenKey");
    }
    Operation operation = world.operationOf(arrival).orElseThrow();
    if (stage == Stage.IDLE && operation.signed()) {
      // A socket that was broken earlier may be found out only now, and its gap must be read.
      boolean reloads = id.equals("createListenKey") && !hasReloadedWhileIdle;
      hasReloadedWhileIdle |= reloads;
      idleWeight += operation.weight() - (reloads ? WEIGHT_OF_A_RELOAD : 0);
    }
    world.require(
        stage != Stage.IDLE_OVER
            || !world.hasPassed(Duration.ofSeconds(2), stageBegan)
            || arrival.part() == Part.SOCKETS,
        Check.CLOSED_ACCOUNT_IS_SILENT,
        "%s was sent for feeds that are closed",
        id);
  }

  @Override
  public void onStage(Stage next, Client client) {
    stage = next;
    stageBegan = world.now();
    if (next == Stage.IDLE_OVER) {
      // A fifth of the budget, and the 20 s of that share which may be saved up or borrowed.
      Scenario.Limit limit = world.scenario.requests();
      long share =
          limit.amount() * Run.IDLE.plusSeconds(20).toSeconds() / limit.window().toSeconds() / 5;
      world.require(
          idleWeight <= share,
          Check.IDLE_KEEPS_ITS_SHARE,
          "an idle minute cost a weight of %d, against a share of %d",
          idleWeight,
          share);
    } else if (next == Stage.FEEDS_CLOSED) {
      world.require(
          world.sandbox.streams().connections() == 0,
          Check.CLOSED_ACCOUNT_IS_SILENT,
          "a socket outlived its feeds");
      world.require(
          !holdsListenKey, Check.LISTEN_KEY_IS_DELETED, "a listen key outlived its socket");
    }
  }

  private void countHandshake(Arrival arrival) {
    if (arrival.reply().upgrade() != null) {
      refusedHandshakes.clear();
      return;
    }
    refusedHandshakes.add(world.now());
    refusedHandshakes.removeIf(at -> world.hasPassed(HANDSHAKE_SPAN, at));
    world.require(
        refusedHandshakes.size() <= MOST_REFUSED_HANDSHAKES || world.scenario.has(Trouble.RESTARTS),
        Check.RECONNECTING_SLOWS_DOWN,
        "%d handshakes were refused in half a minute",
        refusedHandshakes.size());
  }
}
