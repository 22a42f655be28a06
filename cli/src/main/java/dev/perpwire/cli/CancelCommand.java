package dev.perpwire.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.ExitListener;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.Orders;
import dev.perpwire.PerpwireException;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cancel",
    description = "Cancel one order, or all.",
    footer = {
      "  perpwire cancel ace BTC/USDT 1234567",
      "  perpwire cancel ace BTC/USDT --client-id c1",
      "  perpwire cancel ace --all --yes"
    })
final class CancelCommand extends WriteCommand {
  private static final Duration TO_CONFIRM = Duration.ofSeconds(20);

  @Parameters(index = "1", arity = "0..1", paramLabel = "SYMBOL", description = SYMBOL)
  @Nullable String symbol;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "ID",
      description = "The venue's id of the order.")
  @Nullable String id;

  @Option(names = "--client-id", paramLabel = "ID", description = "The order's client id.")
  @Nullable String clientId;

  @Option(names = "--all", description = "Every order on SYMBOL, or without it on the account.")
  boolean all;

  @Option(
      names = "--timeout",
      paramLabel = "SPAN",
      description = "How long --all keeps trying. Default: 30s.")
  Duration timeout = Duration.ofSeconds(30);

  @Override
  void checkArguments() {
    requireAtMostADay(timeout);
    if (Stream.of(id != null, clientId != null, all).filter(given -> given).count() != 1
        || (!all && symbol == null)) {
      throw new UsageException("Give a symbol with an id or --client-id, or else give --all.");
    }
  }

  @Override
  int write(Destination destination, Exchange exchange, Output output) throws InterruptedException {
    if (all) {
      return cancelAll(destination, exchange, output);
    }
    Orders orders = exchange.orders();
    String contract = resolveUrgently(exchange, requireNonNull(symbol));
    Order order =
        id != null
            ? orders.get(contract, id)
            : orders.getByClientId(contract, requireNonNull(clientId));
    new Preview(destination, exchange, output).orders(List.of(order));
    return consent.ask("Cancel this order?", perpwire)
        ? cancel(orders, order, output)
        : Exit.DECLINED;
  }

  private int cancelAll(Destination destination, Exchange exchange, Output output)
      throws InterruptedException {
    Orders orders = exchange.orders();
    String contract = symbol == null ? null : resolveUrgently(exchange, symbol);
    Preview preview = new Preview(destination, exchange, output);
    if (!consent.yes) {
      preview.orders((contract == null ? orders.open() : orders.open(contract)).toListAsync());
    }
    String question = "Cancel every order on " + requireNonNullElse(contract, "the account") + "?";
    if (!consent.ask(question, perpwire)) {
      return Exit.DECLINED;
    }
    ExitListener progress = new ProgressLines(output);
    return report(
        contract == null
            ? orders.cancelAll(timeout, progress)
            : orders.cancelAll(contract, timeout, progress),
        output);
  }

  private int cancel(Orders orders, Order order, Output output) {
    Order last = orders.cancel(order);
    try {
      last = last.status().isFinal() ? last : orders.awaitFinal(last, TO_CONFIRM);
    } catch (PerpwireException e) {
      output.message(
          "The cancel was accepted, but the order was not seen to end. " + e.getMessage());
      return Exit.OUTCOME_UNKNOWN;
    }
    show(last, output);
    if (last.status() == OrderStatus.FILLED) {
      output.message("The order filled before the cancel took effect.");
      return Exit.REFUSED;
    }
    return Exit.OK;
  }

  private int report(CancelAllResult result, Output output) {
    for (CancelAllResult.Miss miss : result.missed()) {
      output.message(
          "Not cancelled: " + Phrases.of(miss.order()) + ". " + miss.reason().getMessage());
    }
    if (result.mayHaveOverlooked()) {
      output.message("The venue could not list every order.");
    }
    JsonObject document = Json.of(result);
    document.addProperty("isComplete", result.isComplete());
    String canceled = "Cancelled " + Phrases.count(result.canceled().size(), "order");
    return conclude(
        result.isComplete(),
        document,
        canceled + ". None is left.",
        canceled + ". OTHERS MAY BE LEFT.",
        output);
  }
}
