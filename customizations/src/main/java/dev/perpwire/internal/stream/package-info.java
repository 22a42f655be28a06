/**
 * Sockets, reconnection, queues and the book, for every dialect.
 *
 * <p>A message travels {@link dev.perpwire.internal.stream.ReconnectingSocket} → {@link
 * dev.perpwire.internal.stream.Multiplexer} → {@link dev.perpwire.internal.stream.Assembler} →
 * {@link dev.perpwire.internal.stream.Mailbox}, on the socket's thread and under its lock. A
 * listener's thread takes it from there. Locks are taken in that order only.
 */
package dev.perpwire.internal.stream;
