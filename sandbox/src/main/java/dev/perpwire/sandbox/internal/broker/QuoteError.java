package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.stream.Frame;
import java.util.Locale;

/** Why the market stream refuses a request. No error says which request it answers. */
enum QuoteError implements Refusal.Reason {
  BAD_REQUEST(-10000),
  BAD_JSON(-10001),
  BAD_EVENT(-10002),
  NO_EVENT(-10003),
  BAD_TOPIC(-10004),
  NO_TOPIC(-10005),
  NO_PARAMS(-10007),
  NO_INTERVAL(-10008),
  BAD_INTERVAL(-10009),
  NO_SYMBOL(-100003),
  BAD_SYMBOL(-100010),
  UNSUPPORTED_SYMBOL(-100011),
  NO_DUMP_SCALE(-100013);

  private final int code;

  QuoteError(int code) {
    this.code = code;
  }

  Refusal refusal() {
    return refusal(name());
  }

  Frame frame() {
    String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return Frame.control(new Row().text("code", code).put("desc", words));
  }
}
