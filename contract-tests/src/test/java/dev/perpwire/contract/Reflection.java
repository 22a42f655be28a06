package dev.perpwire.contract;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.stream.Stream;

/** Calls the public methods that a spec names. */
final class Reflection {
  private Reflection() {}

  static Method method(Object target, String name, int parameterCount) {
    return Stream.of(target.getClass().getMethods())
        .filter(it -> it.getName().equals(name) && it.getParameterCount() == parameterCount)
        .findFirst()
        .orElseThrow(() -> new AssertionError(target.getClass() + " has no method " + name));
  }

  static Object call(Object target, String name, Object... arguments) {
    try {
      return method(target, name, arguments.length).invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name + " is not public", e);
    }
  }
}
