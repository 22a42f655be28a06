package dev.perpwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.internal.Failure;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GuardTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itCancelsAllButTheStopWhenARealBotIsKilledAndAgainAfterItsReturn() throws Exception {
    Path file = Files.createFile(folder.resolve("bot.alive"));
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.run("place ace $S buy 10 --yes");
      desk.run("place ace $S sell 10 --price 60000 --stop 60000 --reduce-only --yes");
      Process bot = startBot(file);
      Desk.Running guard = desk.start("guard ace --heartbeat " + file + " --after 2s --yes");
      try {
        for (int life = 1; life <= 2; life++) {
          int lives = life;
          Desk.await(() -> count(guard, "armed ") == lives);
          desk.run("place ace $S buy 10 --price 60000 --yes");
          FileTime placedAt = Files.getLastModifiedTime(file);
          Desk.await(() -> file.toFile().lastModified() > placedAt.toMillis() + 2_500);
          assertThat(open(desk)).as("while the bot lives").isEqualTo(2);

          bot.destroyForcibly().waitFor();

          Desk.await(() -> count(guard, "No order is left but protective stops") == lives);
          assertThat(open(desk)).isOne();
          bot = startBot(file);
        }
      } finally {
        bot.destroyForcibly();
        assertThat(guard.interrupt().status()).isEqualTo(130);
      }
      assertThat(desk.sandbox.positions()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DOEX", "EDGEX_V2"})
  void itFlattensAndKeepsAtItThroughAnOutage(Venue venue) throws IOException {
    Path file = Files.createFile(folder.resolve("bot.alive"));
    try (Desk desk = new Desk(venue)) {
      desk.run("place $V $S buy $Q --yes");
      Desk.Running guard =
          desk.start("guard $V --heartbeat " + file + " --after 1s --flatten --yes --json");
      guard.awaitOutput("\"armed\"");
      desk.sandbox.faults(_ -> Optional.of(Fault.serverErrorBefore()));
      guard.awaitOutput("\"fired\"");
      int seen = desk.sandbox.requests().size();
      Desk.await(() -> desk.sandbox.requests().size() > seen + 5);

      desk.sandbox.faults(_ -> Optional.empty());

      guard.awaitOutput("Flat: no position");
      assertThat(desk.sandbox.positions()).isEmpty();
      assertThat(guard.interrupt().out().lines()).allMatch(line -> line.startsWith("{\"event\":"));
    }
  }

  @Test
  void itActsWhileNobodyReadsItsOutput() throws IOException {
    Path file = Files.createFile(folder.resolve("bot.alive"));
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.run("place ace $S buy 10 --price 60000 --yes");
      Desk.Running guard =
          desk.whoseOutputBlocksUntil(released)
              .start("guard ace --heartbeat " + file + " --after 1s --yes");

      Desk.await(() -> open(desk) == 0);

      released.complete(true);
      assertThat(guard.interrupt().status()).isEqualTo(130);
    }
  }

  @Test
  void itDoesNotStartWithoutItsFileOrWithKeysThatDoNotWork() throws IOException {
    Path file = folder.resolve("bot.alive");
    try (Desk desk = new Desk(Venue.ACE)) {
      Desk.Result missing = desk.run("guard ace --heartbeat " + file + " --after 5s --yes");
      assertThat(missing.status()).isEqualTo(64);
      assertThat(missing.err()).contains("bot.alive is none");
      assertThat(desk.sandbox.requests()).isEmpty();

      Files.createFile(file);
      desk.environment.put("PERPWIRE_ACE_SECRET", "wrong");
      assertThat(desk.run("guard ace --heartbeat " + file + " --after 5s --yes").status())
          .isEqualTo(3);
    }
  }

  @Test
  void itSaysWhenTheKeysStopWorkingAndWhenTheyWorkAgain() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Output output =
        new Output(out, out, new Desk.Attached(false, false, false, true, 80, 24), Map.of());
    Iterator<Boolean> works = List.of(true, false, true, true).iterator();
    KeyWatch keys =
        new KeyWatch(
            () ->
                works.next()
                    ? CompletableFuture.completedFuture(1)
                    : CompletableFuture.failedFuture(
                        new AuthenticationException(Failure.of("No such key"))),
            new EventLog(output, false),
            Duration.ZERO);

    while (works.hasNext()) {
      keys.proveIfDue();
    }

    assertThat(out.toString(UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("could not act just now. No such key"),
            line -> assertThat(line).endsWith("takes the keys again."));
  }

  private static Process startBot(Path file) throws IOException {
    return new ProcessBuilder(
            "sh", "-c", "while :; do echo alive > \"$0\"; sleep 0.2; done", file.toString())
        .start();
  }

  private static long count(Desk.Running guard, String text) {
    return guard.out.toString(UTF_8).lines().filter(line -> line.contains(text)).count();
  }

  private static long open(Desk desk) {
    return desk.sandbox.orders().stream()
        .filter(it -> it.state() == SandboxOrder.State.OPEN)
        .count();
  }
}
