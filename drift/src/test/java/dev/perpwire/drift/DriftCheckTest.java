package dev.perpwire.drift;

import static dev.perpwire.drift.Trial.edit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import dev.perpwire.Venue;
import dev.perpwire.drift.Trial.Run;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DriftCheckTest {
  @ParameterizedTest
  @EnumSource
  void callsEveryReadAndNothingElseAndFindsThatAllFit(Venue venue) {
    try (Trial trial = new Trial(venue).withOrders()) {
      int before = trial.sandbox.requests().size();
      Run run = trial.check();

      List<String> reads = Document.of(venue).reads().stream().map(Read::id).toList();
      assertThat(run.output())
          .contains(reads.size() + " fit, 0 drifted, 0 could not be checked, 0 skipped");
      assertThat(run.status()).isZero();
      assertThat(trial.sandbox.requests().stream().skip(before).map(ReceivedRequest::operationId))
          .hasSameElementsAs(reads)
          .noneMatch(id -> id.matches("(place|cancel|set|modify|transfer).*"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void namesEachKindOfDrift(Venue venue) {
    boolean edgex = venue.name().startsWith("EDGEX");
    String lookUp = edgex ? "getOrders" : "getOrder";
    String root = edgex ? "$.data[]" : "$";
    try (Trial trial = new Trial(venue).withOrders()) {
      Run run =
          trial
              .with(
                  Map.of(
                      "listPositions",
                      edit(position -> position.addProperty("fundingDue", "1.5")),
                      lookUp,
                      edit(order -> order.addProperty("status", "PARKED")),
                      "getDepth",
                      edit(depth -> depth.addProperty("bids", "none")),
                      "listKlines",
                      Fault.reply(404, "<html>Not Found</html>")))
              .check();

      assertThat(run.of("listPositions")).startsWith("new field").contains("].fundingDue (string)");
      assertThat(run.of(lookUp)).startsWith("new enum value").contains(root + ".status = PARKED");
      assertThat(run.of("getDepth"))
          .startsWith("wrong type")
          .contains(root + ".bids should be array, but is string");
      assertThat(run.of("listKlines")).startsWith("gone").contains("HTTP 404");
      assertThat(run.output()).contains(" 4 drifted, 0 could not be checked");
      assertThat(run.status()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void skipsSignedReadsWithoutKeys(Venue venue) {
    try (Trial trial = new Trial(venue)) {
      Run run = trial.check(Map.of());

      assertThat(run.of("listFills")).startsWith("skipped");
      assertThat(run.of("getDepth")).startsWith("fits");
      assertThat(run.status()).isZero();
    }
  }

  @Test
  void takesNoOutageForDriftOrForAFit() {
    Map<String, Fault> outages =
        Map.of(
            "getDepth", Fault.serverErrorBefore(),
            "listTrades", Fault.htmlAfter(),
            "listKlines", Fault.cutOffAfter(),
            "getIndex", Fault.dropBefore(),
            "listContracts", Fault.emptyAfter(),
            "listFills", Fault.reply(200, "{\"code\":-1130,\"msg\":\"No\"}"),
            "getOrder", Fault.reply(404, "{\"code\":-2013,\"msg\":\"No such order\"}"));
    try (Trial trial = new Trial(Venue.ACE).withOrders().with(outages)) {
      Run run = trial.check();

      assertThat(outages.keySet()).allMatch(id -> run.of(id).startsWith("could not check"));
      assertThat(run.status()).isEqualTo(2);
    }
  }

  @Test
  void cannotCheckWithAWrongSecret() {
    try (Trial trial = new Trial(Venue.ACE)) {
      Map<String, String> environment = new HashMap<>(trial.sandbox.environment());
      environment.put("PERPWIRE_ACE_SECRET", "another-secret");
      Run run = trial.check(environment);

      assertThat(run.of("getBalances"))
          .isEqualTo("could not check getBalances access refused (HTTP 400, code -1022)");
      assertThat(run.status()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({"ACE, getOrder", "EDGEX_V2, getOrders"})
  void passesANewAccountThatHasNothingToLookUp(Venue venue, String lookUp) {
    try (Trial trial = new Trial(venue)) {
      Run run = trial.check();

      assertThat(run.of(lookUp)).startsWith("skipped").contains("nothing to look up");
      assertThat(run.of("listOpenOrders")).startsWith("fits").contains("was empty");
      assertThat(run.status()).isZero();
    }
  }

  @Test
  void takesNoUnreadListForANewAccount() {
    Fault refusal = Fault.reply(400, "{\"code\":-1130,\"msg\":\"No\"}");
    try (Trial trial = new Trial(Venue.ACE).with(Map.of("listOrderHistory", refusal))) {
      assertThat(trial.check().of("getOrder")).startsWith("could not check");
    }
  }

  @Test
  void takesTheBaseUrlFromItsVariableAndNotForAKey() {
    Target target =
        Target.parse(List.of("ace"), Map.of("PERPWIRE_ACE_BASE_URL", "http://127.0.0.1:9"));

    assertThat(target.baseUrl()).hasToString("http://127.0.0.1:9/");
    assertThat(target.hasKeys()).isFalse();
  }

  @Test
  void doubtsTheBaseUrlWhenEverythingIsMissing() {
    try (Trial trial = new Trial(Venue.ACE)) {
      trial.sandbox.faults(request -> Optional.of(Fault.reply(404, "")));
      Run run = trial.check(Map.of());

      assertThat(run.of("ping")).startsWith("could not check").contains("base URL");
      assertThat(run.status()).isEqualTo(2);
    }
  }

  @Test
  void knowsTheBrokersJsonAnswerToAnUnknownPath() {
    Fault unknownPath = Fault.reply(404, "{\"code\":404,\"msg\":\"\"}");
    try (Trial trial = new Trial(Venue.ACE).with(Map.of("getIndex", unknownPath))) {
      assertThat(trial.check(Map.of()).of("getIndex"))
          .isEqualTo("gone getIndex gone: the operation (HTTP 404, code 404)");
    }
  }

  @Test
  void stopsAskingOnceBanned() {
    try (Trial trial = new Trial(Venue.ACE)) {
      trial.sandbox.faults(request -> Optional.of(Fault.banned()));

      assertThat(trial.check().status()).isEqualTo(2);
      assertThat(trial.sandbox.requests()).hasSize(1);
    }
  }

  @Test
  void findsASymbolInAListingThatTheClientCannotRead() {
    Fault spoiled = edit(info -> info.add("serverTime", new JsonArray()));
    try (Trial trial = new Trial(Venue.ACE).with(Map.of("getBrokerInfo", spoiled))) {
      Run run = trial.check(Map.of());

      assertThat(run.of("getBrokerInfo")).startsWith("wrong type");
      assertThat(run.of("getDepth")).startsWith("fits");
    }
  }

  @Test
  void callsASuccessWithoutItsPayloadDrift() {
    Fault hollow = Fault.reply(200, "{\"code\":\"SUCCESS\",\"data\":null}");
    try (Trial trial = new Trial(Venue.EDGEX_V2).with(Map.of("getServerTime", hollow))) {
      assertThat(trial.check(Map.of()).of("getServerTime")).startsWith("wrong type");
    }
  }

  @Test
  void refusesAnIncompleteSetOfKeysBeforeSending() {
    try (Trial trial = new Trial(Venue.ACE)) {
      Run run = trial.check(Map.of("PERPWIRE_ACE_API_KEY", trial.sandbox.apiKey()));

      assertThat(run.output()).contains("PERPWIRE_ACE_SECRET is not set");
      assertThat(run.status()).isEqualTo(64);
      assertThat(trial.sandbox.requests()).isEmpty();
    }
  }

  @Test
  void sendsTheKeyInTheHeaderThatItIsGiven() {
    try (Trial trial = new Trial(Venue.BHEX)) {
      Run run = trial.check(trial.sandbox.environment(), "--key-header=X-OTHER-KEY");

      assertThat(run.of("getBalances")).contains("access refused");
    }
  }
}
