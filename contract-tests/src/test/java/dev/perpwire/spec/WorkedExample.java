package dev.perpwire.spec;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The {@code name = value} lines of one section of docs/signing.md. Closing it fails if one was
 * never read.
 */
final class WorkedExample implements AutoCloseable {
  private static final Pattern VALUE = Pattern.compile("(?m)^([\\w.]+) += (.+)$");

  private final String section;
  private final Map<String, String> values;
  private final Set<String> unread;

  WorkedExample(String heading) {
    section = sectionOf(heading);
    values = VALUE.matcher(section).results().collect(toMap(m -> m.group(1), m -> m.group(2)));
    unread = new HashSet<>(values.keySet());
  }

  String text(String name) {
    assertThat(values).containsKey(name);
    unread.remove(name);
    return values.get(name);
  }

  BigInteger number(String name) {
    String text = text(name);
    return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
  }

  BigDecimal decimal(String name) {
    return new BigDecimal(text(name));
  }

  /** The line that declares an EIP-712 type. */
  String type(String name) {
    return section.lines().filter(line -> line.startsWith(name + "(")).findFirst().orElseThrow();
  }

  void shows(String name, String recomputed) {
    assertThat(text(name)).as(name).isEqualTo(recomputed);
  }

  void shows(String name, BigInteger recomputed) {
    assertThat(number(name)).as(name).isEqualTo(recomputed);
  }

  void shows(String name, BigDecimal recomputed) {
    assertThat(decimal(name)).as(name).isEqualByComparingTo(recomputed);
  }

  @Override
  public void close() {
    assertThat(unread).as("values on the page that the test does not use").isEmpty();
  }

  private static String sectionOf(String heading) {
    try {
      return Pattern.compile("(?m)^## ")
          .splitAsStream(Files.readString(Path.of("../docs/signing.md")))
          .filter(text -> text.startsWith(heading + "\n"))
          .findFirst()
          .orElseThrow(() -> new AssertionError("docs/signing.md has no section " + heading));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
