package dev.perpwire.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.virtual.Network;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import okhttp3.Connection;
import org.jspecify.annotations.Nullable;

/** One process's way to the venue. It lets the faults strike, and reports all that passes. */
final class FaultyNetwork implements Network {
  private final World world;
  private final Client client;
  private final RequestFaults requests;
  private final StreamFaults streams;
  private final Dice dice;
  private final int usualMillis;
  private final IdentityHashMap<Request, Long> sentAt = new IdentityHashMap<>();
  private @Nullable ReceivedRequest received;
  private boolean struck;

  FaultyNetwork(World world, Client client, RequestFaults requests, StreamFaults streams) {
    this.world = world;
    this.client = client;
    this.requests = requests;
    this.streams = streams;
    dice = world.dice("latency" + client.number);
    usualMillis = dice.pick(List.of(2, 20, 120));
  }

  @Override
  public Connection connect() {
    return requests.connect();
  }

  @Override
  public Duration latency() {
    return dice.millis(usualMillis / 2, usualMillis).plus(requests.delay());
  }

  @Override
  public Duration frameLatency() {
    return dice.millis(usualMillis / 2, usualMillis).plus(streams.delay());
  }

  @Override
  public void sent(Request request) {
    sentAt.put(request, world.now());
    world.rules.forEach(rule -> rule.onSent(client, request));
  }

  @Override
  public Reply answer(Request request) {
    world.sandbox.faults(this::faultFor);
    Reply reply = world.venue.answer(request);
    Arrival arrival =
        new Arrival(
            requireNonNull(received),
            reply,
            struck,
            requireNonNullElse(sentAt.get(request), world.now()));
    received = null;
    world.story.record(request.toString());
    world.story.record(reply.delivery() + " " + reply.status());
    world.story.record(reply.body());
    world.story.show("request", () -> Words.of(arrival));
    world.reach(RareState.TIMESTAMP_REFUSED, arrival.isRefusedForItsTimestamp());
    world.rules.forEach(rule -> rule.onArrival(arrival));
    return reply;
  }

  @Override
  public void received(Request request, Reply reply) {
    String seconds = reply.headers().get("Retry-After");
    if (seconds != null && (reply.status() == 418 || reply.status() == 429)) {
      Duration pause = Duration.ofSeconds(Long.parseLong(seconds));
      world.disturb("the client is told to stay away for " + seconds + " s", pause);
      client.pausedUntil = Math.max(client.pausedUntil, world.now() + pause.toNanos());
      world.reach(RareState.BAN_MET, reply.status() == 418);
      // edgeX V2 counts public reads apart, so a 429 for one holds up nothing else.
      if (reply.status() == 418
          || world.scenario.venue() != Venue.EDGEX_V2
          || !request.path().contains("/public/")) {
        world.rules.forEach(rule -> rule.onToldToPause(client, pause));
      }
    }
  }

  @Override
  public void repeatRefused(boolean isWrite) {
    world.reach(RareState.REPEAT_OF_A_WRITE_REFUSED, isWrite);
  }

  @Override
  public void delivered(boolean toVenue, String text) {
    world.story.record(text);
    if (toVenue && !text.contains("ping") && !text.contains("pong")) {
      world.story.show("socket", () -> text);
    }
  }

  private Optional<Fault> faultFor(ReceivedRequest request) {
    Optional<Fault> fault = requests.faultFor(request);
    received = request;
    struck = fault.isPresent();
    return fault
        .or(() -> world.names.rewriting(request))
        .or(() -> ShortPages.rewriting(world, request));
  }
}
