package dev.perpwire.internal.platform;

/** Time that never steps back. Only the difference of two readings means anything. */
public interface MonotonicClock {
  long nanoTime();
}
