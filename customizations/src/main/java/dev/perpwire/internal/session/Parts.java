package dev.perpwire.internal.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A session's parts, one of each type. A part that is made after closing is closed at once. */
final class Parts {
  private final Map<Class<?>, Session.Part> byType = new LinkedHashMap<>();
  private boolean closed;

  synchronized <P extends Session.Part> P get(Class<P> type, Supplier<P> factory) {
    P part = type.cast(byType.get(type));
    if (part == null) {
      part = factory.get(); // It may ask for other parts, which rules out computeIfAbsent.
      byType.put(type, part);
      if (closed) {
        part.close();
      }
    }
    return part;
  }

  void close() {
    List<Session.Part> open;
    synchronized (this) {
      open = closed ? List.of() : List.copyOf(byType.values());
      closed = true;
    }
    open.forEach(Session.Part::close);
  }
}
