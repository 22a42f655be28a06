package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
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
    String contract = resolveUrgently(exchange, symbol);
    List<Position> positions =
        persistently(() -> exchange.account().positions(contract)).stream()
            .filter(position -> side == null || position.side() == side)
            .toList();
    if (!positions.isEmpty()) {
      Preview preview = new Preview(destination, exchange, output);
      if (consent.yes) {
        positions.forEach(position -> preview.line("Close", Phrases.of(position)));
      } else {
        preview.positions(positions);
      }
      if (!consent.ask(
          "Close " + Phrases.count(positions.size(), "position") + " at market?", perpwire)) {
        return Exit.DECLINED;
      }
    }
    List<FlattenResult> results = closeSideBySide(exchange, positions);
    results.forEach(result -> show(result, /* withCanceled= */ true, output));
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

  /** Ctrl-C closes the client, which ends each call with what it knows. */
  private static List<FlattenResult> closeSideBySide(Exchange exchange, List<Position> positions) {
    List<CompletableFuture<FlattenResult>> calls =
        positions.stream().map(exchange.account()::closePositionAsync).toList();
    try {
      CompletableFuture.allOf(calls.toArray(CompletableFuture<?>[]::new)).get();
    } catch (InterruptedException | ExecutionException e) {
      exchange.close();
    }
    return calls.stream().map(CloseCommand::resultOf).toList();
  }

  private static FlattenResult resultOf(CompletableFuture<FlattenResult> call) {
    try {
      return call.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof PerpwireException failure ? failure : e;
    }
  }
}
