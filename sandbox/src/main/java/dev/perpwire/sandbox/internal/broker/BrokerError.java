package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.http.Reply;

/** The error codes of the BHEX platform, which ACE and DOEX share. */
enum BrokerError implements Refusal.Reason {
  INTERNAL(-1001, 500),
  KEY_TOO_SHORT(-1002),
  TOO_MANY_REQUESTS(-1003, 429),
  BAD_REQUEST(-1004),
  BACKEND_TIMEOUT(-1007),
  UNSUPPORTED_COMBINATION(-1014),
  TOO_MANY_ORDERS(-1015, 429),
  STALE_TIMESTAMP(-1021),
  BAD_SIGNATURE(-1022),
  EMPTY_VALUE(-1105),
  BAD_TIME_IN_FORCE(-1115),
  BAD_ORDER_TYPE(-1116),
  BAD_SIDE(-1117),
  NO_SUCH_LISTEN_KEY(-1125),
  BAD_VALUE(-1130),
  INSUFFICIENT_BALANCE(-1131),
  PRICE_TOO_HIGH(-1132),
  PRICE_TOO_LOW(-1133),
  PRICE_TOO_PRECISE(-1134),
  QUANTITY_TOO_LARGE(-1135),
  QUANTITY_TOO_SMALL(-1136),
  QUANTITY_TOO_PRECISE(-1137),
  ALREADY_FILLED(-1139),
  DUPLICATE_ORDER(-1141),
  ALREADY_CANCELED(-1142),
  NOT_ON_BOOK(-1143),
  PLACEMENT_TIMEOUT(-1146),
  CANCEL_TIMEOUT(-1147),
  PLACEMENT_FAILED(-1149),
  BAD_PRICE_TYPE(-1154),
  BAD_POSITION_SIDE(-1155),
  QUANTITY_REFUSED(-1156),
  WOULD_TAKE(-1158),
  MARGIN_NOT_REMOVABLE(-1161),
  NO_SUCH_ORDER(-2013),
  QUOTE_INTERNAL(-9999, 500),
  QUOTE_BAD_INTERVAL(-10009),
  QUOTE_BAD_TYPE(-100002),
  QUOTE_UNKNOWN_SYMBOL(-100011),
  QUOTE_MISSING(-100012);

  private final int code;
  private final int status;

  BrokerError(int code) {
    this(code, 400);
  }

  BrokerError(int code, int status) {
    this.code = code;
    this.status = status;
  }

  Reply reply(String message) {
    return Reply.json(
        status, Row.toJson(new Row().put("code", code).put("msg", message)).toString());
  }

  /** The quote service is a program of its own, with codes of its own. */
  static BrokerError of(Problem problem, Operation operation) {
    boolean quote = operation.path().contains("/quote/");
    return switch (problem) {
      case MISSING -> quote ? QUOTE_MISSING : BAD_REQUEST;
      case MALFORMED -> quote ? QUOTE_BAD_TYPE : BAD_REQUEST;
      case UNKNOWN_CONTRACT -> quote ? QUOTE_UNKNOWN_SYMBOL : BAD_VALUE;
      case INTERNAL -> quote ? QUOTE_INTERNAL : INTERNAL;
      case TIMEOUT -> timeout(operation);
      case REQUEST_LIMIT -> TOO_MANY_REQUESTS;
      case ORDER_LIMIT -> TOO_MANY_ORDERS;
      case DUPLICATE_ORDER -> DUPLICATE_ORDER;
      case PRICE_TOO_LOW -> PRICE_TOO_LOW;
      case PRICE_TOO_HIGH -> PRICE_TOO_HIGH;
      case PRICE_OFF_TICK -> PRICE_TOO_PRECISE;
      case QUANTITY_TOO_SMALL -> QUANTITY_TOO_SMALL;
      case QUANTITY_TOO_LARGE -> QUANTITY_TOO_LARGE;
      case QUANTITY_OFF_STEP -> QUANTITY_TOO_PRECISE;
      case LEVERAGE -> operation.spendsOrder() ? PLACEMENT_FAILED : BAD_VALUE;
      case INSUFFICIENT_MARGIN -> INSUFFICIENT_BALANCE;
      case MARGIN_NOT_REMOVABLE -> MARGIN_NOT_REMOVABLE;
      case CONTRACT_IN_USE -> BAD_VALUE;
      case CONTRACT_HALTED, MARKET_CLOSED -> PLACEMENT_FAILED;
    };
  }

  private static BrokerError timeout(Operation operation) {
    if (operation.spendsOrder()) {
      return PLACEMENT_TIMEOUT;
    }
    return operation.method().equals("DELETE") ? CANCEL_TIMEOUT : BACKEND_TIMEOUT;
  }
}
