package dev.perpwire.virtual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.RequestBody;
import okio.Buffer;

/** Turns the client's requests into the sandbox's, and the sandbox's replies into the client's. */
final class Messages {
  private Messages() {}

  static Request toSandbox(okhttp3.Request request) throws IOException {
    Map<String, String> headers = new TreeMap<>();
    for (String name : request.headers().names()) {
      headers.put(name.toLowerCase(Locale.ROOT), requireNonNull(request.header(name)));
    }
    Buffer bytes = new Buffer();
    RequestBody body = request.body();
    if (body != null) {
      body.writeTo(bytes);
      Optional.ofNullable(body.contentType())
          .ifPresent(type -> headers.put("content-type", type.toString()));
    }
    HttpUrl url = request.url();
    headers.put("host", url.host() + ":" + url.port());
    String query = requireNonNullElse(url.encodedQuery(), "");
    return new Request(request.method(), url.encodedPath(), query, headers, bytes.readUtf8());
  }

  static HttpReply toClient(Reply reply) {
    byte[] bytes = reply.body().getBytes(UTF_8);
    boolean cut = reply.delivery() == Reply.Delivery.CUT_OFF;
    return new HttpReply(
        reply.status(),
        Headers.of(reply.headers()),
        new Buffer().write(bytes, 0, cut ? bytes.length / 2 : bytes.length),
        cut ? new EOFException("unexpected end of stream") : null);
  }
}
