package dev.perpwire.internal.edgex;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import dev.perpwire.internal.http.Category;
import dev.perpwire.internal.http.Json;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.wire.Codec;
import dev.perpwire.internal.wire.Codecs;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** edgeX's envelope. Only the code {@code SUCCESS} is success, whatever the HTTP status. */
final class EdgexReplies implements ReplyFormat {
  private static final String SUCCESS = "SUCCESS";
  private static final String USUAL_START = "{\"code\":\"SUCCESS\"";
  private static final Set<String> VERDICT_FIELDS = Set.of("code", "msg", "traceId");

  /** edgeX publishes no full list, so a code that sounds like a breakdown is taken for one. */
  private static final Pattern BREAKDOWN =
      Pattern.compile(
          "INTERNAL|TIME_?OUT|TIMED_OUT|DEADLINE|UNAVAILABLE|(SYSTEM|SERVER|UNKNOWN)_(ERROR|BUSY)"
              + "|EXCEPTION|^UNKNOWN$");

  /** The families of codes that fault an order's own terms. */
  private static final Pattern INVALID_ORDER =
      Pattern.compile("^(INVALID_ORDER_|ORDER_SIZE_|ORDER_LIMIT_PRICE)");

  @Override
  public @Nullable Refusal refusalIn(String body) {
    if (body.startsWith(USUAL_START)) {
      return null;
    }
    Map<String, String> fields = Json.scalars(body, VERDICT_FIELDS);
    String code = fields.get("code");
    return code == null || code.isEmpty() || code.equals(SUCCESS)
        ? null
        : new Refusal(categoryOf(code), code, fields.get("msg"), fields.get("traceId"));
  }

  @Override
  public <R> @Nullable R payload(JsonReader in, Codec<R> codec) throws IOException {
    R data = null;
    String code = null;
    in.beginObject();
    while (in.hasNext()) {
      switch (in.nextName()) {
        case "data" -> data = codec.read(in);
        case "code" -> code = Codecs.TEXT.read(in);
        default -> in.skipValue();
      }
    }
    in.endObject();
    if (!SUCCESS.equals(code)) {
      throw new JsonParseException("$.code: expected " + SUCCESS);
    }
    return data;
  }

  @Override
  public Category categoryOf(String code) {
    return switch (code) {
      case "INVALID_API_KEY",
          "GATEWAY_HEADER_REQUIRED",
          "INVALID_ACCOUNT_ID",
          "ACCOUNT_NOT_FOUND",
          "ACCOUNT_ID_WHITELIST_ERROR",
          "USER_API_WHITELIST_ERROR",
          "INVALID_SIGNATURE",
          "SIGNATURE_ERROR" ->
          Category.AUTHENTICATION;
      case "CREATE_ORDER_RATE_LIMIT_EXCEED" -> Category.ORDER_LIMIT;
      case "RATE_LIMIT_EXCEEDED" -> Category.REQUEST_LIMIT;
      case "INVALID_DEPTH_LEVEL",
          "INVALID_GET_PAGE_SIZE",
          "INVALID_PARAMETER",
          "GATEWAY_PARAM_INVALID",
          "GATEWAY_PARAM_REQUIRED",
          "GATEWAY_INVALID_CHANNEL",
          "GATEWAY_UNRECOGNIZED_MESSAGE",
          "GATEWAY_INVALID_REQUEST" ->
          Category.BAD_REQUEST;
      case "INVALID_CONTRACT_ID", "GATEWAY_INVALID_CONTRACT_ID" -> Category.UNKNOWN_SYMBOL;
      case "ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER" -> Category.REJECTED;
      case "ORDER_NOT_FOUND" -> Category.ORDER_NOT_FOUND;
      case "INSUFFICIENT_BALANCE", "ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH" ->
          Category.INSUFFICIENT_FUNDS;
      default -> byWording(code);
    };
  }

  private static Category byWording(String code) {
    if (BREAKDOWN.matcher(code).find()) {
      return Category.BREAKDOWN;
    }
    if (code.contains("DUPLICATE")) {
      return Category.DUPLICATE;
    }
    if (INVALID_ORDER.matcher(code).find()) {
      return Category.INVALID_ORDER;
    }
    return code.contains("TIMESTAMP") ? Category.CLOCK : Category.UNLISTED;
  }
}
