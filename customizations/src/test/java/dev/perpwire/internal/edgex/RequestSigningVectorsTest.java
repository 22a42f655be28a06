package dev.perpwire.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.internal.http.Signer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The canonical string and headers of every request in the vectors. */
class RequestSigningVectorsTest {
  private static final String ACCOUNT_ID = "1";

  static Stream<Named<JsonObject>> v1Requests() throws IOException {
    return cases("edgex-v1-auth");
  }

  static Stream<Named<JsonObject>> v2Requests() throws IOException {
    return cases("edgex-v2-auth");
  }

  static Stream<Named<JsonObject>> v2Orders() throws IOException {
    return cases("edgex-v2-order");
  }

  @ParameterizedTest
  @MethodSource({"v1Requests", "v2Requests"})
  void givesTheCanonicalString(JsonObject vector) throws IOException {
    assertThat(canonicalOf(vector)).isEqualTo(text(vector, "canonical"));
  }

  @Test
  void givesTheCanonicalStringThatTheVendorPublished() throws IOException {
    JsonObject vector = load("edgex-v1-auth").getAsJsonObject("vendorPublished");

    assertThat(canonicalOf(vector)).isEqualTo(text(vector, "canonical"));
  }

  @ParameterizedTest
  @MethodSource("v1Requests")
  void givesTheV1Headers(JsonObject vector) throws IOException {
    var keys = (EdgexKeys) EdgexV1Keys.of(ACCOUNT_ID, text(load("edgex-v1-auth"), "privateKey"));

    assertThat(sign(keys.requestSigner(), vector).headers())
        .isEqualTo(
            Headers.of(
                "X-edgeX-Api-Timestamp", text(vector, "timestamp"),
                "X-edgeX-Api-Signature", text(vector, "signatureRSY")));
  }

  @ParameterizedTest
  @MethodSource("v2Requests")
  void givesTheV2Headers(JsonObject vector) throws IOException {
    Headers headers = sign(v2Signer(vector), vector).headers();

    JsonObject sent = new JsonObject();
    headers.names().forEach(name -> sent.addProperty(name, headers.get(name)));
    assertThat(sent).isEqualTo(vector.get("headers"));
  }

  @ParameterizedTest
  @MethodSource("v2Orders")
  void agreesWithTheSdkOnAWholeOrder(JsonObject order) throws IOException {
    JsonObject vector = order.getAsJsonObject("sdkRequest");
    vector.addProperty("method", "POST");
    vector.addProperty("path", "/api/v2/private/order/createOrder");

    assertThat(canonicalOf(vector)).isEqualTo(text(vector, "canonical"));
    assertThat(sign(v2Signer(load("edgex-v2-order")), vector).header("X-edgeX-Signature"))
        .isEqualTo(text(vector, "hmac"));
  }

  @ParameterizedTest
  @MethodSource("v2Requests")
  void sendsTheQueryAsItIsSigned(JsonObject vector) throws IOException {
    Request signed = sign(v2Signer(vector), vector);

    if (signed.body() == null) {
      String query = Objects.toString(signed.url().encodedQuery(), "");
      assertThat(text(vector, "canonical")).endsWith(signed.url().encodedPath() + query);
    } else {
      assertThat(signed.url().query()).isNull();
    }
  }

  private static Signer v2Signer(JsonObject owner) {
    JsonObject given = owner.getAsJsonObject("credentials");
    var keys =
        EdgexV2Keys.of(
            ACCOUNT_ID,
            text(given, "apiKey"),
            text(given, "secret"),
            text(given, "passphrase"),
            "11".repeat(32));
    return ((EdgexKeys) keys).requestSigner();
  }

  private static String canonicalOf(JsonObject vector) throws IOException {
    Signer revealing =
        new EdgexRequestSigner(
            (request, timestamp, canonical) -> request.tag(String.class, canonical));
    return sign(revealing, vector).tag(String.class);
  }

  private static Request sign(Signer signer, JsonObject vector) throws IOException {
    HttpUrl.Builder url = HttpUrl.get("http://127.0.0.1" + text(vector, "path")).newBuilder();
    if (vector.get("query") instanceof JsonObject query) {
      query.asMap().forEach((name, value) -> url.addQueryParameter(name, value.getAsString()));
    }
    RequestBody body =
        vector.get("body") instanceof JsonObject json
            ? RequestBody.create(json.toString(), MediaType.get("application/json"))
            : null;
    Request request =
        new Request.Builder().url(url.build()).method(text(vector, "method"), body).build();
    return signer.sign(request, vector.get("timestamp").getAsLong());
  }

  private static Stream<Named<JsonObject>> cases(String file) throws IOException {
    return load(file).getAsJsonArray("cases").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(vector -> Named.of(text(vector, "name"), vector));
  }

  private static JsonObject load(String file) throws IOException {
    try (InputStream in =
        Signer.class.getResourceAsStream("/dev/perpwire/spec/vectors/" + file + ".json")) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
    }
  }

  private static String text(JsonObject owner, String name) {
    return owner.get(name).getAsString();
  }
}
