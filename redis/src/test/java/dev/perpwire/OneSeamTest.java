package dev.perpwire;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.net.Socket;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Time, threads, randomness and the network come only from the platform. Anything else would run
 * outside the simulation, and break its replays. The test is in this module because it is the last
 * of the three to be built.
 */
class OneSeamTest {
  /** Each matches the start of a member's full name. */
  private static final Pattern AMBIENT =
      Pattern.compile(
          String.join(
              "|",
              "java.lang.System.(nanoTime|currentTimeMillis|identityHashCode)",
              "java.time.\\w+.(now|system|tick)",
              "java.util.(Date|Timer|Calendar)\\b",
              "java.lang.Thread.(?!currentThread|interrupt|isInterrupted)",
              ".*\\.(wait|notify|notifyAll|parallel|parallelStream)\\(",
              "java.util.concurrent.(Executors|\\w*Pool|\\w*Blocking|CountDownLatch|Semaphore|Phaser)",
              "java.util.concurrent.(locks.(LockSupport|Condition)|TimeUnit.(sleep|timed))",
              "java.util.concurrent.\\w*Future\\w*.(get\\(|join|orTimeout|completeOnTimeout|delayedExecutor)",
              "java.util.concurrent.Completable\\w+.\\w+Async\\((?!.*Executor)",
              "java.(util|util.concurrent|security).\\w*Random\\.",
              "java.(lang.Math.random|util.UUID.randomUUID|util.random.RandomGenerator.(of|getDefault))",
              "java.util.IdentityHashMap",
              "java.(net.\\w*Socket|net.http|net.URL.open|nio.channels)",
              "okhttp3.(OkHttpClient|WebSocket|Call\\.)",
              "retrofit2.Call.(execute|enqueue)"));

  private static final ArchRule RULE =
      noClasses()
          .that()
          .resideOutsideOfPackage("dev.perpwire.internal.system..")
          .should()
          .accessTargetWhere(DescribedPredicate.describe("is ambient", OneSeamTest::isAmbient));

  @ParameterizedTest
  @ValueSource(strings = {"generated-client", "customizations", "redis"})
  void nothingGoesRoundThePlatform(String module) {
    RULE.check(new ClassFileImporter().importPath("../" + module + "/target/classes"));
  }

  @Test
  void theRuleSeesEachKindOfOffence() {
    assertThat(
            RULE.evaluate(new ClassFileImporter().importClasses(Offender.class))
                .getFailureReport()
                .getDetails())
        .hasSize(8);
  }

  private static boolean isAmbient(JavaAccess<?> access) {
    // It joins only a future that has ended.
    return !access.getOrigin().getFullName().contains("Futures.resultOf(")
        && AMBIENT.matcher(access.getTarget().getFullName()).lookingAt();
  }

  static final class Offender {
    List<Object> offend(CompletableFuture<String> future) {
      LongSupplier byReference = System::nanoTime;
      return List.of(
          byReference,
          Instant.now(),
          new Thread(() -> {}),
          future.join(),
          future.thenRunAsync(() -> {}),
          ThreadLocalRandom.current(),
          new Socket(),
          new OkHttpClient());
    }
  }
}
