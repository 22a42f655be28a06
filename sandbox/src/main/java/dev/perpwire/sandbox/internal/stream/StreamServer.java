package dev.perpwire.sandbox.internal.stream;

import com.google.gson.JsonObject;
import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.Failures;
import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.http.StreamSocket;
import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;

/** Upgrades handshakes, and runs every socket's conversation under the engine's lock. */
public final class StreamServer {
  /** Stands for a handshake wherever a request has an operation. */
  public static final Operation HANDSHAKE =
      new Operation(
          "openStream", "GET", "", false, 0, false, List.of(), List.of(), new JsonObject());

  private final Dialect dialect;
  private final Engine engine;
  private final Failures failures;
  private final Map<Connection, Conversation> conversations = new LinkedHashMap<>();
  private final Map<Frame.Kind, Queue<FrameFault>> injected = new EnumMap<>(Frame.Kind.class);
  private volatile Function<Frame, Optional<FrameFault>> policy = frame -> Optional.empty();

  public StreamServer(Dialect dialect, Engine engine, Failures failures) {
    this.dialect = dialect;
    this.engine = engine;
    this.failures = failures;
    engine.afterEachLook(this::settle);
  }

  public boolean isHandshake(Request request) {
    return request.method().equals("GET")
        && request.header("Upgrade").equalsIgnoreCase("websocket")
        && dialect.streams().filter(routes -> routes.serves(request.path())).isPresent();
  }

  public Reply upgrade(Call handshake) {
    try {
      StreamRoutes.Opener opener = dialect.streams().orElseThrow().admit(handshake);
      return Reply.upgrade(socket -> open(socket, opener));
    } catch (Refusal refusal) {
      return dialect.refusedHandshake(handshake, refusal);
    }
  }

  /** Something of each open socket, oldest first. */
  public <T> List<T> each(Function<Connection, T> view) {
    return engine.withBook((book, now) ->
        conversations.keySet().stream().filter(Connection::isOpen).map(view).toList());
  }

  public void forEach(Consumer<Connection> action) {
    locked(now -> conversations.keySet().forEach(action));
  }

  public void expireListenKeys() {
    dialect.streams().ifPresent(StreamRoutes::expireListenKeys);
  }

  public void inject(Frame.Kind kind, FrameFault fault) {
    locked(now -> injected.computeIfAbsent(kind, _ -> new ArrayDeque<>()).add(fault));
  }

  public void policy(Function<Frame, Optional<FrameFault>> policy) {
    this.policy = policy;
  }

  private Optional<FrameFault> faultFor(Frame frame) {
    return Optional.ofNullable(injected.get(frame.kind()))
        .map(Queue::poll)
        .or(() -> policy.apply(frame));
  }

  /** Sends what an operation left to be sent and the heartbeats due, and forgets ended sockets. */
  private void settle(long now) {
    for (var entries = conversations.entrySet().iterator(); entries.hasNext(); ) {
      Map.Entry<Connection, Conversation> entry = entries.next();
      Connection connection = entry.getKey();
      if (connection.isTalking()) {
        connection.flush(now);
        entry.getValue().tick(now);
      } else {
        connection.unsubscribeAll();
        if (!connection.isOpen()) {
          entries.remove();
        }
      }
    }
  }

  private StreamSocket.Listener open(StreamSocket socket, StreamRoutes.Opener opener) {
    Connection connection = new Connection(socket, dialect.book(), this::faultFor, failures);
    locked(now -> {
      Conversation conversation = opener.open(connection, now);
      conversations.put(connection, conversation);
      conversation.open(now);
    });
    return new Client(connection);
  }

  private void locked(LongConsumer work) {
    engine.withBook((book, now) -> {
      work.accept(now);
      return now;
    });
  }

  private final class Client implements StreamSocket.Listener {
    private final Connection connection;

    Client(Connection connection) {
      this.connection = connection;
    }

    @Override
    public void onText(String text) {
      converse((conversation, now) -> conversation.onText(text, now));
    }

    @Override
    public void onProtocolPing() {
      converse(Conversation::onProtocolPing);
    }

    @Override
    public void onProtocolPong() {
      converse((conversation, now) -> conversation.onProtocolPong());
    }

    @Override
    public void onHangUp() {
      engine.tick();
    }

    private void converse(ObjLongConsumer<Conversation> step) {
      locked(now -> {
        Conversation conversation = conversations.get(connection);
        if (conversation != null) {
          step.accept(conversation, now);
        }
      });
    }
  }
}
