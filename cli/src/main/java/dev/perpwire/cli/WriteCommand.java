package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Tables;
import java.util.List;
import picocli.CommandLine.Mixin;

/** A command that changes the account, after showing what it will do and asking. */
abstract class WriteCommand extends VenueCommand {
  @Mixin Consent consent;

  @Override
  final int run(Destination destination, Output output) throws InterruptedException {
    try (Exchange exchange = destination.signed()) {
      checkArguments();
      consent.requirePossible(output);
      return write(destination, exchange, output);
    }
  }

  /** Throws {@link UsageException} if they do not go together. */
  void checkArguments() {}

  abstract int write(Destination destination, Exchange exchange, Output output)
      throws InterruptedException;

  void show(Order order, Output output) {
    if (json) {
      output.print(Json.of(order));
    } else {
      output.print(Tables.orders().lines(List.of(order), output));
    }
  }

  /** Lists what was done for people, and what is left as messages in either form. */
  void show(FlattenResult result, Output output) {
    if (!json) {
      result.canceled().forEach(order -> output.print(List.of("Cancelled  " + Phrases.of(order))));
      result
          .closingOrders()
          .forEach(order -> output.print(List.of("Sent       " + Phrases.of(order))));
    }
    result.positions().forEach(position -> output.message("Still held: " + Phrases.of(position)));
    result.openOrders().forEach(order -> output.message("Still open: " + Phrases.of(order)));
    for (FlattenResult.Problem problem : result.problems()) {
      output.message(
          problem.symbol().map(symbol -> symbol + ": ").orElse("") + problem.reason().getMessage());
    }
  }

  /** Ends with the verdict, which is the last line for people and is part of the JSON. */
  int conclude(boolean done, JsonObject document, String ifDone, String ifNot, Output output) {
    if (json) {
      output.print(document);
    } else {
      output.print(
          List.of(done ? output.paint(Style.GREEN, ifDone) : output.paint(Style.RED, ifNot)));
    }
    return done ? Exit.OK : Exit.NOT_FLAT;
  }
}
