package dev.perpwire.internal.http;

import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** Checks the address that a client is pointed at. */
public final class BaseUrls {
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|::1|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");

  private BaseUrls() {}

  /** The message never quotes the text, which may hold a password. */
  public static HttpUrl parse(String text) {
    return parse(text, "baseUrl", "https");
  }

  /** Gives http for ws and https for wss, as OkHttp has it. */
  public static HttpUrl parseStreamUrl(String text) {
    return parse(text.replaceFirst("(?i)^ws", "http"), "streamUrl", "wss");
  }

  private static HttpUrl parse(String text, String name, String scheme) {
    HttpUrl url = HttpUrl.parse(text);
    if (url == null) {
      throw new IllegalArgumentException(
          "%s must look like %s://host or %s://host:port".formatted(name, scheme, scheme));
    }
    if (url.query() != null
        || url.fragment() != null
        || !url.username().isEmpty()
        || !url.password().isEmpty()) {
      throw new IllegalArgumentException(name + " must not have a query, a fragment or a user");
    }
    return url.encodedPath().endsWith("/") ? url : url.newBuilder().addPathSegment("").build();
  }

  /** Whether traffic to this address leaves the machine unencrypted. No name is looked up. */
  public static boolean isExposed(HttpUrl url) {
    return !url.isHttps() && !LOOPBACK.matcher(url.host()).matches();
  }
}
