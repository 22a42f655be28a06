package dev.perpwire.drift;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A sandbox, and the command aimed at it. */
final class Trial implements AutoCloseable {
  record Run(int status, String output) {
    /** The operation's lines of the report, with runs of spaces shortened. */
    String of(String operation) {
      for (String entry : output.split("\n(?! )", -1)) {
        if (entry.lines().findFirst().orElse("").endsWith(" " + operation)) {
          return entry.replaceAll("\\s+", " ");
        }
      }
      throw new AssertionError(operation + " is not in\n" + output);
    }
  }

  final Venue venue;
  final Sandbox sandbox;

  Trial(Venue venue) {
    this.venue = venue;
    sandbox =
        Sandbox.builder(SandboxVenue.valueOf(venue.name()))
            .requestLimit(1_000_000, Duration.ofSeconds(1))
            .orderLimit(1_000_000, Duration.ofSeconds(1))
            .start();
  }

  /** Leaves one order open and one filled. */
  Trial withOrders() {
    try (Exchange exchange =
        Exchange.builder(venue)
            .baseUrl(sandbox.baseUrl())
            .credentials(Credentials.fromEnv(venue, sandbox.environment()))
            .rateBudget(RateBudget.unlimited())
            .build()) {
      sandbox.fill(exchange.orders().place(order(exchange)).id());
      exchange.orders().place(order(exchange));
    }
    return this;
  }

  OrderRequest order(Exchange exchange) {
    Instrument instrument = exchange.market().instrument(sandbox.symbol());
    BigDecimal quantity = instrument.stepSize().multiply(BigDecimal.TEN);
    OrderRequest.Builder order =
        OrderRequest.limit(sandbox.symbol(), Side.BUY, quantity, new BigDecimal("64000"));
    return (venue == Venue.BHEX ? order.leverage(BigDecimal.TEN) : order).build();
  }

  /** Applies each fault to every call of its operation, retries included. */
  Trial with(Map<String, Fault> faults) {
    sandbox.faults(request -> Optional.ofNullable(faults.get(request.operationId())));
    return this;
  }

  /** Edits the reply's first object, beneath any envelope and list. */
  static Fault edit(Consumer<JsonObject> change) {
    return Fault.rewrite(body -> {
      JsonElement reply = JsonParser.parseString(body);
      change.accept(
          Json.at(reply, "data")
              .findFirst()
              .or(() -> Json.at(reply).findFirst())
              .orElseThrow()
              .getAsJsonObject());
      return reply.toString();
    });
  }

  Run check() {
    return check(sandbox.environment());
  }

  Run check(Map<String, String> environment, String... options) {
    List<String> arguments = new ArrayList<>(List.of(Document.nameOf(venue), sandbox.baseUrl()));
    arguments.addAll(List.of(options));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(output, true, UTF_8);
    return new Run(Main.run(arguments, environment, both, both), output.toString(UTF_8));
  }

  @Override
  public void close() {
    sandbox.close();
  }
}
