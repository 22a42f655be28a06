package dev.perpwire.internal.wire;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to walk an operation's pages. Parameters are named as on the wire; "" means none.
 *
 * @param <P> a page
 * @param <T> an item
 */
public record Paging<P, T>(
    Style style,
    String cursor,
    String floor,
    String size,
    int maxSize,
    boolean cursorMayBeIgnored,
    Function<P, List<T>> items,
    Function<T, @Nullable Object> key,
    Function<P, @Nullable String> nextToken) {

  /** The styles of spec/README.md. */
  public enum Style {
    ID,
    TIME,
    TOKEN,
    CAPPED
  }
}
