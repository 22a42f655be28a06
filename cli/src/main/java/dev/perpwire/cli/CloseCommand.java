package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "close",
    description = "Close a contract's positions at market.",
    footer = {"  perpwire close ace BTC/USDT", "  perpwire close ace BTC/USDT short --yes"})
final class CloseCommand extends WriteCommand {
  @Parameters(index = "1", paramLabel = "SYMBOL", description = SYMBOL)
  String symbol;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "SIDE",
      description = "long or short. Default: both.")
  @Nullable PositionSide side;

  @Override
  int write(Destination destination, Exchange exchange, Output output) throws InterruptedException {
    List<Position> positions =
        exchange.account().positions(resolve(exchange, symbol)).stream()
            .filter(position -> side == null || position.side() == side)
            .toList();
    if (!positions.isEmpty()) {
      new Preview(destination, exchange, output).positions(positions);
      if (!consent.ask(
          "Close " + Phrases.count(positions.size(), "position") + " at market?", perpwire)) {
        return Exit.DECLINED;
      }
    }
    List<FlattenResult> results =
        positions.stream().map(exchange.account()::closePosition).toList();
    results.forEach(result -> show(result, output));
    boolean flat = results.stream().allMatch(FlattenResult::isFlat);
    JsonObject document = new JsonObject();
    document.addProperty("isFlat", flat);
    document.add("results", Json.of(results));
    return conclude(
        flat,
        document,
        positions.isEmpty() ? "There is no such position." : "Closed.",
        "NOT CLOSED.",
        output);
  }
}
