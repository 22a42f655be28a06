package dev.perpwire.internal.platform;

import java.util.List;
import okhttp3.HttpUrl;
import okhttp3.Request;

/**
 * The request that opens a socket. It serves one attempt.
 *
 * @param request each of its headers is taken for a secret
 * @param authenticated whether it proves an identity, which a bare HTTP 400 then refuses
 * @param secrets what its address holds that is secret, such as a listen key
 * @param maxMessageBytes counted after gzip is undone
 */
public record Handshake(
    Request request, boolean authenticated, List<String> secrets, int maxMessageBytes) {
  private static final int USUAL_MESSAGE_BYTES = 4 << 20;

  public Handshake(Request request, boolean authenticated, List<String> secrets) {
    this(request, authenticated, secrets, USUAL_MESSAGE_BYTES);
  }

  public static Handshake anonymous(HttpUrl url) {
    return new Handshake(new Request.Builder().url(url).build(), false, List.of());
  }

  public Handshake withMaxMessageBytes(int limit) {
    return new Handshake(request, authenticated, secrets, limit);
  }

  @Override
  public String toString() {
    return "Handshake{" + request.url().redact() + "}";
  }
}
