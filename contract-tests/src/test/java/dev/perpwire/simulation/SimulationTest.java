package dev.perpwire.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first seeds, and the command that runs them. {@code .ci/run} goes on from there. */
class SimulationTest {
  private final List<String> out = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES) // A slow core runs one seed a second.
  void theClientKeepsTheRules() {
    int status = simulate("0 200");

    assertThat(out).filteredOn(line -> line.contains(" FAILED ")).isEmpty();
    assertThat(out.subList(0, 200))
        .allMatch(line -> line.matches("[0-9]+ \\w+ passed [0-9a-f]{16}"));
    assertThat(out).hasSize(201).endsWith("200 passed, 0 failed");
    assertThat(status).isZero();
  }

  @Test
  void aSeedReplaysInAnotherJvmOnAnotherKindOfMachine() throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:ActiveProcessorCount=1",
                "-Duser.timezone=Asia/Kolkata",
                "-Duser.language=tr",
                "-cp",
                System.getProperty("java.class.path"),
                Simulate.class.getName(),
                "200",
                "15")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();

    simulate("200 15");

    assertThat(other.inputReader(UTF_8).lines()).containsExactlyElementsOf(out);
    assertThat(other.waitFor()).isZero();
    assertThat(out.subList(0, 15)).map(line -> line.split(" ", -1)[3]).doesNotHaveDuplicates();
  }

  @Test
  void aTraceTellsTheSameRun() {
    simulate("7 1");
    List<String> plain = List.copyOf(out);
    out.clear();

    simulate("7 1 --trace");

    assertThat(out).endsWith(plain.toArray(String[]::new));
    assertThat(out)
        .map(line -> line.strip().split(" +", -1)[1])
        .contains("seed", "stage", "bot", "venue");
  }

  @Test
  void seedsWithoutAWantedTroubleArePassedOver() {
    simulate("0 2 --with=BANS --with=HALTS");

    assertThat(out).hasSize(3);
    assertThat(out.subList(0, 2))
        .map(line -> Scenario.of(Long.parseLong(line.split(" ", -1)[0])))
        .allMatch(it -> it.has(Trouble.BANS) && it.has(Trouble.HALTS));
  }

  @Test
  void aLongRunFailsIfItMissesARareState() {
    Simulate empty = new Simulate(out::add);

    assertThat(empty.sumUp(/* isLong= */ true, notes::add)).isFalse();
    assertThat(notes).hasSize(RareState.values().length).allMatch(note -> note.contains("FAILED"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1", "1 0", "-1 1", "one 1", "1 1 1", "1 1 --verbose", "1 1 --with=RAIN"})
  void badArgumentsGetTheUsage(String arguments) {
    assertThat(simulate(arguments)).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(notes).singleElement().asString().startsWith("Usage: simulate FIRST_SEED COUNT");
  }

  private int simulate(String arguments) {
    return Simulate.run(List.of(arguments.split(" ")), out::add, notes::add);
  }
}
