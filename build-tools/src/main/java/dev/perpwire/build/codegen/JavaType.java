package dev.perpwire.build.codegen;

import org.jspecify.annotations.Nullable;

/**
 * A Java type, by qualified name, and the expression for the codec that reads and writes it.
 *
 * @param element the type of a list's items; null for all else
 */
record JavaType(String name, String codec, @Nullable JavaType element) {
  static final JavaType NOTHING = scalar("Void", "NOTHING");
  static final JavaType RAW_JSON = scalar("String", "RAW_JSON");

  static JavaType scalar(String name, String codec) {
    return new JavaType(name, "Codecs." + codec, null);
  }

  static JavaType model(String name) {
    return new JavaType(name, "Codecs.of(" + name + ".class)", null);
  }

  JavaType inList(String codecFactory) {
    return new JavaType(
        "java.util.List<" + name + ">", "Codecs." + codecFactory + "(" + codec + ")", this);
  }

  JavaType inMap() {
    return new JavaType("java.util.Map<String, " + name + ">", "Codecs.mapOf(" + codec + ")", null);
  }

  boolean isMap() {
    return name.startsWith("java.util.Map<");
  }
}
