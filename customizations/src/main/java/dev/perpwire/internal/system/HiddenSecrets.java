package dev.perpwire.internal.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.platform.HttpReply;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;
import org.jspecify.annotations.Nullable;
import retrofit2.Invocation;

/**
 * Keeps the secrets of one exchange from a lent client's application interceptors. They see a
 * numbered placeholder for each, which survives whatever else they change. Not thread-safe.
 */
final class HiddenSecrets {
  /** For a client that has no interceptor of the user's. */
  private static final HiddenSecrets UNWATCHED = new HiddenSecrets(false);

  private static final Pattern SECRET_MEMBER =
      Pattern.compile("(\"(?:l2Signature|signature|listenKey)\"\\s*:\\s*)(\"[^\"]+\"|\\{[^{}]+})");
  private static final String HIDDEN = "hidden-secret-";
  private static final Pattern IN_JSON = Pattern.compile("\"" + HIDDEN + "([0-9]{1,9})\"");
  private static final Pattern IN_TEXT = Pattern.compile(HIDDEN + "([0-9]{1,9})");

  private final List<String> secrets = new ArrayList<>();
  private final boolean watched;

  private HiddenSecrets(boolean watched) {
    this.watched = watched;
  }

  static HiddenSecrets from(@Nullable OkHttpClient lent) {
    // A tap marks a client as one of our own tools', which compare replies with the specs.
    return lent == null
            || lent.interceptors().isEmpty()
            || lent.interceptors().stream().anyMatch(MessageTap.class::isInstance)
        ? UNWATCHED
        : new HiddenSecrets(true);
  }

  /** A REST request, which has yet to get its key and signature. */
  Request hide(Request request) throws IOException {
    if (!watched) {
      return request;
    }
    String listenKey = request.url().queryParameter("listenKey");
    // Retrofit's tag has the call's arguments, and is printed with the request.
    Request.Builder shown = withBody(request, this::hideInJson).tag(Invocation.class, null);
    if (listenKey != null) {
      shown.url(
          request
              .url()
              .newBuilder()
              .setQueryParameter("listenKey", hide(encoded(listenKey)))
              .build());
    }
    return shown.build();
  }

  Request hide(Handshake handshake) {
    Request request = handshake.request();
    if (!watched) {
      return request;
    }
    HttpUrl.Builder url = request.url().newBuilder();
    List<String> path = request.url().pathSegments();
    for (int i = 0; i < path.size(); i++) {
      if (handshake.secrets().contains(path.get(i))) {
        url.setPathSegment(i, hide(request.url().encodedPathSegments().get(i)));
      }
    }
    // Even the headers' names go, as they are no use without their values.
    return new Request.Builder().url(url.build()).build();
  }

  /** What is to leave, once the user's interceptors have had their say. */
  Request reveal(Request shown) throws IOException {
    return watched
        ? withBody(shown, text -> reveal(IN_JSON, text))
            .url(reveal(IN_TEXT, shown.url().toString()))
            .removeHeader(
                "Accept-Encoding") // So that OkHttp unpacks the reply before it is searched.
            .build()
        : shown;
  }

  /** The response as the answer to the request that was shown. */
  Response hide(Response response, Request shown) throws IOException {
    if (!watched) {
      return response;
    }
    Response.Builder hidden =
        response.newBuilder().request(shown).networkResponse(null).priorResponse(null);
    if (response.code() / 100 == 1) {
      return hidden.build(); // What follows an upgrade is no body.
    }
    ResponseBody body = requireNonNull(response.body());
    try {
      if (body.source().request(HttpReply.MAX_BYTES + 1L)) {
        return hidden.build();
      }
    } catch (IOException cutOff) {
      return hidden.build(); // Its reader meets the same failure, and must know the status.
    }
    String text = hideInJson(body.source().readString(ISO_8859_1));
    response.close();
    return hidden.body(ResponseBody.create(text.getBytes(ISO_8859_1), body.contentType())).build();
  }

  HttpReply reveal(HttpReply reply) {
    if (!secrets.isEmpty()) {
      String text = reply.body().readString(ISO_8859_1);
      reply.body().writeString(reveal(IN_JSON, text), ISO_8859_1);
    }
    return reply;
  }

  private String hideInJson(String text) {
    return SECRET_MEMBER.matcher(text).replaceAll(member -> "$1\"" + hide(member.group(2)) + "\"");
  }

  private String hide(String secret) {
    secrets.add(secret);
    return HIDDEN + (secrets.size() - 1);
  }

  private String reveal(Pattern placeholder, String text) {
    return placeholder
        .matcher(text)
        .replaceAll(found -> {
          int index = Integer.parseInt(found.group(1));
          return Matcher.quoteReplacement(
              index < secrets.size() ? secrets.get(index) : found.group());
        });
  }

  private static String encoded(String value) {
    return URLEncoder.encode(value, UTF_8);
  }

  /** ISO 8859-1 gives every byte back as it was. */
  private static Request.Builder withBody(Request request, UnaryOperator<String> change)
      throws IOException {
    RequestBody body = request.body();
    if (body == null) {
      return request.newBuilder();
    }
    Buffer bytes = new Buffer();
    body.writeTo(bytes);
    byte[] changed = change.apply(bytes.readString(ISO_8859_1)).getBytes(ISO_8859_1);
    return request
        .newBuilder()
        .method(request.method(), RequestBody.create(changed, body.contentType()));
  }
}
