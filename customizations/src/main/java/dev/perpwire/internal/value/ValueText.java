package dev.perpwire.internal.value;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.StringJoiner;

/** The {@code toString()} of every value. */
final class ValueText {
  private ValueText() {}

  /** Reads as the interface does, and leaves out what is absent. */
  static String of(Record value) {
    String name = value.getClass().getInterfaces()[0].getSimpleName();
    StringJoiner text = new StringJoiner(", ", name + "{", "}");
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        Object member = component.getAccessor().invoke(value);
        Optional<?> shown = member instanceof Optional<?> optional ? optional : Optional.of(member);
        shown
            .map(it -> it instanceof BigDecimal decimal ? decimal.toPlainString() : it)
            .ifPresent(it -> text.add(component.getName() + "=" + it));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("A public record's accessor is public", e);
      }
    }
    return text.toString();
  }
}
