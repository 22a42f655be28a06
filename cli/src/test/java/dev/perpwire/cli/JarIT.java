package dev.perpwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.PricePath;
import dev.perpwire.sandbox.SandboxOrder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The real jar, as a process. */
@Timeout(180)
class JarIT {
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stopProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void signsAnOrderForItsOwnSandbox() throws Exception {
    Process sandbox = start(Map.of(), "sandbox", "edgex-v2", "--json");
    Map<String, String> variables = new HashMap<>();
    JsonParser.parseString(sandbox.inputReader(UTF_8).readLine())
        .getAsJsonObject()
        .asMap()
        .forEach((name, value) -> variables.put(name, value.getAsString()));
    assertThat(variables.get("PERPWIRE_EDGEX_V2_BASE_URL")).startsWith("http://127.0.0.1:");

    Desk.Result result =
        finish(start(variables, "place", "edgex-v2", "BTC/USDC", "buy", "0.01", "--yes", "--json"));
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.object().get("status").getAsString()).isEqualTo("FILLED");
    assertThat(result.err()).startsWith("Venue").hasLineCount(6);
  }

  @Test
  @Tag("slow")
  void knowsItsVersion() throws Exception {
    assertThat(finish(start(Map.of(), "--version")).out())
        .isEqualTo("perpwire " + System.getProperty("perpwire.version") + "\n");
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void passesTheDoctorAndTheDriftCheckAndGetsOut(Venue venue) throws Exception {
    try (Desk desk = new Desk(venue)) {
      desk.sandbox.follow(desk.symbol, PricePath.randomWalk(1, new BigDecimal("0.0002")));
      for (String line :
          List.of(
              "doctor $V --trade --yes",
              "drift $V --listen 30s",
              "place $V $S buy $Q --leverage 5 --yes",
              "flatten $V --yes")) {
        Desk.Result result = finish(start(desk.environment, desk.arguments(line)));
        assertThat(result.status()).as("%s: %s", line, result).isZero();
      }
      assertThat(desk.sandbox.fills()).hasSize(2);
      assertThat(desk.sandbox.positions()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void asksNobodyOnAPipe() throws Exception {
    try (Desk desk = new Desk(Venue.ACE)) {
      Desk.Result result = finish(start(desk.environment, desk.arguments("flatten ace")));

      assertThat(result)
          .isEqualTo(
              new Desk.Result(64, "", "There is no terminal to ask on. Add --yes to go ahead.\n"));
    }
  }

  @Test
  @Tag("slow")
  void endsQuietlyWhenItsReaderLeaves() throws Exception {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.sandbox.follow(
          desk.symbol,
          PricePath.randomWalk(1, new BigDecimal("0.0002")).every(Duration.ofMillis(100)));
      Process book = start(desk.environment, desk.arguments("book ace $S --watch --json"));
      assertThat(book.inputReader(UTF_8).readLine()).startsWith("{\"event\"");
      book.getInputStream().close();

      assertThat(book.waitFor()).isZero();
      assertThat(book.getErrorStream()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void exitsWithAnUnknownOutcomeOnASignal() throws Exception {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.sandbox.inject("placeOrderV2", Fault.stallAfter());
      Process place =
          start(desk.environment, desk.arguments("place ace $S buy 10 --price 64000 --yes"));
      Desk.await(() -> !desk.sandbox.orders().isEmpty());
      place.toHandle().destroy();

      Desk.Result result = finish(place);
      assertThat(result.err())
          .contains("--client-id " + desk.sandbox.orders().get(0).clientOrderId());
      assertThat(result.status()).isEqualTo(4);
    }
  }

  @Test
  @Tag("slow")
  @DisabledOnOs(OS.WINDOWS)
  void flattenOutlivesItsTerminal() throws Exception {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.run("place ace $S buy 10 --yes");
      desk.sandbox.halt(desk.symbol);
      Process flatten = start(desk.environment, desk.arguments("flatten ace --yes"));
      Desk.await(() ->
          desk.sandbox.requests().stream().anyMatch(it -> it.operationId().startsWith("cancel")));

      assertThat(new ProcessBuilder("sh", "-c", "kill -HUP " + flatten.pid()).start().waitFor())
          .isZero();
      flatten.getInputStream().close();
      flatten.getErrorStream().close();
      int seen = desk.sandbox.requests().size();
      Desk.await(() -> !flatten.isAlive() || desk.sandbox.requests().size() > seen + 10);
      desk.sandbox.resume(desk.symbol);

      assertThat(flatten.waitFor()).isZero();
      assertThat(desk.sandbox.positions()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void removesTheDoctorsOrderOnASignalBeforeItsReply() throws Exception {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.sandbox.inject("placeOrderV2", Fault.stallAfter());
      Process doctor = start(desk.environment, desk.arguments("doctor ace --trade --yes"));
      Desk.await(() -> !desk.sandbox.orders().isEmpty());
      doctor.toHandle().destroy();

      assertThat(finish(doctor).out()).contains("order gone", "interrupted");
      assertThat(desk.sandbox.orders().get(0).state()).isEqualTo(SandboxOrder.State.CANCELED);
    }
  }

  @Test
  @Tag("slow")
  void saysSoIfTheDoctorsOrderStays() throws Exception {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.always("cancelOrder", Fault.serverErrorBefore());
      Desk.Result result =
          finish(start(desk.environment, desk.arguments("doctor ace --trade --yes --wait 5s")));

      assertThat(result.err())
          .contains(
              "MAY STILL BE OPEN", "--client-id " + desk.sandbox.orders().get(0).clientOrderId());
      assertThat(result.status()).isEqualTo(4);
    }
  }

  /** No variable of this machine reaches it, so it cannot find a real account. */
  private Process start(Map<String, String> variables, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", System.getProperty("perpwire.jar")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("PERPWIRE_") || name.endsWith("_OPTIONS"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private static Desk.Result finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Desk.Result(process.waitFor(), out, err);
  }
}
