package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.Orders;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "orders",
    description = "Show open or finished orders, or look one up.",
    footer = {
      "  perpwire orders ace",
      "  perpwire orders ace BTC/USDT --since 7d",
      "  perpwire orders ace BTC/USDT --client-id c1"
    })
final class OrdersCommand extends ListCommand {
  @Parameters(index = "1", arity = "0..1", paramLabel = "SYMBOL", description = ANY_SYMBOL)
  @Nullable String symbol;

  @Option(
      names = "--since",
      paramLabel = "TIME",
      description = "The finished orders since then, such as 2026-12-01 or 7d.")
  @Nullable Instant since;

  @Option(names = "--id", paramLabel = "ID", description = "The order with the venue's id.")
  @Nullable String id;

  @Option(names = "--client-id", paramLabel = "ID", description = "The order with this client id.")
  @Nullable String clientId;

  @Override
  int list(Destination destination, Output output) {
    long filters = Stream.of(since, id, clientId).filter(Objects::nonNull).count();
    if (filters > 1 || (filters == 1 && symbol == null)) {
      throw new UsageException("Give one of --since, --id and --client-id, and a symbol with it.");
    }
    try (Exchange exchange = destination.signed()) {
      Orders orders = exchange.orders();
      if (symbol == null) {
        return showAll(Tables.orders(), orders.open(), "No open orders.");
      }
      String contract = resolve(exchange, symbol);
      if (id != null) {
        return showOne(Tables.orders(), orders.get(contract, id));
      }
      if (clientId != null) {
        return showOne(Tables.orders(), orders.getByClientId(contract, clientId));
      }
      return since == null
          ? showAll(Tables.orders(), orders.open(contract), "No open orders.")
          : showAll(
              Tables.orders().column("Placed (UTC)", Order::createdAt),
              orders.history(contract, since),
              "No finished orders in that time.");
    }
  }
}
