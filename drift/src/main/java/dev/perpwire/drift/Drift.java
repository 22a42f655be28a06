package dev.perpwire.drift;

import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import dev.perpwire.internal.http.BaseUrls;
import dev.perpwire.internal.wire.Internal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Not API: the check, as Perpwire's command line calls it. */
public final class Drift {
  /** The report in both forms, and the status to exit with. */
  public record Outcome(String text, JsonObject json, int exitStatus) {}

  private Drift() {}

  /** The server that the venue's document names, if it names one. */
  @Internal
  public static Optional<String> defaultUrl(Venue venue) {
    return Document.of(venue).defaultUrl();
  }

  /**
   * Calls every read, and listens to the streams.
   *
   * @param listen the longest wait for pushes, or zero to leave the streams out
   * @param keys the variables of {@code Credentials.fromEnv}, or none
   */
  @Internal
  public static Outcome check(
      Venue venue,
      String baseUrl,
      @Nullable String streamUrl,
      @Nullable String keyHeader,
      Duration listen,
      Map<String, String> keys) {
    Target target = new Target(venue, BaseUrls.parse(baseUrl), streamUrl, keyHeader, listen, keys);
    Report report = DriftCheck.run(target);
    JsonObject json = report.json();
    json.addProperty("venue", Document.nameOf(venue));
    json.addProperty("host", target.baseUrl().host());
    return new Outcome(target + "\n\n" + report.text(), json, report.exitStatus());
  }
}
