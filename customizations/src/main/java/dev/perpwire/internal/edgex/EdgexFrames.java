package dev.perpwire.internal.edgex;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import dev.perpwire.edgex.model.EdgexPing;
import dev.perpwire.edgex.model.EdgexPong;
import dev.perpwire.edgex.model.EdgexStreamError;
import dev.perpwire.internal.http.Json;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.stream.socket.Heartbeat;
import dev.perpwire.internal.stream.socket.Message;
import dev.perpwire.internal.stream.source.ChannelProtocol;
import dev.perpwire.internal.stream.source.ChannelProtocol.Meaning;
import dev.perpwire.internal.wire.Codecs;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells edgeX's frames apart, on both sockets. */
final class EdgexFrames {
  /** V2 pings every 10 s. How often V1 does is not known, so we ping too. */
  static final Heartbeat HEARTBEAT =
      new Heartbeat(
          Duration.ofSeconds(15),
          millis ->
              Codecs.of(EdgexPing.class)
                  .toJson(EdgexPing.builder().type("ping").time(millis).build()),
          Duration.ofSeconds(35));

  private static final String MARKET_PUSH = "quote-event";
  private static final String ACCOUNT_PUSH = "trade-event";

  private record Head(String type, String channel) {}

  private EdgexFrames() {}

  static Meaning classify(Message message) {
    Head head = message.read(EdgexFrames::head);
    return switch (head.type()) {
      case MARKET_PUSH, ACCOUNT_PUSH -> new ChannelProtocol.Data(head.channel());
      case "subscribed" -> new ChannelProtocol.Confirmed(head.channel());
      case "ping" -> pong(message.decode(Codecs.of(EdgexPing.class)));
      case "pong" -> new ChannelProtocol.Pong();
      case "error" -> refusal(message.decode(Codecs.of(EdgexStreamError.class)));
      default -> new ChannelProtocol.Other();
    };
  }

  private static Head head(JsonReader in) throws IOException {
    String type = null;
    String channel = null;
    in.beginObject();
    while (in.hasNext()) {
      switch (in.nextName()) {
        case "type" -> type = in.nextString();
        case "channel" -> channel = Codecs.TEXT.read(in);
        default -> in.skipValue();
      }
      if (channel != null && MARKET_PUSH.equals(type)) {
        return new Head(MARKET_PUSH, channel);
      }
    }
    in.endObject();
    if (type == null || type.equals(MARKET_PUSH)) {
      throw new JsonParseException("it lacks its type or its channel");
    }
    return new Head(type, channel == null ? "" : channel);
  }

  private static Meaning pong(EdgexPing ping) {
    return new ChannelProtocol.Ping(
        Codecs.of(EdgexPong.class)
            .toJson(EdgexPong.builder().type("pong").time(ping.time()).build()));
  }

  private static Meaning refusal(EdgexStreamError error) {
    String code = error.content().code();
    return new ChannelProtocol.Refused(
        refusedChannel(error.request()),
        new ReplyFormat.Refusal(
            new EdgexReplies().categoryOf(code), code, error.content().msg(), null));
  }

  /** V2 quotes the request. One that was no subscription is charged to no channel that exists. */
  private static @Nullable String refusedChannel(@Nullable String request) {
    if (request == null) {
      return null;
    }
    Map<String, String> asked = Json.scalars(request, Set.of("type", "channel"));
    return "subscribe".equals(asked.get("type")) ? asked.get("channel") : "";
  }
}
