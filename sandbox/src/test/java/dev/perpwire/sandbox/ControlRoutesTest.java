package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reply is checked against the control document. */
class ControlRoutesTest {
  private static final JsonObject DOCUMENT = SpecJar.controlDocument();
  private static final Map<String, JsonObject> OPERATIONS = SpecJar.operations(DOCUMENT);
  private static final String BTC = "'symbol':'BTC-SWAP-USDT'";

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.ACE, Wire::matching);

  @Test
  void takesTheExampleOfEveryOperationInTheDocument() {
    String orderId = wire.place("price=1000").text("orderId");

    OPERATIONS.forEach((id, operation) -> {
      String example =
          operation.has("requestBody")
              ? new Answer(0, operation)
                  .at("requestBody.content.application/json.example")
                  .json()
                  .toString()
              : "";
      assertThat(call(id, example.replaceAll("[0-9]{19}", orderId)).status()).as(id).isEqualTo(200);
    });
  }

  @Test
  void hasNoRouteThatTheDocumentLacks() {
    String routes =
        OPERATIONS.values().stream()
            .map(operation -> operation.get("path").getAsString().replace("/sandbox/v1/", ""))
            .sorted()
            .toList()
            .toString();

    HttpResponse<String> reply =
        wire.raw(
            HttpRequest.newBuilder(URI.create(wire.sandbox.baseUrl() + "/sandbox/v1/nothing")));

    assertThat(reply.statusCode()).isEqualTo(404);
    assertThat(reply.body()).contains(routes);
  }

  @Test
  void movesTheMarketAndShowsTheLedger() {
    wire.limit(true, 10, "64000", "GTC");
    call("setBalance", "{'asset':'USDT','amount':'100'}");
    call("followPath", "{" + BTC + ",'prices':['64500','64000','1000'],'stepMillis':10}");
    call("advanceClock", "{'millis':20}");
    call("settleFunding", "{" + BTC + ",'rate':'0.001'}");

    assertThat(
            call("getState", "")
                .texts(
                    "contracts.0.price",
                    "orders.0.state",
                    "fills.0.fee",
                    "positions.0.quantity",
                    "balances.USDT"))
        .containsExactly("64000", "FILLED", "0.128", "10", "99.232");
    assertThat(wire.sandbox.requests()).hasSize(1);
  }

  @Test
  void takesABookATradeAndPrices() {
    wire.limit(true, 10, "64000", "GTC");
    call("setBook", "{" + BTC + ",'bids':[],'asks':[{'price':'63999','quantity':'3'}]}");
    call("printTrade", "{" + BTC + ",'price':'63990','quantity':'2','takerSide':'SELL'}");
    call("setMarkPrice", "{" + BTC + ",'mark':'63995.55','index':'63996'}");
    call("announceFunding", "{" + BTC + ",'rate':'0.0007'}");

    assertThat(wire.fills()).containsExactly("3@64000", "2@64000");
    assertThat(wire.sandbox.price("BTC-SWAP-USDT")).isEqualByComparingTo("63995.55");
    assertThat(
            wire.call("listContracts", "")
                .texts("0.lastPrice", "0.indexPrice", "0.nextFundingRate"))
        .containsExactly("63990", "63996", "0.0007");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'asks':[] | an array of objects",
        "'asks':[],'bids':[['1','2']] | an array of objects",
        "'asks':[],'bids':[{'price':'1'}] | quantity",
        "'asks':[],'bids':[{'price':'1','quantity':'1'},{'price':'1.0','quantity':'2'}] | twice"
      })
  void refusesAMalformedBook(String members, String complaint) {
    Answer refusal = call("setBook", "{" + BTC + "," + members + "}");

    assertThat(refusal.status()).isEqualTo(400);
    assertThat(refusal.text("message")).contains(complaint);
  }

  @Test
  void injectsEveryFaultThatTheDocumentNames() {
    call("injectFault", "{'operation':'ping','fault':'reply','status':503,'body':'down'}");
    assertThat(wire.raw(wire.request("ping", "")).body()).isEqualTo("down");

    for (Answer name : new Answer(0, DOCUMENT).at("components.schemas.FaultName.enum").items()) {
      assertThat(
              call(
                      "injectFault",
                      "{'operation':'ping','millis':1,'status':500,'fault':" + name.json() + "}")
                  .status())
          .isEqualTo(200);
    }
  }

  @Test
  void spoilsAFrameAndThenCutsItsSocket() {
    StreamWire stream = StreamWire.open(wire, "marketV1", "");
    call("injectStreamFault", "{'kind':'BOOK','fault':'repeat'}");

    assertThat(stream.send("{'topic':'depth','event':'sub'," + BTC + "}").drain()).hasSize(2);
    assertThat(call("getStreams", "").texts("connections", "subscriptions.0"))
        .containsExactly("1", "depth.BTC-SWAP-USDT");
    call("disruptStreams", "{'disruption':'drop'}");
    stream.assertEnds(1006);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DisruptionName | disruptStreams | {'disruption':$}",
        "FrameKind | injectStreamFault | {'fault':'skip','kind':$}",
        "StreamFaultName | injectStreamFault | {'kind':'BOOK','fault':$}"
      })
  void takesEveryNameThatTheDocumentGivesForStreamsAndNoOther(
      String schema, String operationId, String body) {
    for (Answer name :
        new Answer(0, DOCUMENT).at("components.schemas." + schema + ".enum").items()) {
      assertThat(call(operationId, body.replace("$", name.json().toString())).status())
          .isEqualTo(200);
    }
    assertThat(call(operationId, body.replace("$", "'nope'")).status()).isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "setPrice | {" + BTC + "} | 400 | Missing required parameter 'price'",
        "setPrice | {" + BTC + ",'price':'1','prize':'1'} | 400 | 'prize' is not one of",
        "setPrice | {" + BTC + ",'price':'0.05'} | 400 | at least 0.1",
        "setPrice | { | 400 | cannot be decoded",
        "followPath | {" + BTC + ",'prices':['1E9']} | 400 | plain digits",
        "injectFault | {'operation':'nope','fault':'banned'} | 400 | no operation 'nope'",
        "addContract | {'coin':'BTC','price':'1','tick':'1','lot':'1'} | 409 | already has",
        "setStatus | {" + BTC + ",'status':'CLOSED'} | 409 | Only edgeX"
      })
  void saysWhatIsWrong(String operationId, String body, int status, String message) {
    Answer answer = call(operationId, body);

    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.text("message")).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "Origin,null,403",
    "Origin,http://localhost:3000,403",
    "Sec-Fetch-Site,cross-site,403",
    "Content-Type,text/plain,415"
  })
  void refusesWhatAWebPageCanSend(String header, String value, int status) {
    HttpRequest.Builder request =
        request("setPrice", "{" + BTC + ",'price':'1'}").setHeader(header, value);

    assertThat(send("setPrice", request).status()).isEqualTo(status);
    assertThat(wire.sandbox.price("BTC-SWAP-USDT")).isEqualByComparingTo("65000");
  }

  @Test
  void refusesAnotherHostsName() throws IOException {
    try (Socket socket =
        new Socket(
            InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
            URI.create(wire.sandbox.baseUrl()).getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /sandbox/v1/state HTTP/1.1\r\nHost: localhost.example\r\nConnection: close\r\n\r\n"
                  .getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 403");
    }
  }

  private Answer call(String operationId, String body) {
    return send(operationId, request(operationId, body));
  }

  private HttpRequest.Builder request(String operationId, String body) {
    Answer operation = new Answer(0, OPERATIONS.get(operationId));
    return HttpRequest.newBuilder(URI.create(wire.sandbox.baseUrl() + operation.text("path")))
        .header("Content-Type", "application/json")
        .method(
            operation.text("method"), HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
  }

  private Answer send(String operationId, HttpRequest.Builder request) {
    HttpResponse<String> response = wire.raw(request);
    Answer answer = new Answer(response.statusCode(), JsonParser.parseString(response.body()));
    assertThat(new SchemaCheck(DOCUMENT).ofReply(OPERATIONS.get(operationId), answer)).isEmpty();
    return answer;
  }
}
