package dev.perpwire.cli;

import dev.perpwire.Account;
import dev.perpwire.Exchange;
import dev.perpwire.Position;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "positions",
    description = "Show the open positions.",
    footer = {"  perpwire positions ace", "  perpwire positions ace BTC/USDT --json"})
final class PositionsCommand extends ListCommand {
  @Parameters(index = "1", arity = "0..1", paramLabel = "SYMBOL", description = ANY_SYMBOL)
  @Nullable String symbol;

  @Override
  int list(Destination destination, Output output) {
    try (Exchange exchange = destination.signed()) {
      Account account = exchange.account();
      List<Position> positions =
          symbol == null ? account.positions() : account.positions(resolve(exchange, symbol));
      return show(Tables.positions(), positions, "No positions.");
    }
  }
}
