package dev.perpwire.sandbox.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Ids;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.stream.StreamRoutes;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** edgeX's two sockets and their handshakes. Both versions have {@code v1} in the paths. */
final class EdgexStreams implements StreamRoutes {
  private static final String PUBLIC = "/api/v1/public/ws";
  private static final String PRIVATE = "/api/v1/private/ws";

  private final Version version;
  private final Ids ids;
  private final Book book;
  private final EdgexAccount account;
  private final Journal journal;
  private final Consumer<Call> authentication;
  private final AtomicLong accountVersions = new AtomicLong();

  EdgexStreams(
      Version version,
      Ids ids,
      Book book,
      EdgexAccount account,
      Journal journal,
      Consumer<Call> authentication) {
    this.version = version;
    this.ids = ids;
    this.book = book;
    this.account = account;
    this.journal = journal;
    this.authentication = authentication;
  }

  @Override
  public boolean serves(String path) {
    return path.equals(PUBLIC) || path.equals(PRIVATE);
  }

  /** V2 reads an identity on the public socket too, and refuses a bad one. */
  @Override
  public Opener admit(Call handshake) {
    boolean isPrivate = handshake.request().path().equals(PRIVATE);
    if (isPrivate || (version.number() == 2 && handshake.parameters().has("accountId"))) {
      authenticate(withOfferedHeaders(handshake));
    }
    return (connection, now) ->
        isPrivate
            ? EdgexConversation.ofAccount(
                connection,
                version,
                ids.uuids().get(),
                new AccountPushes(connection, version, book, account, journal, accountVersions))
            : EdgexConversation.ofMarket(
                connection,
                version,
                ids.uuids().get(),
                new EdgexChannels(connection, version, book));
  }

  private void authenticate(Call handshake) {
    authentication.accept(handshake);
    String stamped = handshake.request().header(version.timestampHeader());
    if (version.number() == 2 && !handshake.parameters().text("timestamp").equals(stamped)) {
      throw EdgexError.INVALID_TIMESTAMP.refusal("The query's timestamp is not the header's");
    }
  }

  /** A browser cannot set headers, and offers their JSON in base64 as a subprotocol. */
  private static Call withOfferedHeaders(Call handshake) {
    Request request = handshake.request();
    String offer = request.header("Sec-WebSocket-Protocol").replace('-', '+').replace('_', '/');
    Map<String, String> headers = new HashMap<>(request.headers());
    try {
      Parameters.ofJson(new String(Base64.getDecoder().decode(offer), UTF_8))
          .map(Parameters::asMap)
          .orElse(Map.of())
          .forEach((name, value) -> headers.putIfAbsent(name.toLowerCase(Locale.ROOT), value));
    } catch (IllegalArgumentException someOtherProtocol) {
      return handshake;
    }
    return new Call(
        handshake.operation(),
        new Request(request.method(), request.path(), request.query(), headers, ""),
        handshake.parameters(),
        handshake.now());
  }
}
