package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Ids;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.stream.StreamRoutes;
import java.time.Duration;

/** The three sockets of BHEX and ACE. */
final class BrokerStreams implements StreamRoutes {
  private static final String MARKET_V1 = "/openapi/quote/ws/v1";
  private static final String MARKET_V2 = "/openapi/quote/ws/v2";
  private static final String USER = "/openapi/ws/";

  private final Book book;
  private final Duration idleLimit;
  private final ListenKeys keys;

  /**
   * @param idleLimit how long a client of the market stream may stay silent
   */
  BrokerStreams(Book book, Routes routes, Ids ids, Duration idleLimit) {
    this.book = book;
    this.idleLimit = idleLimit;
    keys = new ListenKeys(ids);
    keys.register(routes);
  }

  @Override
  public boolean serves(String path) {
    // The vendor's Java SDK puts its subscription after the path. Here that is passed over.
    return path.equals(MARKET_V1)
        || path.startsWith(MARKET_V1 + "/")
        || path.equals(MARKET_V2)
        || path.startsWith(USER);
  }

  @Override
  public Opener admit(Call handshake) {
    String path = handshake.request().path();
    if (!path.startsWith(USER)) {
      return (connection, now) ->
          new QuoteConversation(connection, book, path.equals(MARKET_V2), idleLimit, now);
    }
    if (!keys.isValid(path.substring(USER.length()), handshake.now())) {
      throw BrokerError.NO_SUCH_LISTEN_KEY.refusal("This listen key does not exist");
    }
    return (connection, now) -> new UserConversation(connection, book, now);
  }

  @Override
  public void expireListenKeys() {
    keys.expireAll();
  }
}
