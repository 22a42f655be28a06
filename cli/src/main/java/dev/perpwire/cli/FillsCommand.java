package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import dev.perpwire.cli.internal.output.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
      description = "A contract, such as BTC/USDT. Default: each listed one in turn.")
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
      if (symbol != null) {
        return showAll(
            Tables.fills(), exchange.orders().fills(resolve(exchange, symbol), since), none);
      }
      List<Instrument> contracts = exchange.market().instruments();
      List<Fill> fills = new ArrayList<>();
      for (int i = 0; i < contracts.size(); i++) {
        output.progress("Reading contract %s of %s".formatted(i + 1, contracts.size()));
        exchange.orders().fills(contracts.get(i).symbol(), since).forEach(fills::add);
      }
      fills.sort(Comparator.comparing((Fill fill) -> fill.time().orElse(Instant.MIN)).reversed());
      return show(Tables.fills(), fills, none);
    }
  }
}
