package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Row;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One page of a list that runs newest first by a numeric key, and the token for the next. */
final class Page {
  private static final Pattern TOKEN = Pattern.compile("08[0-7][0-9A-F]{15}");

  private final long size;
  private final long below;

  Page(Parameters parameters, int maxSize) {
    size = parameters.has("size") ? parameters.whole("size") : 100;
    if (size < 1 || size > maxSize) {
      throw EdgexError.INVALID_GET_PAGE_SIZE.refusal("The page size must be from 1 to " + maxSize);
    }
    String token = parameters.text("offsetData", token(Long.MAX_VALUE));
    if (!TOKEN.matcher(token).matches()) {
      throw Problem.MALFORMED.refusal("'offsetData' must be a token from an earlier page");
    }
    below = HexFormat.fromHexDigitsToLong(token.substring(2));
  }

  /** The exclusive upper bound of this page's keys. */
  long below() {
    return below;
  }

  <T> Row of(Stream<T> items, ToLongFunction<T> key, Function<T, Row> view) {
    List<T> found = items.limit(size + 1).toList();
    return new Row()
        .put("dataList", found.stream().limit(size).map(view).toList())
        .put(
            "nextPageOffsetData",
            found.size() > size ? token(key.applyAsLong(found.get(found.size() - 2))) : "");
  }

  private static String token(long key) {
    return "08" + HexFormat.of().withUpperCase().toHexDigits(key);
  }
}
