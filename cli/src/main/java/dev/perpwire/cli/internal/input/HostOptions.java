package dev.perpwire.cli.internal.input;

import dev.perpwire.Venue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a host. */
public final class HostOptions {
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

  /**
   * A destination without keys. An option outranks the sources, and each source the next. Only the
   * two URLs are read from them.
   */
  public Destination resolve(Venue venue, List<Map<String, String>> sources) {
    String prefix = VenueNames.variablePrefix(venue);
    String base = baseUrl;
    String stream = streamUrl;
    // A stream URL from below the source of the base URL belongs to another venue.
    for (Map<String, String> source : sources) {
      if (base == null) {
        base = url(source, prefix + "BASE_URL");
        stream = stream == null ? url(source, prefix + "STREAM_URL") : stream;
      }
    }
    return new Destination(venue, base, stream, null, Map.of());
  }

  /** One that is set but empty is an error, and does not stand for the real venue. */
  private static @Nullable String url(Map<String, String> source, String name) {
    String url = source.get(name);
    if (url != null && !url.strip().matches("(?i)(http|ws)s?://\\S+")) {
      throw new UsageException(name + " must look like https://host or https://host:port.");
    }
    return url;
  }
}
