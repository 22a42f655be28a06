package dev.perpwire.cli.internal.input;

import dev.perpwire.Venue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a host and an account. */
public final class DestinationOptions {
  @Mixin private HostOptions host;

  @Option(
      names = "--env-file",
      paramLabel = "FILE",
      description = "Read the PERPWIRE_<VENUE>_ variables from this file.")
  private @Nullable Path envFile;

  @Option(
      names = "--key-header",
      paramLabel = "NAME",
      description = "The header for the API key, if a white label has renamed it.")
  private @Nullable String keyHeader;

  /** An option outranks the file, and the file the environment. Keys are never mixed. */
  public Destination resolve(Venue venue, Map<String, String> environment) {
    String prefix = VenueNames.variablePrefix(venue);
    Map<String, String> file = envFile == null ? Map.of() : KeyFile.read(envFile);
    if (envFile != null && file.keySet().stream().noneMatch(name -> name.startsWith(prefix))) {
      throw new UsageException(
          "%s has no variable that starts with %s.".formatted(envFile, prefix));
    }
    Destination where = host.resolve(venue, List.of(file, environment));
    Map<String, String> keys = keysIn(file, prefix);
    return new Destination(
        venue,
        where.baseUrl(),
        where.streamUrl(),
        keyHeader,
        keys.isEmpty() ? keysIn(environment, prefix) : keys);
  }

  private static Map<String, String> keysIn(Map<String, String> source, String prefix) {
    Map<String, String> keys = new HashMap<>(source);
    keys.keySet().removeIf(name -> !name.startsWith(prefix) || name.endsWith("_URL"));
    return keys;
  }
}
