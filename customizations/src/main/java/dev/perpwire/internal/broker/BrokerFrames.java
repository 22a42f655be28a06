package dev.perpwire.internal.broker;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import dev.perpwire.broker.model.EchoedParams;
import dev.perpwire.broker.model.StreamPing;
import dev.perpwire.broker.model.StreamPong;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.stream.socket.Heartbeat;
import dev.perpwire.internal.stream.source.ChannelProtocol;
import dev.perpwire.internal.stream.source.ChannelProtocol.Meaning;
import dev.perpwire.internal.wire.Codec;
import dev.perpwire.internal.wire.Codecs;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Tells the broker family's frames apart, by the members that they have. */
final class BrokerFrames {
  /** Batonex drops a socket that is idle for a minute. Every socket answers a ping. */
  static final Heartbeat HEARTBEAT =
      new Heartbeat(
          Duration.ofSeconds(20),
          millis -> Codecs.of(StreamPing.class).toJson(StreamPing.builder().time(millis).build()),
          Duration.ofSeconds(45));

  private static final Codec<EchoedParams> PARAMS = Codecs.of(EchoedParams.class);

  private @Nullable String symbol;
  private @Nullable String topic;
  private @Nullable String klineType;
  private @Nullable String event;
  private @Nullable String code;
  private @Nullable String description;
  private @Nullable EchoedParams params;
  private @Nullable Long ping;
  private boolean isPong;
  private boolean hasData;

  private BrokerFrames() {}

  /** A channel's name. {@code option} is a kline's interval or a merged book's scale. */
  static String channelName(String topic, @Nullable Object option, String symbol) {
    return (option == null ? topic : topic + "_" + option) + " " + symbol;
  }

  /** Reads a JSON object, up to its data if the channel is known by then. */
  static Meaning classify(JsonReader in) throws IOException {
    BrokerFrames frame = new BrokerFrames();
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      frame.hasData |= name.equals("data");
      frame.isPong |= name.equals("pong");
      String channel = frame.hasData ? frame.channel() : null;
      if (channel != null) {
        return new ChannelProtocol.Data(channel);
      }
      frame.take(name, in);
    }
    in.endObject();
    return frame.meaning();
  }

  private void take(String name, JsonReader in) throws IOException {
    switch (name) {
      case "symbol" -> symbol = Codecs.TEXT.read(in);
      case "topic" -> topic = Codecs.TEXT.read(in);
      case "klineType" -> klineType = Codecs.TEXT.read(in);
      case "event" -> event = Codecs.TEXT.read(in);
      case "code" -> code = Codecs.TEXT.read(in);
      case "desc" -> description = Codecs.TEXT.read(in);
      case "params" -> params = PARAMS.read(in);
      case "ping" -> ping = Codecs.LONG.read(in);
      default -> in.skipValue();
    }
  }

  private Meaning meaning() {
    String channel = channel();
    if (code != null && !code.equals("0")) {
      return new ChannelProtocol.Refused(
          null,
          new ReplyFormat.Refusal(new BrokerReplies().categoryOf(code), code, description, null));
    }
    if (ping != null) {
      return new ChannelProtocol.Ping(
          Codecs.of(StreamPong.class).toJson(StreamPong.builder().time(ping).build()));
    }
    if (channel != null && "sub".equals(event) && !hasData) {
      return new ChannelProtocol.Confirmed(channel);
    }
    if (channel != null && event == null) {
      return new ChannelProtocol.Data(channel);
    }
    if (hasData) {
      throw new JsonParseException("it has data but names no channel");
    }
    return isPong ? new ChannelProtocol.Pong() : new ChannelProtocol.Other();
  }

  private @Nullable String channel() {
    String contract = symbol != null || params == null ? symbol : params.symbol();
    if (topic == null || contract == null) {
      return null;
    }
    if (!topic.equals("kline") && !topic.equals("mergedDepth")) {
      return channelName(topic, null, contract);
    }
    Object option = option();
    return option == null ? null : channelName(topic, option, contract);
  }

  private @Nullable Object option() {
    if (params == null) {
      return klineType;
    }
    if (!"kline".equals(topic)) {
      return params.dumpScale();
    }
    return params.klineType() == null ? klineType : params.klineType().value();
  }
}
