package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Orders;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import dev.perpwire.cli.internal.output.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fills",
    description = "Show the account's own trades, newest first.",
    footer = {
      "  perpwire fills ace BTC/USDT",
      "  perpwire fills ace --since 2026-12-01 --csv > fills.csv"
    })
final class FillsCommand extends ListCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SYMBOL",
      description = "A contract, such as BTC/USDT. Default: all, delisted ones too.")
  @Nullable String symbol;

  @Option(
      names = "--since",
      paramLabel = "TIME",
      defaultValue = "7d",
      description = "Such as 2026-12-01 or 24h. Default: 7d.")
  Instant since;

  @Override
  int list(Destination destination, Output output) {
    String none = "No fills since " + Text.of(since) + " UTC.";
    try (Exchange exchange = destination.signed()) {
      Orders orders = exchange.orders();
      return showAll(
          Tables.fills(),
          symbol == null
              ? orders.fills(since, Instant.MAX)
              : orders.fills(resolve(exchange, symbol), since),
          none);
    }
  }
}
