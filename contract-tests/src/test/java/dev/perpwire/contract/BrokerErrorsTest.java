package dev.perpwire.contract;

import static dev.perpwire.contract.Json.quoted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.PerpwireException;
import dev.perpwire.RejectedException;
import dev.perpwire.Venue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The error table that BHEX, ACE and DOEX share. */
class BrokerErrorsTest {
  /** The failure of a read, of a write and of a placement; the status; and the codes. */
  private static final String TABLE =
      """
      Unavailable       | OutcomeUnknown    | OutcomeUnknown    | 400 | -1000 -1001 -1006 -1007 -1146 -1147 -1149 -1150 -1160
      Unavailable       | OutcomeUnknown    | OutcomeUnknown    | 500 | -1001 -9999
      Authentication    | Authentication    | Authentication    | 400 | -1002 -1022 -2014 -2015 -1023 -1005 -1020
      ClockSkew         | ClockSkew         | ClockSkew         | 400 | -1021
      RateLimit         | RateLimit         | RateLimit         | 429 | -1003 -1015
      InvalidRequest    | InvalidRequest    | InvalidOrder      | 400 | -1004 -1105 -1130 -1100 -1101 -1102 -1103 -1104 -1106 -1120 -1127 -1128
      InvalidRequest    | InvalidRequest    | InvalidOrder      | 400 | -100012 -100002 -10009 -100003 -100013
      InvalidRequest    | InvalidRequest    | InvalidOrder      | 400 | -10000 -10001 -10002 -10003 -10004 -10005 -10007 -10008
      UnknownSymbol     | UnknownSymbol     | UnknownSymbol     | 400 | -1121 -100010 -100011
      InvalidOrder      | InvalidOrder      | InvalidOrder      | 400 | -1115 -1116 -1117 -1154 -1155 -1132 -1133 -1134 -1138
      InvalidOrder      | InvalidOrder      | InvalidOrder      | 400 | -1135 -1136 -1137 -1156 -1140 -1014 -1111 -1112 -1114 -1118 -1119
      Rejected          | Rejected          | Rejected          | 400 | -1158 -3002 -2010 -1161 -1172 -1171 -1125 -1144 -1145 -2011
      InsufficientFunds | InsufficientFunds | InsufficientFunds | 400 | -1131
      DuplicateOrder    | DuplicateOrder    | DuplicateOrder    | 400 | -1141
      OrderNotFound     | OrderNotFound     | OrderNotFound     | 400 | -2013
      OrderClosed       | OrderClosed       | OrderClosed       | 400 | -1139 -1142 -1143
      Unavailable       | Unavailable       | Unavailable       | 400 | -1016 -1030 -1031 -1151 -1157
      """;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = TABLE)
  void eachCodeIsItsTypedFailure(
      String read, String write, String placed, int status, String codes) {
    for (Venue which : List.of(Venue.ACE, Venue.DOEX)) {
      Map<String, String> expected =
          Map.of(
              "getBalances", read, "modifyMargin", write, Spec.of(which).placement().id(), placed);
      try (ScriptedVenue venue = Failures.withoutOrders(which)) {
        for (String code : codes.split(" ", -1)) {
          expected.forEach((id, type) -> {
            venue.reply(id, status, quoted("{'code':%s,'msg':'No.'}", code));
            PerpwireException failure = Failures.of(venue, id);
            Failures.assertIs(failure, type, code, status);
            assertThat(failure.venueMessage()).contains("No.");
          });
        }
      }
    }
  }

  @Test
  void anUnlistedCodeIsKept() {
    try (ScriptedVenue venue = new ScriptedVenue(Venue.BHEX)) {
      venue.reply("getBalances", 400, quoted("{'code':-4242,'msg':'New.'}"));

      Failures.assertIs(Failures.of(venue, "getBalances"), "Rejected", "-4242", 400);
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "BHEX, transfer, false",
        "BHEX, setRiskLimit, false",
        "ACE, setRiskLimit, 'false'",
        "DOEX, modifyMargin, false",
        "DOEX, setMarginMode, false",
        "DOEX, setMergeMode, 0",
        "DOEX, setLeverage, '0'",
      })
  void successFalseIsAFailure(Venue which, String id, String no) {
    try (ScriptedVenue venue = new ScriptedVenue(which).reply(id, "{'success': %s}", no)) {
      assertThat(Failures.of(venue, id))
          .isInstanceOf(RejectedException.class)
          .hasMessageContaining("success=false");
    }
  }
}
