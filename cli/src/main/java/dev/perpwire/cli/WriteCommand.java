package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.AbortedException;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.Symbols;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Tables;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;

/** A command that changes the account, after showing what it will do and asking. */
abstract class WriteCommand extends VenueCommand {
  private static final int LISTING_SECONDS = 3;
  private static final int READ_TRIES = 4;
  private static final int READ_PAUSE_MILLIS = 500;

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
  void show(FlattenResult result, boolean withCanceled, Output output) {
    if (!json) {
      if (withCanceled) {
        result
            .canceled()
            .forEach(order -> output.print(List.of("Cancelled  " + Phrases.of(order))));
      }
      result
          .closingOrders()
          .forEach(order -> output.print(List.of("Sent       " + Phrases.of(order))));
    }
    result.positions().forEach(position -> output.message("Still held: " + Phrases.of(position)));
    result.openOrders().forEach(order -> output.message("Still open: " + Phrases.of(order)));
    result.problems().forEach(problem -> output.message(Phrases.of(problem)));
  }

  static void requireAtMostADay(Duration timeout) {
    if (timeout.compareTo(Duration.ofDays(1)) > 0) {
      throw new UsageException("--timeout must be at most 1d.");
    }
  }

  /** For a command that gets out: a symbol needs no list of contracts unless it is a pair. */
  static String resolveUrgently(Exchange exchange, String symbol) throws InterruptedException {
    if (symbol.contains("/")) {
      return persistently(() -> resolve(exchange, symbol));
    }
    try {
      return Symbols.resolve(
          symbol, exchange.market().instrumentsAsync().get(LISTING_SECONDS, TimeUnit.SECONDS));
    } catch (ExecutionException | TimeoutException unlisted) {
      return Symbols.resolve(symbol, List.of());
    }
  }

  /** For a read without which there is no way out. Even a refusal of the key can be a slip. */
  static <T> T persistently(Supplier<T> read) throws InterruptedException {
    for (int tries = 1; ; tries++) {
      try {
        return read.get();
      } catch (PerpwireException e) {
        if (tries == READ_TRIES || Exit.of(e) == Exit.USAGE || e instanceof AbortedException) {
          throw e;
        }
        Thread.sleep(READ_PAUSE_MILLIS);
      }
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
