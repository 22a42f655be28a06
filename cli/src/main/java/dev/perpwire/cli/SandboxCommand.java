package dev.perpwire.cli;

import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.sandbox.PricePath;
import dev.perpwire.sandbox.Sandbox;
import java.math.BigDecimal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "sandbox",
    description = "Run a venue on this machine, and print its keys and address.",
    footer = {
      "  perpwire sandbox ace > sandbox.env",
      "  perpwire sandbox edgex-v2 --port 4010 --matching --seed 7"
    })
final class SandboxCommand implements Callable<Integer> {
  private static final BigDecimal LARGEST_MOVE = new BigDecimal("0.0002");

  @ParentCommand Perpwire perpwire;

  @Parameters(
      index = "0",
      paramLabel = "VENUE",
      completionCandidates = VenueNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Venue venue;

  @Mixin SandboxOptions options;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same prices. Default: 1.")
  long seed = 1;

  @Option(
      names = "--still",
      description = "Keep the price where it is. Otherwise it moves each second.")
  boolean still;

  @Option(
      names = "--matching",
      description = "Let a crossing order trade against a book of finite depth.")
  boolean matching;

  @Option(names = "--json", description = "Write the variables as one JSON object.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    Output output = perpwire.output();
    try (Sandbox sandbox = options.start(venue, builder -> builder.matching(matching))) {
      if (!still) {
        sandbox.follow(sandbox.symbol(), PricePath.randomWalk(seed, LARGEST_MOVE));
      }
      SandboxOptions.printVariables(venue, sandbox, output, json);
      output.message(
          "The sandbox trades %s at %s until Ctrl-C."
              .formatted(sandbox.symbol(), sandbox.baseUrl()));
      return new EventLog(output, json).await();
    }
  }
}
