import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Compares what two versions of an AsyncAPI document put on the wire. Everything may grow, except what a client must
 * send; nothing may go or change its type.
 */
class StreamGate {
  private final JsonNode before;
  private final JsonNode after;
  private final List<String> breaks = new ArrayList<>();

  private StreamGate(JsonNode before, JsonNode after) {
    this.before = before;
    this.after = after;
  }

  static List<String> breaks(JsonNode before, JsonNode after) {
    StreamGate gate = new StreamGate(before, after);
    gate.compareOperations();
    return gate.breaks;
  }

  private void compareOperations() {
    before.path("operations").fieldNames().forEachRemaining(name -> {
      JsonNode older = before.path("operations").path(name);
      JsonNode newer = after.path("operations").path(name);
      if (newer.isMissingNode()) {
        breaks.add(name + " is gone");
        return;
      }
      requireSame(name, "action", older, newer);
      compareChannel(name, resolve(before, older.path("channel")), resolve(after, newer.path("channel")));
      boolean sent = older.path("action").asText().equals("send");
      for (JsonNode message : older.path("messages")) {
        String at = message.path("$ref").asText();
        if (setOf(newer.path("messages")).contains(message)) {
          compareSchema(at, resolve(before, message).path("payload"), resolve(after, message).path("payload"), sent);
        } else {
          breaks.add(at + " is gone from " + name);
        }
      }
    });
  }

  private void compareChannel(String operation, JsonNode older, JsonNode newer) {
    requireSame("the channel of " + operation, "address", older, newer);
    for (String part : List.of("/bindings/ws/query", "/bindings/ws/headers")) {
      requireNoMore(older.path("address").asText() + " " + part, older.at(part), newer.at(part));
    }
  }

  private void compareSchema(String at, JsonNode oldReference, JsonNode newReference, boolean sent) {
    JsonNode older = resolve(before, oldReference);
    JsonNode newer = resolve(after, newReference);
    if (older.isMissingNode()) {
      return;
    }
    if (newer.isMissingNode()) {
      breaks.add(at + " is gone");
      return;
    }
    List.of("type", "format", "const").forEach(keyword -> requireSame(at, keyword, older, newer));
    if (!setOf(newer.path("enum")).containsAll(setOf(older.path("enum")))) {
      breaks.add(at + " lost a value");
    }
    if (sent) {
      requireNoMore(at, older, newer);
    } else if (!setOf(newer.path("required")).containsAll(setOf(older.path("required")))) {
      breaks.add(at + " no longer promises a field");
    }
    older.path("properties").fieldNames().forEachRemaining(name ->
        compareSchema(at + "." + name, older.path("properties").path(name), newer.path("properties").path(name), sent));
    compareSchema(at + "[]", older.path("items"), newer.path("items"), sent);
    if (older.path("additionalProperties").isObject()) {
      compareSchema(at + ".*", older.path("additionalProperties"), newer.path("additionalProperties"), sent);
    }
    for (JsonNode branch : older.path("oneOf")) {
      if (setOf(newer.path("oneOf")).contains(branch)) {
        compareSchema(at, branch, branch, sent);
      } else {
        breaks.add(at + " lost the alternative " + branch);
      }
    }
  }

  private void requireSame(String at, String member, JsonNode older, JsonNode newer) {
    if (!older.path(member).equals(newer.path(member))) {
      breaks.add(at + " changed its " + member);
    }
  }

  private void requireNoMore(String at, JsonNode older, JsonNode newer) {
    if (!setOf(older.path("required")).containsAll(setOf(newer.path("required")))) {
      breaks.add(at + " requires more");
    }
  }

  /** Follows references, and the one-member {@code allOf} that lets a reference be described. */
  private static JsonNode resolve(JsonNode document, JsonNode node) {
    if (node.has("$ref")) {
      return resolve(document, document.at(node.get("$ref").asText().substring(1)));
    }
    return node.path("allOf").size() == 1 ? resolve(document, node.get("allOf").get(0)) : node;
  }

  private static Set<JsonNode> setOf(JsonNode array) {
    Set<JsonNode> items = new HashSet<>();
    array.forEach(items::add);
    return items;
  }
}
