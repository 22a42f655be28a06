package dev.perpwire.internal.broker;

import com.google.gson.stream.JsonReader;
import dev.perpwire.internal.http.Category;
import dev.perpwire.internal.http.Json;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.wire.Codec;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The error table of BHEX, ACE and DOEX. Nearly every error is HTTP 400, so the code decides. */
final class BrokerReplies implements ReplyFormat {
  private static final Set<String> VERDICT_FIELDS = Set.of("code", "msg", "success");

  @Override
  public @Nullable Refusal refusalIn(String body) {
    if (!body.stripLeading().startsWith("{")
        || !(body.contains("\"code\"") || body.contains("\"success\""))) {
      return null;
    }
    Map<String, String> fields = Json.scalars(body, VERDICT_FIELDS);
    String code = fields.get("code");
    if (code != null && !Set.of("", "0", "200").contains(code)) {
      return new Refusal(categoryOf(code), code, fields.get("msg"), null);
    }
    if (Set.of("false", "0").contains(fields.getOrDefault("success", ""))) {
      String message = fields.getOrDefault("msg", "the venue answered success=false");
      return new Refusal(Category.REJECTED, null, message, null);
    }
    return null;
  }

  @Override
  public <R> @Nullable R payload(JsonReader in, Codec<R> codec) throws IOException {
    return codec.read(in);
  }

  @Override
  public Category categoryOf(String code) {
    return switch (code) {
      // -1149 and -1150 cover plain refusals too, but cannot be told from a time-out inside.
      case "-1000",
          "-1001",
          "-1006",
          "-1007",
          "-1146",
          "-1147",
          "-1149",
          "-1150",
          "-1160",
          "-9999" ->
          Category.BREAKDOWN;
      case "-1002", "-1005", "-1020", "-1022", "-1023", "-2014", "-2015" -> Category.AUTHENTICATION;
      case "-1021" -> Category.CLOCK;
      case "-1003" -> Category.REQUEST_LIMIT;
      case "-1015" -> Category.ORDER_LIMIT;
      case "-1004",
          "-1100",
          "-1101",
          "-1102",
          "-1103",
          "-1104",
          "-1105",
          "-1106",
          "-1120",
          "-1127",
          "-1128",
          "-1130",
          "-10000",
          "-10001",
          "-10002",
          "-10003",
          "-10004",
          "-10005",
          "-10007",
          "-10008",
          "-10009",
          "-100002",
          "-100003",
          "-100012",
          "-100013" ->
          Category.BAD_REQUEST;
      case "-1014",
          "-1111",
          "-1112",
          "-1114",
          "-1115",
          "-1116",
          "-1117",
          "-1118",
          "-1119",
          "-1132",
          "-1133",
          "-1134",
          "-1135",
          "-1136",
          "-1137",
          "-1138",
          "-1140",
          "-1154",
          "-1155",
          "-1156" ->
          Category.INVALID_ORDER;
      case "-1125",
          "-1144",
          "-1145",
          "-1158",
          "-1161",
          "-1171",
          "-1172",
          "-2010",
          "-2011",
          "-3002" ->
          Category.REJECTED;
      case "-1131" -> Category.INSUFFICIENT_FUNDS;
      case "-1141" -> Category.DUPLICATE;
      case "-1121", "-100010", "-100011" -> Category.UNKNOWN_SYMBOL;
      case "-2013" -> Category.ORDER_NOT_FOUND;
      // -1143 says "not on the book" of an order that was refused or has been archived.
      case "-1139", "-1142", "-1143" -> Category.ORDER_CLOSED;
      case "-1016", "-1030", "-1031", "-1151", "-1157" -> Category.SUSPENDED;
      default -> Category.UNLISTED;
    };
  }
}
