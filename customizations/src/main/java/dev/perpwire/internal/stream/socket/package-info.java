/** A WebSocket that reconnects, and knows how late its messages are. */
package dev.perpwire.internal.stream.socket;
