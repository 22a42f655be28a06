package dev.perpwire.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;

/** One dialect's credentials. Not a record, so that {@code toString()} shows nothing. */
public abstract class Keys {
  private static final Pattern OUTER_SPACE =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$");

  /** Every text that must never reach a message. */
  public abstract List<String> secrets();

  /** Strips what pasting adds, invisible marks too, and refuses what no venue would issue. */
  protected static String clean(String value, String field) {
    return unquoted(matching(value, field, "[!-~]+", "printable ASCII without spaces"), field);
  }

  /** Quotes come from an environment file that was read without a shell. */
  protected static String unquoted(String value, String field) {
    if (value.matches("\".*\"|'.*'")) {
      throw new IllegalArgumentException(field + " must not be wrapped in quotes");
    }
    return value;
  }

  protected static String matching(String value, String field, String regex, String expected) {
    String stripped = OUTER_SPACE.matcher(requireNonNull(value, field)).replaceAll("");
    if (!stripped.matches(regex)) {
      throw new IllegalArgumentException(
          field + (stripped.isEmpty() ? " is empty" : " must be " + expected));
    }
    return stripped;
  }
}
