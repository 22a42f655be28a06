package dev.perpwire.redis;

import java.time.Duration;

/**
 * The times that sharing goes by. Only tests vary them.
 *
 * @param answer how long a call waits for Redis before the local share applies
 * @param lastCancels how long a cancel that might overdraw the window waits to hear if it would
 * @param heartbeat how often a process shows that it is alive
 * @param connection how long connecting may take, and an open connection be silent
 * @param gathering how old a server must be before a newcomer believes what it lacks
 */
record Timing(
    Duration answer,
    Duration lastCancels,
    Duration heartbeat,
    Duration connection,
    Duration gathering) {
  static final Timing STANDARD =
      new Timing(
          Duration.ofMillis(500),
          Duration.ofMillis(25),
          Duration.ofSeconds(1),
          Duration.ofSeconds(3),
          Duration.ofSeconds(1));

  /** How long a server may refuse every report before its address is tried anew. */
  Duration refusals() {
    return heartbeat.multipliedBy(2);
  }
}
