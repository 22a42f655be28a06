package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The routes of {@code sandbox-control}, which offer {@link Sandbox}'s methods to other processes.
 */
final class ControlRoutes {
  private static final String PREFIX = "/sandbox/v1/";
  private static final Pattern LOOPBACK =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?", Pattern.CASE_INSENSITIVE);

  private record Route(String method, Set<String> members, Function<Parameters, Row> handler) {}

  private final Sandbox sandbox;

  private final Map<String, Route> routes = new TreeMap<>();

  ControlRoutes(Sandbox sandbox, Engine engine) {
    this.sandbox = sandbox;

    routes.put("state", new Route("GET", Set.of(), sent -> engine.withBook(ControlViews::state)));
    routes.put(
        "contracts", new Route("POST", Set.of("coin", "price", "tick", "lot"), this::addContract));
    post(
        "price",
        sent -> sandbox.setPrice(sent.text("symbol"), sent.decimal("price")),
        "symbol",
        "price");
    post("path", this::followPath, "symbol", "prices", "stepMillis");
    post("walk", this::followWalk, "symbol", "seed", "maxMove", "stepMillis");
    post("advance", sent -> sandbox.advance(Duration.ofMillis(sent.whole("millis"))), "millis");
    post(
        "depth",
        sent ->
            sandbox.setDepth(sent.text("symbol"), small(sent, "levels"), sent.decimal("quantity")),
        "symbol",
        "levels",
        "quantity");
    post("book", this::setBook, "symbol", "bids", "asks");
    post("trade", this::printTrade, "symbol", "price", "quantity", "takerSide", "ageMillis");
    post(
        "mark",
        sent ->
            sandbox.setMarkPrice(sent.text("symbol"), sent.decimal("mark"), sent.decimal("index")),
        "symbol",
        "mark",
        "index");
    post(
        "funding/announcement",
        sent -> sandbox.announceFunding(sent.text("symbol"), sent.decimal("rate")),
        "symbol",
        "rate");
    post("funding", this::funding, "symbol", "rate", "recurring");
    post(
        "balance",
        sent -> sandbox.setBalance(sent.text("asset"), sent.decimal("amount")),
        "asset",
        "amount");
    post("status", this::setStatus, "symbol", "status");
    post("fill", this::fill, "orderId", "quantity");
    post(
        "faults",
        sent -> sandbox.inject(sent.text("operation"), fault(sent)),
        "operation",
        "fault",
        "millis",
        "status",
        "body");
    routes.put(
        "streams", new Route("GET", Set.of(), sent -> ControlViews.streams(sandbox.streams())));
    post("streams/disruptions", this::disruptStreams, "disruption");
    post(
        "streams/faults",
        sent -> sandbox.streams().inject(frameKind(sent), streamFault(sent)),
        "kind",
        "fault");
  }

  static boolean covers(Request request) {
    return request.path().startsWith(PREFIX);
  }

  Reply answer(Request request) {
    if (isFromWebPage(request)) {
      return failure(
          403,
          "The control routes take no request from a web page, and only the host 127.0.0.1 or localhost");
    }
    Route route = routes.get(request.path().substring(PREFIX.length()));
    if (route == null) {
      return failure(404, "The routes under " + PREFIX + " are " + routes.keySet());
    }
    if (!route.method().equals(request.method())) {
      return failure(405, "This route takes " + route.method()).withHeader("Allow", route.method());
    }
    if (route.method().equals("POST") && !request.hasJson()) {
      return failure(415, "The body must be sent as application/json");
    }
    try {
      return Reply.json(200, Row.toJson(route.handler().apply(read(request, route))).toString());
    } catch (Refusal | IllegalArgumentException e) {
      return failure(400, String.valueOf(e.getMessage()));
    } catch (IllegalStateException e) {
      return failure(409, String.valueOf(e.getMessage()));
    }
  }

  /**
   * A browser marks what a page sends. A page whose own name has been pointed at loopback may go
   * unmarked, but still gives that name as the host.
   */
  private static boolean isFromWebPage(Request request) {
    return request.headers().containsKey("origin")
        || !Set.of("", "none").contains(request.header("Sec-Fetch-Site"))
        || !LOOPBACK.matcher(request.header("Host")).matches();
  }

  /** A misspelt member would otherwise be ignored, and a test would pass for the wrong reason. */
  private static Parameters read(Request request, Route route) {
    Parameters sent = Parameters.of(request);
    sent.requireReadable();
    for (String name : sent.asMap().keySet()) {
      if (!route.members().contains(name)) {
        throw new IllegalArgumentException(
            "'" + name + "' is not one of " + new TreeSet<>(route.members()));
      }
    }
    return sent;
  }

  private void post(String path, Consumer<Parameters> action, String... members) {
    routes.put(
        path,
        new Route(
            "POST",
            Set.of(members),
            sent -> {
              action.accept(sent);
              return new Row().put("time", sandbox.clock().millis());
            }));
  }

  private Row addContract(Parameters sent) {
    return new Row()
        .put(
            "symbol",
            sandbox.addContract(
                sent.text("coin"),
                sent.decimal("price"),
                sent.decimal("tick"),
                sent.decimal("lot")));
  }

  private void followPath(Parameters sent) {
    follow(sent, PricePath.of(sent.decimals("prices")));
  }

  private void followWalk(Parameters sent) {
    follow(sent, PricePath.randomWalk(sent.whole("seed"), sent.decimal("maxMove")));
  }

  private void follow(Parameters sent, PricePath path) {
    sandbox.follow(
        sent.text("symbol"),
        sent.has("stepMillis") ? path.every(Duration.ofMillis(sent.whole("stepMillis"))) : path);
  }

  private void setBook(Parameters sent) {
    sandbox.setBook(sent.text("symbol"), levels(sent, "bids"), levels(sent, "asks"));
  }

  private static Map<BigDecimal, BigDecimal> levels(Parameters sent, String side) {
    Map<BigDecimal, BigDecimal> sizes = new TreeMap<>();
    for (Parameters level : sent.objects(side)) {
      if (sizes.put(level.decimal("price"), level.decimal("quantity")) != null) {
        throw new IllegalArgumentException(
            side + " have the price " + level.text("price") + " twice");
      }
    }
    return sizes;
  }

  private void printTrade(Parameters sent) {
    sandbox.printTrade(
        sent.text("symbol"),
        sent.decimal("price"),
        sent.decimal("quantity"),
        sent.oneOf("takerSide", Problem.MALFORMED, "BUY", "SELL").equals("BUY"),
        Duration.ofMillis(sent.positiveOr("ageMillis", 0)));
  }

  private void funding(Parameters sent) {
    if (sent.flag("recurring")) {
      sandbox.scheduleFunding(sent.text("symbol"), sent.decimal("rate"));
    } else {
      sandbox.settleFunding(sent.text("symbol"), sent.decimal("rate"));
    }
  }

  private void setStatus(Parameters sent) {
    switch (sent.oneOf("status", Problem.MALFORMED, "TRADING", "HALTED", "DELISTED", "CLOSED")) {
      case "CLOSED" -> sandbox.closeMarket(sent.text("symbol"));
      case "HALTED" -> sandbox.halt(sent.text("symbol"));
      case "DELISTED" -> sandbox.delist(sent.text("symbol"));
      default -> sandbox.resume(sent.text("symbol"));
    }
  }

  private void fill(Parameters sent) {
    if (sent.has("quantity")) {
      sandbox.fill(sent.text("orderId"), sent.decimal("quantity"));
    } else {
      sandbox.fill(sent.text("orderId"));
    }
  }

  private static Fault fault(Parameters sent) {
    return switch (sent.text("fault")) {
      case "dropBefore" -> Fault.dropBefore();
      case "dropAfter" -> Fault.dropAfter();
      case "stallBefore" -> Fault.stallBefore();
      case "stallAfter" -> Fault.stallAfter();
      case "serverErrorBefore" -> Fault.serverErrorBefore();
      case "serverErrorAfter" -> Fault.serverErrorAfter();
      case "timeoutCodeBefore" -> Fault.timeoutCodeBefore();
      case "timeoutCodeAfter" -> Fault.timeoutCodeAfter();
      case "cutOffAfter" -> Fault.cutOffAfter();
      case "emptyAfter" -> Fault.emptyAfter();
      case "htmlAfter" -> Fault.htmlAfter();
      case "banned" -> Fault.banned();

      case "acceptLate" -> Fault.acceptLate(Duration.ofMillis(small(sent, "millis")));
      case "rateLimited" -> Fault.rateLimited(Duration.ofMillis(small(sent, "millis")));
      case "refuse" ->
          Fault.refuse(small(sent, "status"), Duration.ofMillis(small(sent, "millis")));
      case "reply" -> Fault.reply(small(sent, "status"), sent.text("body", ""));
      default ->
          throw new IllegalArgumentException("There is no fault '" + sent.text("fault") + "'");
    };
  }

  private void disruptStreams(Parameters sent) {
    SandboxStreams streams = sandbox.streams();
    switch (sent.text("disruption")) {
      case "drop" -> streams.drop();
      case "closeAll" -> streams.closeAll();
      case "stall" -> streams.stall();
      case "losePushes" -> streams.losePushes();
      case "expireListenKeys" -> streams.expireListenKeys();
      default ->
          throw new IllegalArgumentException(
              "There is no disruption '" + sent.text("disruption") + "'");
    }
  }

  private static StreamFrame.Kind frameKind(Parameters sent) {
    String[] kinds = Stream.of(StreamFrame.Kind.values()).map(Enum::name).toArray(String[]::new);
    return StreamFrame.Kind.valueOf(sent.oneOf("kind", Problem.MALFORMED, kinds));
  }

  private static StreamFault streamFault(Parameters sent) {
    return switch (sent.text("fault")) {
      case "skip" -> StreamFault.skip();
      case "repeat" -> StreamFault.repeat();
      case "garble" -> StreamFault.garble();
      case "reorder" -> StreamFault.reorder();
      case "drop" -> StreamFault.drop();
      case "stall" -> StreamFault.stall();
      default ->
          throw new IllegalArgumentException("There is no fault '" + sent.text("fault") + "'");
    };
  }

  private static int small(Parameters sent, String name) {
    if (sent.whole(name) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("'" + name + "' is too large");
    }
    return (int) sent.whole(name);
  }

  private static Reply failure(int status, String message) {
    return Reply.json(status, Row.toJson(new Row().put("message", message)).toString());
  }
}
