package dev.perpwire.drift;

import static java.util.stream.Collectors.toMap;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.internal.http.BaseUrls;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * What to check, and as whom.
 *
 * @param listen how long to listen to the streams, or zero to leave them out
 * @param variables those of the environment that hold this venue's credentials
 */
record Target(
    Venue venue,
    HttpUrl baseUrl,
    @Nullable String streamUrl,
    @Nullable String keyHeader,
    Duration listen,
    Map<String, String> variables) {
  private static final String KEY_HEADER = "--key-header=";

  /** No error quotes an argument, which may be a secret pasted in the wrong place. */
  static Target parse(List<String> arguments, Map<String, String> environment) {
    List<String> positional = new ArrayList<>();
    String keyHeader = null;
    for (String argument : arguments) {
      if (argument.startsWith(KEY_HEADER)) {
        keyHeader = argument.substring(KEY_HEADER.length());
      } else if (argument.startsWith("-")) {
        throw new IllegalArgumentException("Unknown option");
      } else {
        positional.add(argument);
      }
    }
    if (positional.isEmpty() || positional.size() > 2) {
      throw new IllegalArgumentException("Give a venue, and at most a base URL after it");
    }
    Venue venue =
        Arrays.stream(Venue.values())
            .filter(known -> Document.nameOf(known).equalsIgnoreCase(positional.get(0)))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("Unknown venue"));
    String prefix = "PERPWIRE_" + venue.name() + "_";
    String baseUrl =
        positional.size() == 2 ? positional.get(1) : environment.get(prefix + "BASE_URL");
    Map<String, String> variables =
        environment.entrySet().stream()
            .filter(variable -> variable.getKey().startsWith(prefix))
            .filter(variable -> !variable.getKey().endsWith("_URL"))
            .filter(variable -> !variable.getValue().isBlank())
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    HttpUrl url = BaseUrls.parse(baseUrl == null ? defaultUrl(venue) : baseUrl);
    return new Target(venue, url, null, keyHeader, Duration.ZERO, variables);
  }

  /** True for an incomplete set too, which is then an error rather than a silent skip. */
  boolean hasKeys() {
    return !variables.isEmpty();
  }

  ClientBuilder<Exchange> client() {
    ClientBuilder<Exchange> builder = Exchange.builder(venue).baseUrl(baseUrl.toString());
    if (hasKeys()) {
      builder.credentials(Credentials.fromEnv(venue, variables));
    }
    if (streamUrl != null) {
      builder.streamUrl(streamUrl);
    }
    return keyHeader == null ? builder : builder.keyHeader(keyHeader);
  }

  @Override
  public String toString() {
    return Document.nameOf(venue) + " at " + baseUrl.host();
  }

  private static String defaultUrl(Venue venue) {
    return Document.of(venue)
        .defaultUrl()
        .orElseThrow(() -> new IllegalArgumentException("This venue needs a base URL"));
  }
}
