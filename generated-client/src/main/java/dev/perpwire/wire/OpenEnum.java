package dev.perpwire.wire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.wire.Internal;
import dev.perpwire.internal.wire.Printable;
import org.jspecify.annotations.Nullable;

/**
 * One of a set of values that a venue may extend at any time.
 *
 * <p>Each known value is a constant of its class. Any other keeps its text, so a new value never
 * costs you the reply, and can be sent back. Not for extending.
 */
public abstract class OpenEnum {
  private final String value;
  private final @Nullable String name;

  /** Not API: for Perpwire's own use. */
  @Internal
  protected OpenEnum(String value, @Nullable String name) {
    this.value = requireNonNull(value, "value");
    this.name = name;
  }

  /** The text on the wire. Where a value has two spellings, this is the one that is sent. */
  public final String value() {
    return value;
  }

  /** Whether this is one of the class's constants. */
  public final boolean isKnown() {
    return name != null;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Values of different enums are never equal.
  public final boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && value.equals(((OpenEnum) other).value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }

  /** The constant's name, or the text of an unknown value. */
  @Override
  public final String toString() {
    return name != null ? name : Printable.of(value);
  }
}
