package dev.perpwire.internal.broker;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.perpwire.broker.model.BalanceEvent;
import dev.perpwire.broker.model.FillEvent;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.broker.model.OtherEvent;
import dev.perpwire.broker.model.PositionEvent;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.socket.Heartbeat;
import dev.perpwire.internal.stream.socket.Message;
import dev.perpwire.internal.stream.source.AccountSocket;
import dev.perpwire.internal.wire.Codec;
import dev.perpwire.internal.wire.Codecs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import okhttp3.Request;

/** The broker family's user stream, whose address holds a listen key. */
final class BrokerUserProtocol implements AccountSocket.Protocol<List<Object>> {
  private static final Map<String, Class<?>> EVENTS =
      Map.of(
          "contractExecutionReport", OrderEvent.class,
          "ticketInfo", FillEvent.class,
          "outboundContractPositionInfo", PositionEvent.class,
          "outboundContractAccountInfo", BalanceEvent.class);

  private static final Codec<List<OtherEvent>> ANY_EVENTS =
      Codecs.listOrOneOf(Codecs.of(OtherEvent.class));

  private final StreamContext context;
  private final ListenKeys keys;

  BrokerUserProtocol(StreamContext context) {
    this.context = context;
    keys = new ListenKeys(context);
  }

  @Override
  public CompletableFuture<Handshake> handshake(CallContext call) {

    return keys.replace(call)
        .thenApply(key -> {
          Request request =
              new Request.Builder().url(context.url("user", Map.of("listenKey", key))).build();
          return new Handshake(request, /* authenticated= */ false, List.of(key));
        });
  }

  @Override
  public Heartbeat heartbeat() {
    return BrokerFrames.HEARTBEAT;
  }

  /** Events come in arrays, though the vendor's pages show them alone. */
  @Override
  public Meaning classify(Message message) {
    return message.read(BrokerUserProtocol::holdsEvents)
        ? new Data("user")
        : message.read(BrokerFrames::classify);
  }

  /** An event's type may come after its other members, so a first pass finds the types. */
  @Override
  public List<Object> decode(Message message) {
    List<OtherEvent> untyped = message.decode(ANY_EVENTS);
    return message.read(in -> {
      if (in.peek() == JsonToken.BEGIN_ARRAY) {
        in.beginArray();
      }
      List<Object> events = new ArrayList<>();
      for (OtherEvent event : untyped) {
        Object typed =
            Codecs.<Object>of(EVENTS.getOrDefault(event.eventType(), OtherEvent.class)).read(in);
        if (typed == null) {
          throw new JsonParseException("an event is null");
        }
        events.add(typed);
      }
      return events;
    });
  }

  @Override
  public void maintain() {
    keys.renewIfDue();
  }

  @Override
  public void released() {
    keys.delete();
  }

  private static boolean holdsEvents(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.BEGIN_ARRAY) {
      return true;
    }
    for (in.beginObject(); in.hasNext(); in.skipValue()) {
      if (in.nextName().equals("e")) {
        return true;
      }
    }
    return false;
  }
}
