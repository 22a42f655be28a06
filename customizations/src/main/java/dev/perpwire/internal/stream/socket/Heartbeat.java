package dev.perpwire.internal.stream.socket;

import java.time.Duration;
import java.util.function.LongFunction;

/**
 * How a socket is kept open and found dead. Answering the venue's pings is the handler's job.
 *
 * @param interval the longest time between our pings
 * @param ping our ping at a time in milliseconds
 * @param deadAfter how long the socket may bring nothing at all, not even a ping or a pong
 */
public record Heartbeat(Duration interval, LongFunction<String> ping, Duration deadAfter) {}
