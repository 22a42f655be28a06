package dev.perpwire.internal.stream;

import java.util.List;
import okhttp3.HttpUrl;
import okhttp3.Request;

/**
 * The request that opens a socket. It serves one attempt.
 *
 * @param authenticated whether it proves an identity, which a bare HTTP 400 then refuses
 * @param secrets what it holds beside the client's credentials, such as a listen key
 */
public record Handshake(Request request, boolean authenticated, List<String> secrets) {
  public static Handshake anonymous(HttpUrl url) {
    return new Handshake(new Request.Builder().url(url).build(), false, List.of());
  }

  @Override
  public String toString() {
    return "Handshake{" + request.url().redact() + "}";
  }
}
