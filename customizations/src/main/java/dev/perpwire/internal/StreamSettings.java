package dev.perpwire.internal;

import java.time.Duration;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Settings} that only streams read.
 *
 * @param url with http for ws and https for wss, as OkHttp has it
 */
public record StreamSettings(
    @Nullable HttpUrl url, Duration maxSilence, Duration pollInterval, Duration reconcileInterval) {
  /** The age up to which something that is read at this interval counts as live. */
  public Duration maxAge(Duration interval) {
    Duration twice = interval.multipliedBy(2);
    return twice.compareTo(maxSilence) > 0 ? twice : maxSilence;
  }
}
