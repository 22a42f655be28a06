package dev.perpwire.stream;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What venues send. A book is written as {@link Heard#show} shows it. */
final class Frames {
  private Frames() {}

  static String snapshot(String contract, long version, String book) {
    return depth(contract, "Snapshot", version - 2, version, book);
  }

  static String change(String contract, long start, long end, String levels) {
    return depth(contract, "changed", start, end, levels);
  }

  static String edgexTrades(String dataType, int... ids) {
    return edgexPush(
        "trades.1",
        dataType,
        each(
            ids,
            id ->
                "{\"ticketId\":\"t%d\",\"time\":\"7\",\"price\":\"%d\",\"size\":\"1\"}"
                    .formatted(id, id)));
  }

  static String edgexPush(String channel, String dataType, String items) {
    return "{\"type\":\"quote-event\",\"channel\":\""
        + channel
        + "\",\"content\":{\"dataType\":\""
        + dataType
        + "\",\"data\":["
        + items
        + "]}}";
  }

  static String subscribe(String channel) {
    return "{\"type\":\"subscribe\",\"channel\":\"" + channel + "\"}";
  }

  static String unsubscribe(String channel) {
    return "{\"type\":\"unsubscribe\",\"channel\":\"" + channel + "\"}";
  }

  static String subscribed(String channel) {
    return "{\"type\":\"subscribed\",\"channel\":\"" + channel + "\"}";
  }

  static String edgexError(String code, String request) {
    return "{\"type\":\"error\",\"request\":\"%s\",\"content\":{\"code\":\"%s\",\"msg\":\"no\"}}"
        .formatted(request.replace("\"", "\\\""), code);
  }

  static String brokerBook(String symbol, long version, String book) {
    String[] sides = book.split("/", -1);
    return brokerPush(
        symbol,
        "depth",
        false,
        "{\"t\":5,\"v\":\""
            + version
            + "_18\",\"b\":["
            + levels(sides[0], "[\"", "\",\"", "\"]")
            + "],\"a\":["
            + levels(sides[1], "[\"", "\",\"", "\"]")
            + "]}");
  }

  static String brokerTrades(boolean first, int... ids) {
    return brokerPush(
        "A",
        "trade",
        first,
        each(
            ids,
            id -> "{\"v\":\"%d\",\"t\":%d,\"p\":\"%d\",\"q\":\"5\"}".formatted(id, 100 + id, id)));
  }

  static String brokerPush(String symbol, String topic, boolean first, String items) {
    return "{\"symbol\":\""
        + symbol
        + "\",\"topic\":\""
        + topic
        + "\",\"params\":{\"klineType\":\"1m\"},\"data\":["
        + items
        + "],\"f\":"
        + first
        + "}";
  }

  static String brokerError(String code) {
    return "{\"code\":\"" + code + "\",\"desc\":\"no\"}";
  }

  private static String depth(String contract, String dataType, long start, long end, String book) {
    String[] sides = book.split("/", -1);
    return edgexPush(
        "depth." + contract + ".15",
        dataType,
        "{\"bids\":["
            + levels(sides[0], "{\"price\":\"", "\",\"size\":\"", "\"}")
            + "],\"asks\":["
            + levels(sides[1], "{\"price\":\"", "\",\"size\":\"", "\"}")
            + "],\"startVersion\":\""
            + start
            + "\",\"endVersion\":\""
            + end
            + "\"}");
  }

  private static String levels(String side, String before, String between, String after) {
    return Arrays.stream(side.split(" ", -1))
        .filter(level -> !level.isEmpty())
        .map(level -> before + level.replace(":", between) + after)
        .collect(joining(","));
  }

  private static String each(int[] ids, IntFunction<String> item) {
    return IntStream.of(ids).mapToObj(item).collect(joining(","));
  }
}
