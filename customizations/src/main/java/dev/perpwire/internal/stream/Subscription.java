package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What a {@link Multiplexer} knows about one channel. Guarded by its lock. */
final class Subscription<M> {
  enum Phase {
    /** To be requested, once the socket is open and any pause is over. */
    WAITING,
    /** Requested, and neither acknowledged nor answered with data. */
    REQUESTED,
    ACTIVE
  }

  final Topics<M> topics = new Topics<>();
  final RetryDelay retryDelay;
  final Channel<M> channel;
  Phase phase = Phase.WAITING;

  /** Stands for the pause that it is waiting out, so that the end of an earlier one is ignored. */
  @Nullable Object pause;

  /** When it was last requested, or brought data that left it live. */
  long lastSign;

  /** Whether the venue may hold it, so that it must be ended before it is requested again. */
  boolean held;

  /** Whether the last request came after such an ending, which may have drawn an error itself. */
  boolean renewed;

  /** Whether it has been live on this socket. */
  boolean served;

  /** Requests in a row that did not make it live. */
  int unanswered;

  Subscription(Channel<M> channel, RandomGenerator random) {
    retryDelay = RetryDelay.immediateFirst(random);
    this.channel = channel;
  }

  void interrupted(PerpwireException cause) {
    topics.forEach(topic -> topic.interrupted(cause));
  }

  /** The socket has gone, and with it all that the venue knew. */
  void disconnected(PerpwireException cause) {
    phase = Phase.WAITING;
    pause = null;
    held = false;
    served = false;
    unanswered = 0;
    interrupted(cause);
  }
}
