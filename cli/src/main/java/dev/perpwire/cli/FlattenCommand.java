package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Position;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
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
    if (timeout.compareTo(Duration.ofDays(1)) > 0) {
      throw new UsageException("--timeout must be at most 1d.");
    }
  }

  @Override
  int write(Destination destination, Exchange exchange, Output output) throws InterruptedException {
    Preview preview = new Preview(destination, exchange, output);
    CompletableFuture<List<Position>> positions = exchange.account().positionsAsync();
    preview.orders(exchange.orders().open().toListAsync());
    preview.positions(positions);
    if (!consent.ask("Cancel every order and close every position at market?", perpwire)) {
      return Exit.DECLINED;
    }
    FlattenResult result = exchange.account().flatten(timeout);
    show(result, output);
    return conclude(
        result.isFlat(),
        Json.of(result),
        "Flat: no position and no open order.",
        "NOT FLAT.",
        output);
  }
}
