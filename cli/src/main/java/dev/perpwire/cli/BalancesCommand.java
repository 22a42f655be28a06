package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import picocli.CommandLine.Command;

@Command(
    name = "balances",
    description = "Show the account's balances.",
    footer = "  perpwire balances ace --env-file keys.env")
final class BalancesCommand extends ListCommand {
  @Override
  int list(Destination destination, Output output) {
    try (Exchange exchange = destination.signed()) {
      return show(Tables.balances(), exchange.account().balances(), "No balances.");
    }
  }
}
