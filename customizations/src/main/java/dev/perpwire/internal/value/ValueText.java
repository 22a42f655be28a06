package dev.perpwire.internal.value;

import dev.perpwire.internal.wire.Printable;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The {@code toString()} of every value. */
final class ValueText {
  private ValueText() {}

  /** Reads as the interface does, and leaves out what is absent. */
  static String of(Record value) {
    String name = value.getClass().getInterfaces()[0].getSimpleName();
    StringJoiner text = new StringJoiner(", ", name + "{", "}");
    members(value).forEach((label, member) -> text.add(label + "=" + plain(member)));
    return Printable.of(text.toString());
  }

  /** The members that are present, in the order of their declaration. */
  static Map<String, Object> members(Record value) {
    Map<String, Object> present = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        Object member = component.getAccessor().invoke(value);
        Optional<?> shown = member instanceof Optional<?> optional ? optional : Optional.of(member);
        shown.ifPresent(it -> present.put(component.getName(), it));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("A public record's accessor is public", e);
      }
    }
    present.remove(Contracts.MEMBER);
    return present;
  }

  static String plain(Object member) {
    return member instanceof BigDecimal decimal ? decimal.toPlainString() : member.toString();
  }
}
