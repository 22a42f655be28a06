package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static dev.perpwire.contract.Json.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.edgex.model.CancelOutcome;
import dev.perpwire.edgex.model.CancelVerdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** edgeX's envelope and error codes. */
class EdgexErrorsTest {
  private static final List<Venue> VERSIONS = List.of(Venue.EDGEX_V1, Venue.EDGEX_V2);

  /** The failure of any call, that of a placement, the status beside 200, and the codes. */
  private static final String TABLE =
      """
      Authentication    | Authentication    | 401 | INVALID_API_KEY INVALID_ACCOUNT_ID SIGNATURE_ERROR INVALID_SIGNATURE
      Authentication    | Authentication    | 400 | GATEWAY_HEADER_REQUIRED ACCOUNT_NOT_FOUND
      Authentication    | Authentication    | 400 | ACCOUNT_ID_WHITELIST_ERROR USER_API_WHITELIST_ERROR
      RateLimit         | RateLimit         | 429 | CREATE_ORDER_RATE_LIMIT_EXCEED RATE_LIMIT_EXCEEDED
      InvalidRequest    | InvalidOrder      | 400 | INVALID_DEPTH_LEVEL INVALID_GET_PAGE_SIZE INVALID_PARAMETER
      InvalidRequest    | InvalidOrder      | 400 | GATEWAY_PARAM_INVALID GATEWAY_PARAM_REQUIRED GATEWAY_INVALID_REQUEST
      InvalidOrder      | InvalidOrder      | 400 | ORDER_SIZE_EXCEED_MIN_ORDER_SIZE ORDER_LIMIT_PRICE_BELOW_MIN_BUY_PRICE
      InvalidOrder      | InvalidOrder      | 400 | INVALID_ORDER_L2_VALUE INVALID_ORDER_MARKET_PRICE
      InvalidRequest    | InvalidOrder      | 400 | GATEWAY_INVALID_CHANNEL GATEWAY_UNRECOGNIZED_MESSAGE
      UnknownSymbol     | UnknownSymbol     | 400 | INVALID_CONTRACT_ID GATEWAY_INVALID_CONTRACT_ID
      Rejected          | Rejected          | 400 | ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER ORDER_IS_REDUCE_ONLY_CANNOT_OPEN_POSITION
      OrderNotFound     | OrderNotFound     | 400 | ORDER_NOT_FOUND
      InsufficientFunds | InsufficientFunds | 400 | INSUFFICIENT_BALANCE ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH
      """;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = TABLE)
  void eachCodeIsItsTypedFailureWhateverTheStatus(
      String usual, String placed, int errorStatus, String codes) {
    Map<String, String> expected =
        Map.of("getAccount", usual, "setLeverage", usual, "placeOrder", placed);
    for (int i = 0; i < VERSIONS.size(); i++) {
      int status = i == 0 ? errorStatus : 200;
      try (ScriptedVenue venue = Failures.withoutOrders(VERSIONS.get(i))) {
        for (String code : codes.split(" ", -1)) {
          expected.forEach((id, type) -> assertFails(venue, id, code, status, type));
        }
      }
    }
  }

  @Test
  void anUnlistedCodeIsKept() {
    try (ScriptedVenue venue = new ScriptedVenue(Venue.EDGEX_V2)) {
      assertFails(venue, "getAccount", "MOON_PHASE_WRONG", 200, "Rejected");
    }
  }

  @Test
  void aServerErrorLeavesOnlyAWriteInDoubt() {
    try (ScriptedVenue venue = new ScriptedVenue(Venue.EDGEX_V2)) {
      assertFails(venue, "getAccount", "INTERNAL_ERROR", 500, "Unavailable");
      assertFails(venue, "getMaxOrderSize", "INTERNAL_ERROR", 500, "Unavailable");
      assertFails(venue, "setLeverage", "INTERNAL_ERROR", 500, "OutcomeUnknown");
    }
  }

  @Test
  void dataWithoutACodeIsNoSuccess() {
    try (ScriptedVenue venue = new ScriptedVenue(Venue.EDGEX_V2)) {
      venue.reply("getAccount", "{'data':{'id':'1','contractIdToTradeSetting':{}}}");

      assertThat(Failures.of(venue, "getAccount"))
          .isInstanceOf(UnreadableReplyException.class)
          .hasMessageContaining("$.code");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EDGEX_V1, cancelOrders, orderIdList",
    "EDGEX_V2, cancelOrders, orderIdList",
    "EDGEX_V2, cancelOrdersByClientId, clientOrderIdList",
  })
  void eachVerdictOfACancelReachesTheCaller(Venue which, String id, String list) {
    try (ScriptedVenue venue = new ScriptedVenue(which)) {
      venue.data(
          id,
          """
          {'cancelResultMap': {'1':'SUCCESS', '2':'FAILED_ORDER_FILLED',
                               '3':'FAILED_ORDER_NOT_FOUND', '4':'FAILED_FOR_A_NEW_REASON'}}
          """);

      CancelOutcome outcome = venue.client().call(id, object("{'%s':['1','2','3','4']}", list));

      assertThat(outcome.cancelResultMap())
          .containsExactly(
              entry("1", CancelVerdict.SUCCESS),
              entry("2", CancelVerdict.FAILED_ORDER_FILLED),
              entry("3", CancelVerdict.FAILED_ORDER_NOT_FOUND),
              entry("4", CancelVerdict.of("FAILED_FOR_A_NEW_REASON")));
    }
  }

  private static void assertFails(
      ScriptedVenue venue, String id, String code, int status, String type) {
    String trace = "b99f97d455d5d62b24f3a942a1abc3fa";
    venue.reply(
        id,
        status,
        quoted(
            "{'data':null,'errorParam':{},'msg':'No.','code':'%s','traceId':'%s'}", code, trace));

    PerpwireException failure = Failures.of(venue, id);

    Failures.assertIs(failure, type, code, status);
    assertThat(failure.traceId()).contains(trace);
    assertThat(failure.venueMessage()).contains("No.");
    assertThat(failure).hasMessageContaining(trace);
  }
}
