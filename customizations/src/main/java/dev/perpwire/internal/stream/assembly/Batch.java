package dev.perpwire.internal.stream.assembly;

import java.util.List;

/**
 * The trades or candles of one message, oldest first.
 *
 * @param replay whether these are the latest that the venue has, rather than what is new
 */
public record Batch<T>(List<T> items, boolean replay) {}
