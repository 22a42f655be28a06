package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.GetBalancesRequest;
import dev.perpwire.internal.HmacSha256;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The HMAC of BHEX, ACE and DOEX, with the secret and vectors that the vendors publish. */
class BrokerSigningTest {
  private static final HmacSha256 HMAC = new HmacSha256(AnyClient.SECRET.getBytes(UTF_8));

  @ParameterizedTest
  @CsvSource({
    "&, 5f2750ad7589d1d40757a55342e621a44037dad23b5128cc70e18ec1d1c3f4c6",
    "'', 885c9e3dd89ccd13408b25e6d54c2330703759d7494bea6dd5a3d1fd16ba3afa",
  })
  void thePublishedTextsGiveThePublishedSignatures(String joint, String signature) {
    String query = "symbol=ETHBTC&side=BUY&type=LIMIT&timeInForce=GTC";
    String rest = "quantity=1&price=0.1&recvWindow=5000&timestamp=1538323200000";

    assertThat(HMAC.hex(query + joint + rest)).isEqualTo(signature);
  }

  @Test
  void thePublishedQueryLeavesWithThePublishedSignature() {
    String query =
        "symbol=ETHBTC&side=BUY&type=LIMIT&timeInForce=GTC&quantity=1&price=0.1&recvWindow=5000";
    // The vector is a spot order. A call without parameters of its own can carry it as it stands.
    GetBalancesRequest.Builder request = GetBalancesRequest.builder();
    HttpUrl published = HttpUrl.get("http://127.0.0.1/?" + query);
    published
        .queryParameterNames()
        .forEach(name -> request.extraParameter(name, published.queryParameter(name)));

    try (ScriptedVenue venue = new ScriptedVenue(Venue.BHEX)) {
      venue
          .own(venue.configure(BhexClient.builder()).build())
          .account()
          .getBalances(request.build());

      assertThat(venue.only("getBalances").query())
          .isEqualTo(
              query
                  + "&timestamp=1538323200000"
                  + "&signature=5f2750ad7589d1d40757a55342e621a44037dad23b5128cc70e18ec1d1c3f4c6");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE"})
  void aCommaIsSignedAsItIsEscaped(Venue which) {
    try (ScriptedVenue venue = new ScriptedVenue(which)) {
      Endpoint cancelAll = Spec.of(which).endpoint("cancelAllOrders");
      venue.client().call(cancelAll, object("{'symbol':['BTC-SWAP-USDT','ETH-SWAP-USDT']}"));

      assertThat(venue.only("cancelAllOrders").query())
          .isEqualTo(
              "symbol=BTC-SWAP-USDT%2CETH-SWAP-USDT&timestamp=1538323200000"
                  + "&signature=3fa40ce4f77ab6fbb6d5204fe3749628b44fb343c9311aa46365f15ffbcc2b5f");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "DOEX"})
  void theSignatureCoversExactlyTheBytesSent(Venue which) {
    String awkward = "a b+c&d=e%20f/订单#";
    try (ScriptedVenue venue = new ScriptedVenue(which)) {
      venue.client().call("getOrder", object("{'clientOrderId':'%s'}", awkward));

      ScriptedVenue.Arrival sent = venue.only("getOrder");
      String[] textAndSignature = sent.query().split("&signature=", -1);
      assertThat(sent.url().queryParameter("clientOrderId")).isEqualTo(awkward);
      assertThat(textAndSignature[1]).isEqualTo(HMAC.hex(textAndSignature[0]));
    }
  }

  @ParameterizedTest
  @CsvSource({"BHEX, X-BH-APIKEY", "ACE, X-ACE-KEY", "DOEX, X-BH-APIKEY"})
  void theKeyTravelsInTheVenuesHeaderUnlessThatIsRenamed(Venue which, String header) {
    try (ScriptedVenue venue = new ScriptedVenue(which)) {
      venue.client().call("getBalances");
      venue.client(builder -> builder.keyHeader("X-Label-Key")).call("listPositions");

      assertThat(venue.only("getBalances").headers().get(header)).isEqualTo(AnyClient.API_KEY);
      Headers renamed = venue.only("listPositions").headers();
      assertThat(renamed.get("X-Label-Key")).isEqualTo(AnyClient.API_KEY);
      assertThat(renamed.get(header)).isNull();
    }
  }
}
