package dev.perpwire.sandbox.internal;

import com.google.gson.JsonElement;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.stream.StreamRoutes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What is particular to a family of venues. */
public interface Dialect {
  Keys keys();

  Book book();

  Routes routes();

  /** Empty if the venue has no streams. */
  Optional<StreamRoutes> streams();

  /**
   * A linear contract in this venue's naming, not yet listed.
   *
   * @param lot the least amount of the coin that can be traded
   */
  Contract newContract(String coin, BigDecimal price, BigDecimal tick, BigDecimal lot);

  /** Whether some of its contracts follow a stock, whose own exchange closes. */
  default boolean hasStocks() {
    return false;
  }

  /** What unsigned calls may spend in a strict sandbox, given what signed ones may. */
  default Limit publicLimit(Limit signed) {
    return signed;
  }

  /** Refuses a signed call whose key, timestamp or signature is wrong. */
  void authenticate(Call call);

  /** Refuses a public call that names an account and is not properly signed for it. */
  default void authenticateIfNamed(Call call) {}

  /** The documented paths that a path may be another spelling of. */
  default List<String> aliasesOf(String path) {
    return List.of();
  }

  /** Makes the costly checks that need no state, outside the lock. */
  default void inspect(Call call) {}

  /** The part of a document's example that {@link #success} takes. */
  default Object payloadOf(JsonElement example) {
    return example;
  }

  Reply success(Call call, Object payload);

  Reply failure(Call call, Refusal refusal);

  default Reply refusedHandshake(Call handshake, Refusal refusal) {
    return failure(handshake, refusal);
  }

  /** Answers a request for an unknown path, or for a known path with the wrong method. */
  Reply unrouted(String path, boolean pathExists);
}
