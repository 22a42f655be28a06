package dev.perpwire.simulation;

import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.internal.engine.Contract;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a spell strikes. With neither a part nor a contract, it is everything.
 *
 * @param contract its requests are struck, whatever they ask
 */
record Outage(@Nullable Part part, @Nullable Contract contract, Manner manner) {
  static final Outage EVERYTHING = new Outage(null, null, Manner.FAILS);

  enum Manner {
    FAILS,
    /** A list lacks the first contract's positions, or has pages without end. */
    ANSWERS_SHORT,
    /** Fills are listed a few to a page, and only the first page comes. */
    LATER_PAGES_FAIL,
    HALTED,
    CLOSED_STOCK
  }

  Outage in(Manner other) {
    return new Outage(part, contract, other);
  }

  boolean covers(ReceivedRequest request) {
    if (contract != null) {
      return request.parameters().containsValue(contract.id());
    }
    if (manner == Manner.LATER_PAGES_FAIL) {
      return ShortPages.isLaterPage(request);
    }
    return part == null || part == Part.of(request.operationId());
  }

  boolean isOf(Part... any) {
    return part != null && List.of(any).contains(part);
  }

  boolean isOf(String symbol) {
    return contract != null && contract.name().equals(symbol);
  }

  @Override
  public String toString() {
    return contract != null ? contract.name() : part != null ? part.name() : "everything";
  }
}
