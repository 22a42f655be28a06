package dev.perpwire.cli.internal.input;

import dev.perpwire.Venue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a host and an account. */
public final class DestinationOptions {
  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The venue's address. Default: PERPWIRE_<VENUE>_BASE_URL, or else its own.")
  private @Nullable String baseUrl;

  @Option(
      names = "--stream-url",
      paramLabel = "URL",
      description = "The address of its streams, if a white label has them on another host.")
  private @Nullable String streamUrl;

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
    String prefix = "PERPWIRE_" + venue.name() + "_";
    Map<String, String> file = envFile == null ? Map.of() : KeyFile.read(envFile);
    if (envFile != null && file.keySet().stream().noneMatch(name -> name.startsWith(prefix))) {
      throw new UsageException(
          "%s has no variable that starts with %s.".formatted(envFile, prefix));
    }
    String base = baseUrl;
    String stream = streamUrl;
    // A stream URL from below the source of the base URL belongs to another venue.
    for (Map<String, String> source : List.of(file, environment)) {
      if (base == null) {
        base = url(source, prefix + "BASE_URL");
        stream = stream == null ? url(source, prefix + "STREAM_URL") : stream;
      }
    }
    Map<String, String> keys = keysIn(file, prefix);
    return new Destination(
        venue, base, stream, keyHeader, keys.isEmpty() ? keysIn(environment, prefix) : keys);
  }

  /** One that is set but empty is an error, and does not stand for the real venue. */
  private static @Nullable String url(Map<String, String> source, String name) {
    String url = source.get(name);
    if (url != null && !url.strip().matches("(?i)(http|ws)s?://\\S+")) {
      throw new UsageException(name + " must look like https://host or https://host:port.");
    }
    return url;
  }

  private static Map<String, String> keysIn(Map<String, String> source, String prefix) {
    Map<String, String> keys = new HashMap<>(source);
    keys.keySet().removeIf(name -> !name.startsWith(prefix) || name.endsWith("_URL"));
    return keys;
  }
}
