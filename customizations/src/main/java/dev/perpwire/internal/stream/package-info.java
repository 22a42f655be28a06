/**
 * What all streams share: their context, their pauses and the rule for giving up.
 *
 * <p>A message travels through the packages {@code socket}, {@code source}, {@code assembly} and
 * {@code delivery}, on the socket's thread and under its source's lock. A listener's thread takes
 * it from there. Locks are taken in that order only. docs/architecture.md defines the terms.
 */
package dev.perpwire.internal.stream;
