package dev.perpwire.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.internal.http.Signer;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.RequestBody;
import okio.Buffer;

/** Builds the canonical string of what is really sent; each version then signs it in its way. */
final class EdgexRequestSigner implements Signer {
  /** Adds a version's authentication headers. */
  interface Headers {
    Request.Builder add(Request.Builder request, String timestamp, String canonical);
  }

  private final Headers headers;

  EdgexRequestSigner(Headers headers) {
    this.headers = headers;
  }

  @Override
  public Request sign(Request request, long timestampMillis) throws IOException {
    Request.Builder signed = request.newBuilder();
    RequestBody body = request.body();
    String payload;
    if (body == null) {
      SortedMap<String, String> query = query(request.url());
      payload = join(query, value -> value);
      String encoded = join(query, EdgexRequestSigner::encode);
      signed.url(request.url().newBuilder().encodedQuery(query.isEmpty() ? null : encoded).build());
    } else {
      Buffer bytes = new Buffer();
      body.writeTo(bytes);
      payload = flat(JsonParser.parseString(bytes.readUtf8()));
    }
    String timestamp = Long.toString(timestampMillis);
    // A gateway in front of the venue may add a prefix, which the venue never sees.
    String path = request.url().encodedPath();
    String canonical =
        timestamp + request.method() + path.substring(path.lastIndexOf("/api/")) + payload;
    return headers.add(signed, timestamp, canonical).build();
  }

  /** Empty values are dropped: the vendor's SDKs disagree on whether they are signed. */
  private static SortedMap<String, String> query(HttpUrl url) {
    SortedMap<String, String> query = new TreeMap<>();
    for (int i = 0; i < url.querySize(); i++) {
      String value = url.queryParameterValue(i);
      if (value != null && !value.isEmpty()) {
        query.put(url.queryParameterName(i), value);
      }
    }
    return query;
  }

  /** Commas stay literal, so that the signature holds whether or not the venue decodes first. */
  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("%2C", ",");
  }

  private static String join(SortedMap<String, String> members, UnaryOperator<String> spell) {
    StringJoiner text = new StringJoiner("&");
    members.forEach((name, value) -> text.add(spell.apply(name) + "=" + spell.apply(value)));
    return text.toString();
  }

  private static String flat(JsonElement value) {
    if (value instanceof JsonObject object) {
      SortedMap<String, String> members = new TreeMap<>();
      object.asMap().forEach((name, member) -> members.put(name, flat(member)));
      return join(members, text -> text);
    }
    if (value instanceof JsonArray array) {
      return array.asList().stream().map(EdgexRequestSigner::flat).collect(Collectors.joining("&"));
    }
    return value.isJsonNull() ? "" : value.getAsString();
  }
}
