package dev.perpwire.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.testing.Sandboxes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a fresh JVM loads on its way to a first order. */
class ClassLoadingTest {
  private static final String BOUNCY_CASTLE = "org.bouncycastle.";
  private static final String CURVES = "dev.perpwire.internal.crypto.";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "DOEX"})
  void anHmacUserLoadsNoCurveCode(Venue venue) throws Exception {
    assertThat(loadedToPlaceAnOrder(venue))
        .anyMatch(line -> line.startsWith("dev.perpwire.internal.HmacSha256 "))
        .filteredOn(line -> line.startsWith(BOUNCY_CASTLE) || line.startsWith(CURVES))
        .isEmpty();
  }

  @Test
  void anEdgexV2UserLoadsItsOwnCurveAndNotStarks() throws Exception {
    assertThat(loadedToPlaceAnOrder(Venue.EDGEX_V2))
        .anyMatch(line -> line.startsWith(BOUNCY_CASTLE))
        .anyMatch(line -> line.startsWith(CURVES + "Secp256k1 "))
        .filteredOn(
            line -> line.startsWith(CURVES + "Stark") || line.startsWith(CURVES + "Pedersen"))
        .isEmpty();
  }

  private List<String> loadedToPlaceAnOrder(Venue venue) throws IOException, InterruptedException {
    Path log = folder.resolve("classes.txt");
    try (Sandbox sandbox = Sandboxes.roomy(venue).start()) {
      ProcessBuilder command =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-Xlog:class+load:stdout:none",
              "-cp",
              System.getProperty("java.class.path"),
              Bot.class.getName(),
              venue.name(),
              sandbox.baseUrl(),
              sandbox.symbol());
      command.environment().putAll(sandbox.environment());
      Process bot =
          command
              .redirectOutput(log.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        assertThat(bot.waitFor(2, TimeUnit.MINUTES)).as("the bot has exited").isTrue();
      } finally {
        bot.destroyForcibly();
      }
      assertThat(sandbox.orders()).hasSize(1);
    }
    return Files.readAllLines(log);
  }

  static final class Bot {
    public static void main(String[] args) {
      Venue venue = Venue.valueOf(args[0]);
      Credentials keys = Credentials.fromEnv(venue);
      try (Exchange exchange = Exchange.builder(venue).baseUrl(args[1]).credentials(keys).build()) {
        OrderRequest.Builder bid =
            OrderRequest.limit(args[2], Side.BUY, BigDecimal.ONE, new BigDecimal("100"));
        exchange.orders().place(bid.leverage(BigDecimal.TEN).build());
      }
    }
  }
}
