package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import picocli.CommandLine.Command;

@Command(
    name = "markets",
    description = "List the contracts and their rules.",
    footer = {"  perpwire markets ace", "  perpwire markets edgex-v2 --csv > markets.csv"})
final class MarketsCommand extends ListCommand {
  @Override
  int list(Destination destination, Output output) {
    try (Exchange exchange = destination.anonymous()) {
      return show(
          Tables.instruments(), exchange.market().instruments(), "No contracts are listed.");
    }
  }
}
