package dev.perpwire.internal.limit;

/**
 * One instant on both clocks that a budget needs.
 *
 * @param nanos monotonic time, for pauses
 * @param venueMillis the venue's time as far as it is known, for its windows
 * @param isMeasured false while {@code venueMillis} is still just the local clock
 */
public record Moment(long nanos, long venueMillis, boolean isMeasured) {}
