package dev.perpwire.redis;

import io.lettuce.core.RedisURI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Redis URL. Neither its text form nor any failure to read it shows the user or password. */
final class RedisAddress {
  /** Stricter than Lettuce, which takes part of a password with a bare slash for the host. */
  private static final Pattern URL =
      Pattern.compile(
          "(?<scheme>rediss?://)(?:[^@/?#]*@)?"
              + "(?<server>(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?)(?:/\\d{0,5})?");

  private final RedisURI uri;
  private final String name;

  private RedisAddress(RedisURI uri, String name) {
    this.uri = uri;
    this.name = name;
  }

  static RedisAddress parse(String url) {
    Matcher parts = URL.matcher(url);
    if (!parts.matches()) {
      throw malformed();
    }
    try {
      return new RedisAddress(RedisURI.create(url), parts.group("scheme") + parts.group("server"));
    } catch (IllegalArgumentException quotesTheUrl) {
      throw malformed();
    }
  }

  private static IllegalArgumentException malformed() {
    return new IllegalArgumentException(
        "A Redis URL is redis://[[user]:password@]host[:port][/database], or rediss://... for TLS."
            + " Percent-encode any punctuation in the password");
  }

  RedisURI uri() {
    return uri;
  }

  /** The braces are a cluster's hash tag, so that any further key of a budget is on its node. */
  static String key(String budget) {
    return "perpwire:v1:{" + budget + "}";
  }

  /** All databases of a server have their channels in common. */
  String channel(String budget) {
    return key(budget) + ":news:" + uri.getDatabase();
  }

  @Override
  public String toString() {
    return name;
  }
}
