package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.sandbox.PricePath;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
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

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1. Default: a free one.")
  int port;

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

  @Option(
      names = "--strict",
      description = "Play the venue's harsher habits too, such as a minimum order value.")
  boolean strict;

  @Option(names = "--json", description = "Write the variables as one JSON object.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    Output output = perpwire.output();
    try (Sandbox sandbox = start()) {
      if (!still) {
        sandbox.follow(sandbox.symbol(), PricePath.randomWalk(seed, LARGEST_MOVE));
      }
      // The address comes last, so a reader that has seen it has everything.
      Map<String, String> variables = new LinkedHashMap<>(new TreeMap<>(sandbox.environment()));
      variables.put("PERPWIRE_" + venue.name() + "_BASE_URL", sandbox.baseUrl());
      if (json) {
        JsonObject object = new JsonObject();
        variables.forEach(object::addProperty);
        output.print(object);
      } else {
        output.print(
            variables.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList());
      }
      output.message(
          "The sandbox trades %s at %s until Ctrl-C."
              .formatted(sandbox.symbol(), sandbox.baseUrl()));
      return new EventLog(output, json).await();
    }
  }

  private Sandbox start() {
    try {
      return Sandbox.builder(SandboxVenue.valueOf(venue.name()))
          .port(port)
          .matching(matching)
          .strict(strict)
          .recordRequests(false)
          .start();
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + e.getMessage() + ".");
    } catch (UncheckedIOException e) {
      throw new UsageException(e.getMessage() + ". Choose another --port.");
    }
  }
}
