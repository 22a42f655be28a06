package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.stream.socket.Heartbeat;
import dev.perpwire.internal.stream.socket.Message;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What a dialect tells a {@link Multiplexer} or an {@link AccountSocket} about one kind of socket.
 */
public interface ChannelProtocol {
  /** Makes the request for one attempt. */
  CompletableFuture<Handshake> handshake(CallContext context);

  Heartbeat heartbeat();

  /** Reads no further than it must, so that damage further on is charged to one channel. */
  Meaning classify(Message message);

  /** A multiplexer's attempt has succeeded. */
  default void opened() {}

  /** A multiplexer's attempt has failed, or its socket has broken. Another handshake follows. */
  default void interrupted(PerpwireException cause) {}

  /** What a message is. */
  sealed interface Meaning {}

  /** A push on a channel. */
  record Data(String channel) implements Meaning {}

  /** The acknowledgement of a subscription. */
  record Confirmed(String channel) implements Meaning {}

  /** An error, with the channel whose subscription it answers if the venue says. */
  record Refused(@Nullable String channel, ReplyFormat.Refusal refusal) implements Meaning {}

  /** The venue's heartbeat, and the text to answer it with. */
  record Ping(String answer) implements Meaning {}

  /** The answer to a ping of ours. */
  record Pong() implements Meaning {}

  /** Anything that needs no action. */
  record Other() implements Meaning {}
}
