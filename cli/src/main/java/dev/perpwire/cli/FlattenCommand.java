package dev.perpwire.cli;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Position;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "flatten",
    description = "Cancel every order and close every position: the kill switch.",
    footer = {"  perpwire flatten ace", "  perpwire flatten edgex-v2 --env-file keys.env --yes"})
final class FlattenCommand extends WriteCommand {
  @Option(
      names = "--timeout",
      paramLabel = "SPAN",
      description = "How long to keep trying. Default: 2m.")
  Duration timeout = Duration.ofMinutes(2);

  @Override
  void checkArguments() {
    requireAtMostADay(timeout);
  }

  @Override
  int write(Destination destination, Exchange exchange, Output output) throws InterruptedException {
    Preview preview = new Preview(destination, exchange, output);
    if (!consent.yes) {
      CompletableFuture<List<Position>> positions = exchange.account().positionsAsync();
      preview.orders(exchange.orders().open().toListAsync());
      preview.positions(positions);
    }
    if (!consent.ask("Cancel every order and close every position at market?", perpwire)) {
      return Exit.DECLINED;
    }
    FlattenResult result = exchange.account().flatten(timeout, new ProgressLines(output));
    // A terminal has shown the cancels already.
    show(result, /* withCanceled= */ !output.terminal().showsOutput(), output);
    int status =
        conclude(
            result.isFlat(),
            Json.of(result),
            "Flat: no position and no open order.",
            "NOT FLAT.",
            output);
    boolean isRefused =
        !result.isFlat()
            && result.problems().stream()
                .allMatch(it -> it.reason() instanceof AuthenticationException);
    return isRefused ? Exit.REFUSED : status;
  }
}
