package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Refusal;

/** Error codes, each with its HTTP status. Many failures come with 200. */
enum EdgexError implements Refusal.Reason {
  // Seen from edgeX, or named in its documents.
  GATEWAY_HEADER_REQUIRED(400),
  GATEWAY_PARAM_REQUIRED(400),
  GATEWAY_PARAM_INVALID(400),
  GATEWAY_INTERNAL_ERROR(500),
  GATEWAY_INVALID_REQUEST(400),
  INVALID_API_KEY(401),
  SIGNATURE_ERROR(401),
  INVALID_SIGNATURE(401),
  INVALID_ACCOUNT_ID(401),
  RATE_LIMIT_EXCEEDED(429),
  CREATE_ORDER_RATE_LIMIT_EXCEED(429),
  INVALID_PARAMETER(400),
  INVALID_CONTRACT_ID(200),
  INVALID_DEPTH_LEVEL(200),
  INVALID_GET_PAGE_SIZE(200),
  INSUFFICIENT_BALANCE(200),
  ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH(200),
  ORDER_SIZE_EXCEED_MIN_ORDER_SIZE(400),
  ORDER_LIMIT_PRICE_BELOW_MIN_BUY_PRICE(400),
  ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER(200),

  // Source: published test reports from V1's mainnet.
  INVALID_ORDER_MARKET_PRICE(400),
  INVALID_ORDER_L2_VALUE(400),

  // Source: a message key in edgeX's web client.
  ORDER_IS_REDUCE_ONLY_CANNOT_OPEN_POSITION(400),

  // The sandbox's own, because edgeX publishes no full list.
  INVALID_TIMESTAMP(401),
  INVALID_L2_SIGNATURE(400),
  INVALID_L2_FIELD(400),
  INVALID_ORDER_PRICE(400),
  INVALID_ORDER_SIZE(400),
  DUPLICATE_CLIENT_ORDER_ID(400),
  MARKET_CLOSED(400),
  GATEWAY_TIMEOUT(504);

  private final int status;

  EdgexError(int status) {
    this.status = status;
  }

  int status() {
    return status;
  }

  /**
   * A lack of margin has a documented code and one that clients meet; matching gives the latter.
   */
  static EdgexError of(Problem problem, boolean matching) {
    return switch (problem) {
      case MISSING -> GATEWAY_PARAM_REQUIRED;
      case MALFORMED -> GATEWAY_PARAM_INVALID;
      case REQUEST_LIMIT -> RATE_LIMIT_EXCEEDED;
      case ORDER_LIMIT -> CREATE_ORDER_RATE_LIMIT_EXCEED;
      case INTERNAL -> GATEWAY_INTERNAL_ERROR;
      case MARKET_CLOSED -> MARKET_CLOSED;
      case TIMEOUT -> GATEWAY_TIMEOUT;
      case UNKNOWN_CONTRACT -> INVALID_CONTRACT_ID;
      case DUPLICATE_ORDER -> DUPLICATE_CLIENT_ORDER_ID;
      case PRICE_TOO_LOW -> ORDER_LIMIT_PRICE_BELOW_MIN_BUY_PRICE;
      case PRICE_TOO_HIGH, PRICE_OFF_TICK -> INVALID_ORDER_PRICE;
      case QUANTITY_TOO_SMALL -> ORDER_SIZE_EXCEED_MIN_ORDER_SIZE;
      case QUANTITY_TOO_LARGE, QUANTITY_OFF_STEP -> INVALID_ORDER_SIZE;
      case INSUFFICIENT_MARGIN ->
          matching ? ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH : INSUFFICIENT_BALANCE;
      case LEVERAGE, MARGIN_NOT_REMOVABLE, CONTRACT_IN_USE, CONTRACT_HALTED -> INVALID_PARAMETER;
    };
  }
}
