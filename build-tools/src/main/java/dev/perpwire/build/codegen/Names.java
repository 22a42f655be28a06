package dev.perpwire.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a document's names and prose into Java's. */
final class Names {
  private static final Pattern SEPARATOR = Pattern.compile("[_-]+(.)");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private Names() {}

  static String camel(String wireName) {
    return SEPARATOR.matcher(wireName).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
  }

  static String pascal(String wireName) {
    String camel = camel(wireName);
    return camel.substring(0, 1).toUpperCase(Locale.ROOT) + camel.substring(1);
  }

  /** The Java name of a parameter or property. */
  static String member(String wireName, JsonNode definition) {
    return definition.path("x-name").asText(camel(wireName));
  }

  static String modelPackage(JsonNode definition) {
    return "dev.perpwire." + definition.required("x-dialect").asText() + ".model";
  }

  /**
   * The lines of a Javadoc comment with one paragraph for each text that is not blank. A text ends
   * at its first heading: what follows is for those who write a client of their own.
   */
  static List<String> javadoc(String... texts) {
    String prose =
        Arrays.stream(texts)
            .map(text -> text.split("(?m)^#+ ", 2)[0])
            .filter(text -> !text.isBlank())
            .map(String::strip)
            .collect(Collectors.joining("\n\n"))
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("@", "&#64;")
            .replace("\\", "&#92;")
            .replace("*/", "*&#47;");
    return CODE.matcher(prose)
        .replaceAll("<code>$1</code>")
        .replaceAll("\n{2,}", "\n<p>")
        .lines()
        .toList();
  }
}
