package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Conversation;
import dev.perpwire.sandbox.internal.stream.Frame;
import dev.perpwire.sandbox.internal.stream.Topic;
import java.time.Duration;

/** Heartbeats on the user stream. The venue never insists on a pong. */
final class UserConversation implements Conversation {
  private static final long PING_MILLIS = 30_000;
  private static final long LIFE_MILLIS = Duration.ofHours(24).toMillis();

  private final Connection connection;
  private final Book book;
  private final long openedAt;
  private long lastPing;

  UserConversation(Connection connection, Book book, long now) {
    this.connection = connection;
    this.book = book;
    openedAt = now;
    lastPing = now;
  }

  @Override
  public void open(long now) {
    connection.subscribe(Topic.ACCOUNT, new UserEvents(connection, book), now);
  }

  @Override
  public void onText(String text, long now) {
    Parameters.ofJson(text)
        .flatMap(frame -> frame.optional("ping"))
        .filter(time -> time.matches("[0-9]{1,18}"))
        .ifPresent(time -> pong(Long.parseLong(time)));
  }

  @Override
  public void onProtocolPing(long now) {
    pong(now);
  }

  @Override
  public void tick(long now) {
    if (now - openedAt >= LIFE_MILLIS) {
      connection.close();
    } else if (now - lastPing >= PING_MILLIS) {
      lastPing = now;
      connection.send(Frame.heartbeat(new Row().put("ping", now)));
    }
  }

  private void pong(long time) {
    connection.send(Frame.heartbeat(new Row().put("pong", time)));
  }
}
