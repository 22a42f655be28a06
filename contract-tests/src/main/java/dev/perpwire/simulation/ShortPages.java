package dev.perpwire.simulation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;

/** Cuts each page of fills short, in the way that leaves the rest to the next page. */
final class ShortPages {
  static final int ROWS = 4;

  private ShortPages() {}

  static Optional<Fault> rewriting(World world, ReceivedRequest request) {
    boolean areShort =
        world.scenario.has(Trouble.SHORT_PAGES)
            || world.outage.filter(it -> it.manner() == Outage.Manner.LATER_PAGES_FAIL).isPresent();
    return areShort && request.operationId().equals("listFills")
        ? Optional.of(Fault.rewrite(ShortPages::cut))
        : Optional.empty();
  }

  static boolean isLaterPage(ReceivedRequest request) {
    return request.operationId().equals("listFills")
        && request.parameter("fromId").or(() -> request.parameter("offsetData")).isPresent();
  }

  /** On a small budget, each page of a catch-up may have to wait for a window of its own. */
  static Duration timeToRead(World world) {
    Scenario scenario = world.scenario;
    return scenario.has(Trouble.SHORT_PAGES) && scenario.has(Trouble.SMALL_BUDGET)
        ? scenario.requests().window().multipliedBy(world.ledger.fills().size() / ROWS)
        : Duration.ZERO;
  }

  private static String cut(String body) {
    JsonElement reply = JsonParser.parseString(body);
    if (reply instanceof JsonArray rows) {
      cut(rows);
    } else if (reply.getAsJsonObject().get("data") instanceof JsonObject page
        && page.get("dataList") instanceof JsonArray rows
        && cut(rows)) {
      long last = rows.get(ROWS - 1).getAsJsonObject().get("id").getAsLong();
      page.addProperty(
          "nextPageOffsetData", "08" + HexFormat.of().withUpperCase().toHexDigits(last));
    }
    return reply.toString();
  }

  private static boolean cut(JsonArray rows) {
    boolean isLonger = rows.size() > ROWS;
    while (rows.size() > ROWS) {
      rows.remove(ROWS);
    }
    return isLonger;
  }
}
