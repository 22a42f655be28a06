package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.DestinationOptions;
import dev.perpwire.cli.internal.input.Symbols;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** A command that talks to a venue. */
abstract class VenueCommand implements Callable<Integer> {
  static final String SYMBOL = "A contract, such as BTC-SWAP-USDT or BTC/USDT.";
  static final String ANY_SYMBOL = "A contract, such as BTC/USDT. Default: all.";

  @ParentCommand Perpwire perpwire;

  @Parameters(
      index = "0",
      paramLabel = "VENUE",
      completionCandidates = VenueNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Venue venue;

  @Option(names = "--json", description = "Write one JSON document, or one line for each event.")
  boolean json;

  @Mixin DestinationOptions options;

  @Override
  public final Integer call() throws InterruptedException {
    return run(options.resolve(venue, perpwire.environment()), perpwire.output());
  }

  /** Gives the exit status. */
  abstract int run(Destination destination, Output output) throws InterruptedException;

  static String resolve(Exchange exchange, String symbol) {
    return Symbols.resolve(symbol, exchange.market().instruments());
  }
}
