package dev.perpwire.simulation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.virtual.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Faults of the first two kinds: single requests that go wrong, and spells of one answer. */
final class RequestFaults {
  private record Spell(Outage outage, Fault answer, long until) {}

  private final World world;
  private final Scenario scenario;
  private final Dice dice;
  private final int percent;
  private final List<Supplier<Fault>> mishaps = new ArrayList<>();
  private final List<Spell> spells = new ArrayList<>();
  private final List<String> symbols;
  private @Nullable Supplier<Fault> lastingAnswer;
  private int pagesServed;

  RequestFaults(World world, List<String> symbols) {
    this.world = world;
    this.symbols = symbols;
    scenario = world.scenario;
    dice = world.dice("requests");
    percent = dice.pick(List.of(3, 10, 30));
    if (scenario.has(Trouble.LOST_REQUESTS)) {
      mishaps.add(() ->
          dice.pick(
              List.of(
                  Fault.dropBefore(),
                  Fault.stallBefore(),
                  Fault.serverErrorBefore(),
                  Fault.timeoutCodeBefore())));
    }
    if (scenario.has(Trouble.LOST_REPLIES)) {
      mishaps.add(() ->
          dice.pick(
              List.of(
                  Fault.dropAfter(),
                  Fault.stallAfter(),
                  Fault.serverErrorAfter(),
                  Fault.timeoutCodeAfter(),
                  Fault.cutOffAfter(),
                  Fault.emptyAfter(),
                  Fault.htmlAfter())));
    }
    if (scenario.has(Trouble.LATE_REQUESTS)) {
      mishaps.add(
          () -> Fault.acceptLate(dice.percent(50) ? dice.seconds(0, 4) : dice.seconds(4, 40)));
    }
    for (Trouble trouble : scenario.troubles()) {
      if (trouble.kind == Trouble.Kind.SPELLS && trouble != Trouble.LASTING_OUTAGE) {
        Faults.sometimes(world, dice, () -> beginSpell(trouble));
      }
    }
    if (scenario.has(Trouble.LASTING_OUTAGE)) {
      world.time.after(dice.seconds(20, 120), this::beginLastingOutage);
    }
  }

  Optional<Fault> faultFor(ReceivedRequest request) {
    if (lastingAnswer != null && world.outage.filter(it -> it.covers(request)).isPresent()) {
      return Optional.of(lastingAnswer.get());
    }
    if (Arrival.placedId(request).filter(id -> id.startsWith(OrderMaker.TO_BE_LOST)).isPresent()) {
      return Optional.of(Fault.dropBefore());
    }
    if (!Faults.areComing(world)) {
      return Optional.empty();
    }
    Optional<Fault> fault =
        spellOn(request)
            .or(() ->
                dice.percent(percent)
                    ? dice.pickAny(mishaps).map(Supplier::get)
                    : Optional.empty());
    fault.ifPresent(
        it -> world.disturb(it + " strikes " + request.operationId(), scenario.timeout()));
    return fault;
  }

  Network.Connection connect() {
    if (!strikes(Trouble.BROKEN_CONNECTIONS)) {
      return Network.Connection.GOOD;
    }
    Network.Connection broken =
        dice.pick(
            List.of(
                Network.Connection.REFUSED, Network.Connection.STALE, Network.Connection.RESET));
    world.disturb("a connection is " + broken, Duration.ZERO);
    return broken;
  }

  /** What one message takes beyond the usual. */
  Duration delay() {
    if (!strikes(Trouble.SLOW_NETWORK)) {
      return Duration.ZERO;
    }
    Duration delay = dice.percent(80) ? dice.seconds(0, 2) : dice.seconds(2, 18);
    world.disturb("a message takes " + delay.toMillis() + " ms longer", delay);
    return delay;
  }

  private boolean strikes(Trouble trouble) {
    return scenario.has(trouble) && Faults.areComing(world) && dice.percent(percent);
  }

  /** A spell ends with the first request that it strikes after its time. */
  private Optional<Fault> spellOn(ReceivedRequest request) {
    Optional<Spell> spell = spells.stream().filter(it -> it.outage().covers(request)).findFirst();
    spell.filter(it -> it.until() <= world.now()).ifPresent(spells::remove);
    return spell.map(Spell::answer);
  }

  private void beginSpell(Trouble trouble) {
    Duration length = dice.percent(30) ? Duration.ZERO : dice.seconds(1, 45);
    Outage outage = trouble == Trouble.BANS || dice.percent(40) ? Outage.EVERYTHING : onePart();
    Spell spell = new Spell(outage, answer(trouble), world.now() + length.toNanos());
    world.story.tell(
        "fault",
        "for %d ms, and at least once, %s gets %s"
            .formatted(length.toMillis(), outage, spell.answer()));
    spells.add(spell);
  }

  private void beginLastingOutage() {
    Outage outage = onePart();
    Contract contract = outage.contract();
    if (dice.percent(20)) {
      Part list = scenario.isEdgex() ? Part.OPEN_ORDERS : Part.POSITIONS;
      outage = new Outage(list, null, Outage.Manner.ANSWERS_SHORT);
      lastingAnswer =
          scenario.isEdgex() ? this::nextOfEndlessPages : () -> without(world.sandbox.symbol());
    } else if (dice.percent(15)) {
      outage = new Outage(Part.FILLS, null, Outage.Manner.LATER_PAGES_FAIL);
      lastingAnswer = Fault::serverErrorBefore;
    } else if (scenario.isEdgex() && dice.percent(25)) {
      Contract stock = contract != null ? contract : world.ledger.markets().get(0).contract();
      outage = new Outage(null, stock, Outage.Manner.CLOSED_STOCK);
      world.sandbox.closeMarket(stock.name());
    } else if (contract == null || dice.percent(50)) {
      Fault answer =
          dice.percent(50)
              ? Fault.stallBefore()
              : dice.pick(List.of(Fault.serverErrorBefore(), page(502)));
      lastingAnswer = () -> answer;
    } else {
      outage = outage.in(Outage.Manner.HALTED);
      world.sandbox.halt(contract.name());
    }
    world.outage = Optional.of(outage);
    world.story.tell(
        "fault",
        "until healed, %s: %s %s"
            .formatted(outage, outage.manner(), lastingAnswer == null ? "" : lastingAnswer.get()));
  }

  private Outage onePart() {
    List<Market> traded =
        world.ledger.markets().stream()
            .filter(it -> symbols.contains(it.contract().name()))
            .toList();
    return dice.percent(25)
        ? new Outage(null, dice.pick(traded).contract(), Outage.Manner.FAILS)
        : new Outage(dice.pick(List.of(Part.values())), null, Outage.Manner.FAILS);
  }

  private Fault nextOfEndlessPages() {
    return Fault.reply(
        200,
        "{\"code\":\"SUCCESS\",\"data\":{\"dataList\":[],\"nextPageOffsetData\":\"%d\"}}"
            .formatted(++pagesServed));
  }

  /** As the brokers' server does while it cannot read a contract's price. */
  private static Fault without(String symbol) {
    return Fault.rewrite(body -> {
      JsonElement reply = JsonParser.parseString(body);
      if (reply instanceof JsonArray rows) {
        rows.asList()
            .removeIf(
                row -> row.getAsJsonObject().asMap().containsValue(new JsonPrimitive(symbol)));
      }
      return reply.toString();
    });
  }

  private Fault answer(Trouble trouble) {
    return switch (trouble) {
      case SILENCE -> Fault.stallBefore();
      case REFUSED_KEY ->
          Fault.reply(
              401,
              scenario.isEdgex()
                  ? "{\"code\":\"INVALID_SIGNATURE\"}"
                  : "{\"code\":-2015,\"msg\":\"key\"}");
      case SERVER_ERRORS ->
          dice.pick(List.of(Fault.serverErrorBefore(), Fault.timeoutCodeBefore()));
      case GATEWAY_PAGES ->
          page(dice.pick(List.of(200, 302, 400, 401, 403, 404, 405, 451, 502, 503)));
      case BANS ->
          Fault.refuse(dice.pick(List.of(418, 429)), Duration.ofSeconds(dice.between(1, 40)));
      default -> throw new IllegalArgumentException(trouble + " is no spell");
    };
  }

  private static Fault page(int status) {
    return Fault.reply(status, "<html><body>A gateway's page</body></html>");
  }
}
