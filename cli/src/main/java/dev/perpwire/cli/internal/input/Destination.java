package dev.perpwire.cli.internal.input;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.drift.Drift;
import dev.perpwire.internal.http.BaseUrls;
import java.util.Map;
import java.util.function.UnaryOperator;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Where a command goes, and as whom.
 *
 * @param baseUrl null for the venue's own
 * @param keys the variables of {@code Credentials.fromEnv} that are set
 */
public record Destination(
    Venue venue,
    @Nullable String baseUrl,
    @Nullable String streamUrl,
    @Nullable String keyHeader,
    Map<String, String> keys) {

  /** A client for market data. */
  public Exchange anonymous() {
    return anonymous(builder -> builder);
  }

  public Exchange anonymous(UnaryOperator<ClientBuilder<Exchange>> settings) {
    try {
      ClientBuilder<Exchange> builder = Exchange.builder(venue);
      if (baseUrl != null) {
        builder.baseUrl(baseUrl);
      }
      if (streamUrl != null) {
        builder.streamUrl(streamUrl);
      }
      if (keyHeader != null) {
        builder.keyHeader(keyHeader);
      }
      return settings.apply(builder).build();
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw inOurWords(e);
    }
  }

  /** A client for the account. */
  public Exchange signed() {
    return signed(builder -> builder);
  }

  public Exchange signed(UnaryOperator<ClientBuilder<Exchange>> settings) {
    return anonymous(
        builder -> settings.apply(builder.credentials(Credentials.fromEnv(venue, keys))));
  }

  /** The base URL, or else the venue's own. */
  public String url() {
    return baseUrl != null ? baseUrl : Drift.defaultUrl(venue).orElseThrow();
  }

  /** The host, with its port unless that is the usual one. */
  public String host() {
    HttpUrl url = BaseUrls.parse(url());
    return url.port() == HttpUrl.defaultPort(url.scheme())
        ? url.host()
        : url.host() + ":" + url.port();
  }

  @Override
  public String toString() {
    return VenueNames.of(venue) + " at " + host();
  }

  /** The client's messages name its builder's methods. */
  private static UsageException inOurWords(RuntimeException e) {
    return new UsageException(
        String.valueOf(e.getMessage())
            .replace(", or call allowPlainHttp()", "")
            .replace("The environment variable", "The variable")
            .replace("baseUrl", "--base-url")
            .replace("streamUrl", "--stream-url")
            .replace("keyHeader", "--key-header"));
  }
}
