package dev.perpwire.internal.stream.assembly;

/**
 * Turns what a source brings into a feed's values. One serves all feeds of the same data, under
 * their source's lock.
 *
 * @param <U> the source's updates
 * @param <T> the values
 */
public interface Assembler<U, T> {
  /** Where the values go. */
  interface Output<T> {
    /** Publishes a value, which makes the feeds live. */
    void value(T value);

    /** Makes the feeds live without a value. */
    void live();

    void gap(String reason);
  }

  /** Throws if the update shows that the source must start afresh. */
  void accept(U update, Output<T> out);

  /** The venue has acknowledged the subscription. */
  default void confirmed(Output<T> out) {}

  /** Updates may be lost between the last one and the next. */
  default void interrupted() {}
}
