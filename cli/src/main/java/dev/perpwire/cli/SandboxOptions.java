package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** Starts a sandbox for other processes, and tells them how to reach it. */
final class SandboxOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1. Default: a free one.")
  int port;

  @Option(
      names = "--strict",
      description = "Play the venue's harsher habits too, such as a minimum order value.")
  boolean strict;

  Sandbox start(Venue venue, UnaryOperator<Sandbox.Builder> settings) {
    Sandbox.Builder builder =
        Sandbox.builder(SandboxVenue.valueOf(venue.name())).strict(strict).recordRequests(false);
    try {
      builder.port(port);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + e.getMessage() + ".");
    }
    try {
      return settings.apply(builder).start();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage() + ".");
    } catch (UncheckedIOException e) {
      throw new UsageException(e.getMessage() + ". Choose another --port.");
    }
  }

  static void printVariables(Venue venue, Sandbox sandbox, Output output, boolean json) {
    // The address comes last, so a reader that has seen it has everything.
    Map<String, String> variables = new LinkedHashMap<>(new TreeMap<>(sandbox.environment()));
    variables.put(VenueNames.variablePrefix(venue) + "BASE_URL", sandbox.baseUrl());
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
  }
}
