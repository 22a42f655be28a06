package dev.perpwire.internal;

import dev.perpwire.CallListener;
import dev.perpwire.RiskLimits;
import dev.perpwire.internal.limit.Budget;
import dev.perpwire.internal.platform.Platform;
import java.time.Duration;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** What a {@code ClientBuilder} collected. Null means the venue's default, or none. */
public record Settings(
    @Nullable HttpUrl baseUrl,
    @Nullable Keys keys,
    @Nullable String keyHeader,
    boolean anonymousMarketData,
    Duration timeout,
    Duration resolveTimeout,
    Budget budget,
    Duration maxRateLimitWait,
    Duration openingTimeout,
    Duration closingTimeout,
    Platform platform,
    @Nullable CallListener listener,
    StreamSettings streams,
    RiskLimits riskLimits) {

  /** The keys, if there are any; they must be of the kind that {@code factory} makes. */
  public <K extends Keys> @Nullable K keysAs(Class<K> kind, String factory) {
    if (keys != null && !kind.isInstance(keys)) {
      throw new IllegalStateException("This venue needs Credentials." + factory + "(...)");
    }
    return kind.cast(keys);
  }
}
