package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "ticker",
    description = "Show the latest prices.",
    footer = {"  perpwire ticker ace BTC/USDT", "  perpwire ticker ace --json"})
final class TickerCommand extends ListCommand {
  @Parameters(index = "1", arity = "0..1", paramLabel = "SYMBOL", description = ANY_SYMBOL)
  @Nullable String symbol;

  @Override
  int list(Destination destination, Output output) {
    try (Exchange exchange = destination.anonymous()) {
      return symbol == null
          ? show(Tables.tickers(), exchange.market().tickers(), "No contract has a ticker.")
          : showOne(Tables.tickers(), exchange.market().ticker(resolve(exchange, symbol)));
    }
  }
}
