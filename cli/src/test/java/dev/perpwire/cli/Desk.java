package dev.perpwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Terminal;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** A sandbox, and the command line aimed at it in this process. */
final class Desk implements AutoCloseable {
  private static final Duration DEADLINE = Duration.ofSeconds(60);

  record Result(int status, String out, String err) {
    JsonObject object() {
      return JsonParser.parseString(out).getAsJsonObject();
    }

    List<JsonObject> objects() {
      return JsonParser.parseString(out).getAsJsonArray().asList().stream()
          .map(JsonElement::getAsJsonObject)
          .toList();
    }

    /** The output with runs of spaces shortened. */
    String words() {
      return out.replaceAll(" +", " ");
    }
  }

  record Attached(
      boolean showsOutput,
      boolean showsMessages,
      boolean takesInput,
      boolean hasUnicode,
      int columns,
      int rows)
      implements Terminal {}

  /** A command on a thread of its own. */
  static final class Running {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final CompletableFuture<Integer> status = new CompletableFuture<>();
    Thread thread;

    void awaitOutput(String text) {
      await(() -> out.toString(UTF_8).contains(text) || status.isDone());
      assertThat(out.toString(UTF_8)).as(err.toString(UTF_8)).contains(text);
    }

    Result result() {
      await(status::isDone);
      return new Result(status.join(), out.toString(UTF_8), err.toString(UTF_8));
    }

    Result interrupt() {
      thread.interrupt();
      return result();
    }
  }

  final Sandbox sandbox;
  final String symbol;
  final Map<String, String> environment = new HashMap<>();
  private final Venue venue;
  private Map<String, String> commandsEnvironment = environment;
  private boolean onTerminal;
  private String typed = "";
  private UnaryOperator<OutputStream> pipe = out -> out;

  Desk(Venue venue) {
    this(venue, Sandbox.builder(SandboxVenue.valueOf(venue.name())));
  }

  Desk(Venue venue, Sandbox.Builder server) {
    this.venue = venue;
    sandbox = server.start();
    symbol = sandbox.symbol();
    environment.putAll(sandbox.environment());
    environment.put("PERPWIRE_" + venue + "_BASE_URL", sandbox.baseUrl());
  }

  static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + DEADLINE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("time past the deadline").isNegative();
      LockSupport.parkNanos(5_000_000);
    }
  }

  Desk onTerminal(String typed) {
    onTerminal = true;
    this.typed = typed;
    return this;
  }

  void whoseEnvironmentIs(Map<String, String> variables) {
    commandsEnvironment = variables;
  }

  Desk whoseOutputFails(String message) {
    pipe =
        out ->
            new OutputStream() {
              @Override
              public void write(int b) throws IOException {
                throw new IOException(message);
              }
            };
    return this;
  }

  /** As a terminal does after Ctrl-S. */
  Desk whoseOutputBlocksUntil(CompletableFuture<?> released) {
    pipe =
        _ ->
            new OutputStream() {
              @Override
              public void write(int b) {
                released.join();
              }
            };
    return this;
  }

  void always(String operation, Fault fault) {
    sandbox.faults(
        request -> Optional.of(fault).filter(any -> request.operationId().equals(operation)));
  }

  /** A quantity that the venue takes. */
  String lot() {
    return venue.name().startsWith("EDGEX") ? "0.01" : "10";
  }

  /** Runs a line in which $V is the venue, $S its symbol and $Q a lot. */
  Result run(String line) {
    return start(line).result();
  }

  Running start(String line) {
    Running running = new Running();
    Terminal terminal = new Attached(onTerminal, onTerminal, onTerminal, true, 80, 24);
    Output output = new Output(pipe.apply(running.out), running.err, terminal, environment);
    Perpwire perpwire =
        new Perpwire(commandsEnvironment, new ByteArrayInputStream(typed.getBytes(UTF_8)), output);
    running.thread = new Thread(() -> running.status.complete(perpwire.run(arguments(line))));
    running.thread.setDaemon(true);
    running.thread.start();
    return running;
  }

  String[] arguments(String line) {
    return line.replace("$V", VenueNames.of(venue))
        .replace("$S", symbol)
        .replace("$Q", lot())
        .split(" ", -1);
  }

  @Override
  public void close() {
    sandbox.close();
  }
}
