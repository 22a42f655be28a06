/** The user's end of a feed: its state, and the queue before each listener. */
package dev.perpwire.internal.stream.delivery;
