package dev.perpwire.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The new names that the venue's listing gives to contracts. The ledger keeps their first ones. */
final class Names {
  private static final String MARK = "~";

  private final Map<String, String> present = new LinkedHashMap<>();

  /** The ledger's name for a symbol of any time. */
  static String first(String symbol) {
    return symbol.split(MARK, 2)[0];
  }

  String present(String first) {
    return present.getOrDefault(first, first);
  }

  String rename(String first) {
    return present.compute(first, (key, before) -> requireNonNullElse(before, first) + MARK + "R");
  }

  /** What puts the present names into the answer to a request. */
  Optional<Fault> rewriting(ReceivedRequest request) {
    return present.isEmpty() || Part.of(request.operationId()) != Part.LISTING
        ? Optional.empty()
        : Optional.of(Fault.rewrite(this::inListing));
  }

  private String inListing(String body) {
    String renamed = body;
    for (Map.Entry<String, String> name : present.entrySet()) {
      renamed = renamed.replace('"' + name.getKey() + '"', '"' + name.getValue() + '"');
    }
    return renamed;
  }
}
