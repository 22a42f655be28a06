package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Conversation;
import dev.perpwire.sandbox.internal.stream.Frame;
import dev.perpwire.sandbox.internal.stream.Topic;
import java.time.Duration;
import java.util.Locale;

/** Requests and heartbeats on either version of the market stream. */
final class QuoteConversation implements Conversation {
  /** A client cannot ping while the clock jumps, so a jump counts as no more silence than this. */
  private static final long LONGEST_TICK_MILLIS = 30_000;

  private final Connection connection;
  private final Book book;
  private final boolean v2;
  private final long idleLimit;
  private long lastTick;
  private long idleMillis;

  QuoteConversation(Connection connection, Book book, boolean v2, Duration idleLimit, long now) {
    this.connection = connection;
    this.book = book;
    this.v2 = v2;
    this.idleLimit = idleLimit.toMillis();
    lastTick = now;
  }

  /** Like the real server, it takes any text with "ping" in it for a heartbeat. */
  @Override
  public void onText(String text, long now) {
    heard(now);
    if (text.toLowerCase(Locale.ROOT).contains("ping")) {
      connection.send(Frame.heartbeat(new Row().put("pong", now)));
    } else {
      orRefuse(() -> handle(text, now));
    }
  }

  @Override
  public void onProtocolPing(long now) {
    heard(now);
  }

  /** The real server does this, and so loops with a client that sends a pong unasked. */
  @Override
  public void onProtocolPong() {
    connection.sendProtocolPing();
  }

  @Override
  public void tick(long now) {
    idleMillis += Math.max(0, Math.min(now - lastTick, LONGEST_TICK_MILLIS));
    lastTick = now;
    if (idleMillis > idleLimit) {
      connection.drop();
    }
  }

  private void heard(long now) {
    lastTick = now;
    idleMillis = 0;
  }

  private void orRefuse(Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      connection.send(
          (refusal.reason() instanceof QuoteError error ? error : QuoteError.BAD_REQUEST).frame());
    }
  }

  private void handle(String text, long now) {
    Parameters request = Parameters.ofJson(text).orElseThrow(QuoteError.BAD_JSON::refusal);
    String event = request.optional("event").orElseThrow(QuoteError.NO_EVENT::refusal);
    request.oneOf("event", QuoteError.BAD_EVENT, "sub", "cancel", "cancel_all");
    if (event.equals("cancel_all")) {
      connection.unsubscribeAll();
      acknowledge(new Row().put("event", event));
    } else if (v2) {
      if (!request.json().has("params")) {
        throw QuoteError.NO_PARAMS.refusal();
      }
      QuoteTopics topics = new QuoteTopics(connection, book, true, request);
      String symbol = request.optional("params.symbol").orElseThrow(QuoteError.NO_SYMBOL::refusal);
      Topic topic = topics.of(symbol);
      acknowledge(
          new Row()
              .put("topic", request.text("topic"))
              .put("event", event)
              .put("params", topics.echo(symbol)));
      apply(event, topics.name(symbol), topic, now);
    } else {
      QuoteTopics topics = new QuoteTopics(connection, book, false, request);
      for (String symbol : request.text("symbol", "").split(",", -1)) {
        orRefuse(() -> apply(event, topics.name(symbol), topics.of(symbol), now));
      }
    }
  }

  private void apply(String event, String name, Topic topic, long now) {
    if (event.equals("sub")) {
      connection.subscribe(name, topic, now);
    } else {
      connection.unsubscribe(name);
    }
  }

  private void acknowledge(Row reply) {
    connection.send(Frame.control(reply.put("code", "0").put("msg", "Success")));
  }
}
