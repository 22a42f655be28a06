package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Exchange;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's stop-loss and take-profit on a long position, in a market that reaches one. */
class ExitRecipeTest {
  static Stream<Arguments> exits() throws IOException {
    return Snippet.all().stream()
        .filter(Snippet::needsPosition)
        .flatMap(recipe -> Stream.of(62_900, 68_100).map(price -> Arguments.of(recipe, price)));
  }

  @ParameterizedTest
  @MethodSource("exits")
  void closesThePositionThereAndLeavesNoOrder(Snippet recipe, int price, @TempDir Path folder)
      throws Exception {
    recipe.compile(folder);
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.valueOf(recipe.venue().name()));
        Exchange exchange = recipe.connect(sandbox)) {
      String symbol = sandbox.symbol();
      exchange
          .orders()
          .place(
              OrderRequest.market(symbol, Side.BUY, BigDecimal.ONE)
                  .leverage(BigDecimal.TEN)
                  .build());

      FutureTask<Boolean> run =
          new FutureTask<>(() -> {
            recipe.run(folder, sandbox, exchange);
            return true;
          });
      new Thread(run).start();
      while (!run.isDone() && !isWatching(sandbox)) {
        Thread.sleep(10);
      }
      sandbox.setPrice(symbol, BigDecimal.valueOf(price));
      run.get(1, TimeUnit.MINUTES);

      assertThat(exchange.account().positions()).isEmpty();
      assertThat(exchange.orders().open()).isEmpty();
      assertThat(sandbox.fills()).hasSize(2);
      assertThat(sandbox.fills().get(1).price().intValue()).isBetween(price - 1, price);
    }
  }

  /** A recipe opens its feed last. DOEX's feed of prices polls the trades. */
  private static boolean isWatching(Sandbox sandbox) {
    return sandbox.requests().stream()
        .anyMatch(request -> request.operationId().matches("openStream|listTrades"));
  }
}
