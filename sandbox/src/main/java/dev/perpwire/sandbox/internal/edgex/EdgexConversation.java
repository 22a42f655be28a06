package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Conversation;
import dev.perpwire.sandbox.internal.stream.Frame;
import dev.perpwire.sandbox.internal.stream.Topic;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The greeting, heartbeats and requests of either edgeX socket. */
final class EdgexConversation implements Conversation {
  /** Why a request is refused. V2 puts {@code GATEWAY_} before each. */
  enum Mistake implements Refusal.Reason {
    INVALID_CONTRACT_ID,
    INVALID_CHANNEL,
    UNRECOGNIZED_MESSAGE
  }

  private static final long PING_MILLIS = 10_000;
  private static final int MAX_UNANSWERED_PINGS = 5;
  private static final int MAX_PRIVATE_MISTAKES = 5;

  private final Connection connection;
  private final boolean v2;
  private final UUID id;
  private final @Nullable Topic account;
  private final @Nullable EdgexChannels channels;
  private long lastPing;
  private int unansweredPings;
  private int mistakes;

  private EdgexConversation(
      Connection connection,
      Version version,
      UUID id,
      @Nullable Topic account,
      @Nullable EdgexChannels channels) {
    this.connection = connection;
    this.id = id;
    this.account = account;
    this.channels = channels;
    v2 = version.number() == 2;
  }

  static Conversation ofMarket(
      Connection connection, Version version, UUID id, EdgexChannels channels) {
    return new EdgexConversation(connection, version, id, null, channels);
  }

  static Conversation ofAccount(Connection connection, Version version, UUID id, Topic account) {
    return new EdgexConversation(connection, version, id, account, null);
  }

  @Override
  public void open(long now) {
    lastPing = now;
    Row greeting = typed("connected").put("sid", id.toString());
    connection.send(Frame.control(v2 && account == null ? greeting : greeting.text("time", now)));
    if (account != null) {
      connection.subscribe(Topic.ACCOUNT, account, now);
    }
  }

  @Override
  public void onText(String text, long now) {
    Parameters request = Parameters.ofJson(text).orElseGet(Parameters::none);
    String type = request.text("type", "");
    try {
      switch (type) {
        case "pong" -> unansweredPings = 0;
        case "ping" ->
            connection.send(
                Frame.heartbeat(
                    typed("pong").put("time", request.text("time", Long.toString(now)))));
        default -> subscribe(type, request.text("channel", ""), text, now);
      }
    } catch (Refusal refusal) {
      Row content =
          new Row()
              .put("code", (v2 ? "GATEWAY_" : "") + refusal.reason())
              .put("msg", refusal.text());
      reply(typed("error").put("content", content), text);
      if (account != null && ++mistakes >= MAX_PRIVATE_MISTAKES) {
        connection.close();
      }
    }
  }

  /** V2 has been seen to bear with a client that never answers. */
  @Override
  public void tick(long now) {
    if (now - lastPing < PING_MILLIS) {
      return;
    }
    lastPing = now;
    if (!v2 && unansweredPings++ >= MAX_UNANSWERED_PINGS) {
      connection.close();
    } else {
      connection.send(Frame.heartbeat(typed("ping").text("time", now)));
    }
  }

  private void subscribe(String type, String channel, String text, long now) {
    if (channels == null || !List.of("subscribe", "unsubscribe").contains(type)) {
      throw Mistake.UNRECOGNIZED_MESSAGE.refusal("The message is not understood");
    }
    Topic topic = channels.topic(channel);
    reply(typed(type + "d").put("channel", channel), text);
    if (type.equals("subscribe")) {
      connection.subscribe(channel, topic, now);
    } else {
      connection.unsubscribe(channel);
    }
  }

  private void reply(Row reply, String request) {
    connection.send(Frame.control(v2 ? reply.put("request", request) : reply));
  }

  private static Row typed(String type) {
    return new Row().put("type", type);
  }
}
