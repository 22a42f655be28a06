package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Several JVMs against one sandbox. The profile ci runs it. */
@EnabledIfSystemProperty(named = ProcessesTest.COUNT, matches = "\\d+")
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ExtendWith(NeedsRedis.class)
class ProcessesTest {
  static final String COUNT = "perpwire.campaign.processes";

  private static final Duration WINDOW = Duration.ofSeconds(3);
  private static final int WEIGHT = 200;
  private static final int WEIGHT_FOR_READS = 160;
  private static final int ORDERS = 40;
  private static final String READ = "getOrder";
  private static final String PLACE = "placeOrderV2";
  private static final String CANCEL = "cancelOrder";

  private record Slot(long window, String operation) {}

  @AutoClose private final TestRedis redis = new TestRedis();

  @AutoClose
  private final Sandbox sandbox =
      Sandbox.builder(SandboxVenue.ACE)
          .requestLimit(WEIGHT, WINDOW)
          .orderLimit(ORDERS, WINDOW)
          .start();

  private final Map<Slot, Integer> arrivals = new ConcurrentHashMap<>();
  private final List<Process> bots = new ArrayList<>();
  @TempDir private Path folder;

  @BeforeEach
  void startBots() throws IOException {
    sandbox.faults(request -> {
      arrivals.merge(new Slot(window(), request.operationId()), 1, Integer::sum);
      return Optional.empty();
    });
    for (int i = 0; i < Integer.getInteger(COUNT); i++) {
      ProcessBuilder command =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Bot.class.getName(),
                  redis.url(),
                  sandbox.baseUrl())
              .redirectError(log(i).toFile());
      command.environment().putAll(sandbox.environment());
      bots.add(command.start());
    }
    awaitReady();
  }

  @AfterEach
  void stopBots() {
    bots.forEach(Process::destroyForcibly);
  }

  @Test
  void theBudgetIsUsedAndNeverPassed() throws Exception {
    run("read");
    assertThat(use(3, READ, WEIGHT_FOR_READS)).isBetween(90L, 100L);
    run("quote");
    assertThat(use(3, PLACE, ORDERS)).isBetween(90L, 100L);

    finish();
  }

  @Test
  void noCallHangsWhenRedisIsKilledAndRestarted() throws Exception {
    run("read quote");
    for (int round = 0; round < 3; round++) {
      awaitPhase(0.2 + 0.2 * round);
      redis.kill();
      if (round == 0) {
        assertThat(use(2, CANCEL, ORDERS)).as("quotes without Redis").isBetween(1L, 50L);
        awaitPhase(0.5);
      }
      redis.start();
      awaitPhase(0.1);
    }
    run("read");
    assertThat(use(2, READ, WEIGHT_FOR_READS)).isBetween(90L, 100L);

    finish();
    for (int i = 0; i < bots.size(); i++) {
      assertThat(log(i)).content().contains("cannot be used", "lost its counts", "has resumed");
    }
  }

  /** How much of what is allowed reached the venue in the next whole windows, in percent. */
  private long use(int windows, String operation, int allowed) {
    long first = window() + 1;
    Waits.until(() -> window() >= first + windows);
    long count =
        LongStream.range(first, first + windows)
            .map(window -> arrivals.getOrDefault(new Slot(window, operation), 0))
            .sum();
    System.out.printf("%s: %d of %d%n", operation, count, windows * allowed);
    return 100 * count / (windows * (long) allowed);
  }

  /** Every call has returned without a failure, and none met a 429 that a retry could hide. */
  private void finish() throws Exception {
    for (Process bot : bots) {
      bot.getOutputStream().close();
    }
    for (int i = 0; i < bots.size(); i++) {
      assertThat(bots.get(i).waitFor()).as(Files.readString(log(i))).isZero();
    }
    for (long window : arrivals.keySet().stream().map(Slot::window).distinct().toList()) {
      assertThat(count(window, Set.of(PLACE))).isLessThanOrEqualTo(ORDERS);
      assertThat(count(window, Set.of(READ, PLACE, CANCEL))).isLessThanOrEqualTo(WEIGHT);
    }
  }

  private int count(long window, Set<String> operations) {
    return operations.stream().mapToInt(it -> arrivals.getOrDefault(new Slot(window, it), 0)).sum();
  }

  /** It begins in mid-window, as a JVM that has just started measures the venue's time coarsely. */
  private void run(String loads) throws IOException {
    awaitPhase(0.4);
    for (Process bot : bots) {
      bot.getOutputStream().write((loads + "\n").getBytes(UTF_8));
      bot.getOutputStream().flush();
    }
    awaitReady();
  }

  private void awaitReady() throws IOException {
    for (int i = 0; i < bots.size(); i++) {
      String line = bots.get(i).inputReader(UTF_8).readLine();
      assertThat(line).as(Files.readString(log(i))).isEqualTo("ready");
    }
  }

  /** Waits until a window is next that far gone. */
  private void awaitPhase(double part) {
    long now = sandbox.clock().millis();
    long length = WINDOW.toMillis();
    long due = now + Math.floorMod((long) (part * length) - now, length);
    Waits.until(() -> sandbox.clock().millis() >= due);
  }

  private long window() {
    return sandbox.clock().millis() / WINDOW.toMillis();
  }

  private Path log(int bot) {
    return folder.resolve(bot + ".log");
  }
}
