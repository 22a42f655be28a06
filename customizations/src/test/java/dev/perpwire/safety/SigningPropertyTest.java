package dev.perpwire.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.ListOpenOrdersRequest;
import dev.perpwire.edgex.model.SetLeverageRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.RecordedRequest;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Any text and any decimal arrives as it was given, under a signature that the JDK confirms. */
class SigningPropertyTest {
  private static final String SEED = "4242";

  private StubVenue venue;
  private BhexClient bhex;
  private EdgexV2Client edgex;

  @BeforeProperty
  void start() {
    venue = new StubVenue(request -> new MockResponse().setResponseCode(404));
    bhex = StubVenue.bhex(venue.url()).build();
    edgex = StubVenue.edgex(venue.url()).build();
  }

  @AfterProperty
  void stop() throws IOException {
    bhex.close();
    edgex.close();
    venue.close();
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> awkward =
        Arbitraries.of(
            "&",
            "=",
            "+",
            " ",
            "%",
            "%41",
            "#",
            "?",
            "/",
            "\\",
            "\"",
            "'",
            "\r\n",
            "\0",
            ";",
            "&side=SELL",
            "é",
            "😀");
    Arbitrary<String> any = Arbitraries.strings().withCharRange('\0', '\ud7ff').ofMaxLength(4);
    return Arbitraries.oneOf(awkward, any, Arbitraries.strings().ascii().ofMaxLength(6))
        .list()
        .ofMaxSize(6)
        .map(parts -> "a" + String.join("", parts) + "z");
  }

  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Combinators.combine(
            Arbitraries.bigIntegers().between(BigInteger.ONE, BigInteger.TEN.pow(40)),
            Arbitraries.integers().between(-40, 60))
        .as(BigDecimal::new);
  }

  @Property(seed = SEED, tries = 200)
  void aBrokerQueryKeepsItsValuesAndIsSignedAsSent(
      @ForAll("texts") String id, @ForAll("decimals") BigDecimal price) {
    RecordedRequest sent =
        send(() -> bhex.orders().place(StubVenue.order().clientOrderId(id).price(price).build()));

    Map<String, String> query = query(sent);
    assertThat(query)
        .containsEntry("clientOrderId", id)
        .containsEntry("side", "BUY_OPEN")
        .containsOnlyKeys(
            "symbol",
            "side",
            "orderType",
            "quantity",
            "price",
            "clientOrderId",
            "timestamp",
            "signature");
    assertPlain(query.get("price"), price);
    String path = sent.getPath();
    String signed = path.substring(path.indexOf('?') + 1, path.lastIndexOf("&signature="));
    assertThat(query.get("signature")).isEqualTo(hmac(StubVenue.SECRET, signed));
  }

  @Property(seed = SEED, tries = 200)
  void anEdgexQueryKeepsItsValuesAndIsSignedDecoded(@ForAll("texts") String token) {
    RecordedRequest sent =
        send(() ->
            edgex
                .orders()
                .listOpen(ListOpenOrdersRequest.builder().size(7).offsetData(token).build()));

    assertThat(query(sent)).isEqualTo(Map.of("accountId", "5", "offsetData", token, "size", "7"));
    assertEdgexSigned(sent, "accountId=5&offsetData=" + token + "&size=7");
  }

  @Property(seed = SEED, tries = 200)
  void anEdgexBodyKeepsItsValuesAndIsSignedFlattened(
      @ForAll("texts") String id, @ForAll("decimals") BigDecimal leverage) {
    var request = SetLeverageRequest.builder().contractId(id).leverage(leverage).build();
    RecordedRequest sent = send(() -> edgex.account().setLeverage(request));

    JsonObject body = JsonParser.parseString(sent.getBody().readUtf8()).getAsJsonObject();
    String digits = body.get("leverage").getAsString();
    assertThat(body.keySet()).containsOnly("accountId", "contractId", "leverage");
    assertThat(body.get("contractId").getAsString()).isEqualTo(id);
    assertPlain(digits, leverage);
    assertEdgexSigned(sent, "accountId=5&contractId=" + id + "&leverage=" + digits);
  }

  static String hmac(String key, String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  private RecordedRequest send(ThrowingCallable call) {
    assertThatThrownBy(call).hasMessageContaining("HTTP 404");
    return venue.last();
  }

  private static void assertEdgexSigned(RecordedRequest sent, String payload) {
    String canonical =
        sent.getHeader("X-edgeX-Timestamp")
            + sent.getMethod()
            + sent.getPath().split("\\?", -1)[0]
            + payload;
    String key = Base64.getEncoder().encodeToString(StubVenue.SECRET.getBytes(UTF_8));
    assertThat(sent.getHeader("X-edgeX-Signature")).isEqualTo(hmac(key, canonical));
  }

  private static void assertPlain(String text, BigDecimal value) {
    assertThat(text).matches("[0-9]+(\\.[0-9]+)?");
    assertThat(new BigDecimal(text)).isEqualByComparingTo(value);
  }

  /** Decoded as a servlet would, and not by the library that encoded it. */
  private static Map<String, String> query(RecordedRequest sent) {
    return Stream.of(sent.getPath().split("\\?", 2)[1].split("&", -1))
        .map(pair -> pair.split("=", 2))
        .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }
}
