package dev.perpwire.internal.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.InvalidRequestException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.HmacSha256;
import dev.perpwire.internal.http.Signer;
import okhttp3.HttpUrl;
import okhttp3.Request;

/** Signs the query exactly as it is encoded on the wire. The body stays empty. */
final class BrokerSigner implements Signer {
  private final String keyHeader;
  private final String apiKey;
  private final HmacSha256 hmac;

  BrokerSigner(String keyHeader, BrokerKeys keys) {
    this.keyHeader = keyHeader;
    apiKey = keys.apiKey;
    hmac = new HmacSha256(keys.secret.getBytes(UTF_8));
  }

  @Override
  public Request sign(Request request, long timestampMillis) {
    String given = request.url().encodedQuery();
    String prefix = given == null ? "" : given + "&";
    if (prefix.contains("signature")) {
      throw new InvalidRequestException(
          Failure.of("the venue leaves any parameter with the word 'signature' out of its check"));
    }
    if (prefix.startsWith("timestamp=") || prefix.contains("&timestamp=")) {
      throw new InvalidRequestException(Failure.of("the timestamp is the client's to set"));
    }
    String stamp = "timestamp=" + timestampMillis;
    // One pass over the text. A builder would take the whole query apart and join it again.
    HttpUrl signed =
        HttpUrl.get(
            request.url()
                + (given == null ? "?" : "&")
                + stamp
                + "&signature="
                + hmac.hex(prefix + stamp));
    return request.newBuilder().url(signed).header(keyHeader, apiKey).build();
  }
}
