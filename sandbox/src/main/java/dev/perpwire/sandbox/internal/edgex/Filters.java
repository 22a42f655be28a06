package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Parameters;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** The filters that edgeX's lists share. One that is absent lets everything through. */
final class Filters {
  static final String START = "filterStartCreatedTimeInclusive";
  static final String END = "filterEndCreatedTimeExclusive";

  private Filters() {}

  static <T> Predicate<T> among(Parameters parameters, String name, Function<T, String> value) {
    List<String> allowed = parameters.list(name);
    return item -> allowed.isEmpty() || allowed.contains(value.apply(item));
  }

  static <T> Predicate<T> createdWithin(Parameters parameters, ToLongFunction<T> time) {
    long start = parameters.positiveOr(START, 0);
    long end = parameters.positiveOr(END, Long.MAX_VALUE);
    return item -> time.applyAsLong(item) >= start && time.applyAsLong(item) < end;
  }
}
