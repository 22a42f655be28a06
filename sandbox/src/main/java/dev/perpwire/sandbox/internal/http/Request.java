package dev.perpwire.sandbox.internal.http;

import java.util.Locale;
import java.util.Map;

/** An HTTP request. The query is still percent-encoded, and header names are in lower case. */
public record Request(
    String method, String path, String query, Map<String, String> headers, String body) {
  /** The header's value; empty if absent. */
  public String header(String name) {
    return headers.getOrDefault(name.toLowerCase(Locale.ROOT), "");
  }

  public boolean hasForm() {
    return header("Content-Type").startsWith("application/x-www-form-urlencoded");
  }

  public boolean hasJson() {
    return header("Content-Type").startsWith("application/json");
  }
}
