package dev.perpwire.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the {@code NAME=value} lines of a key file. An error names the line and never quotes it.
 * Nothing doubtful is skipped, because a lost base URL would send the user to the real venue.
 */
public final class KeyFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final String PREFIX = "PERPWIRE_";
  private static final List<String> SUFFIXES =
      List.of(
          "API_KEY", "SECRET", "PASSPHRASE", "ACCOUNT_ID", "PRIVATE_KEY", "BASE_URL", "STREAM_URL");

  /** The prefixes are those of a POSIX shell, cmd and PowerShell. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?i)(?:(?:export|set)\\s+|\\$env:)?([A-Z_][A-Z0-9_.-]*)\\s*=(.*)");

  private static final Pattern QUOTED =
      Pattern.compile("(?:'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\")\\s*;?\\s*(?:#.*)?");

  private static final Pattern WORD = Pattern.compile("\\w++=?");

  /** Marks without width, and the end-of-file character of DOS. */
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");

  /** Typographic quotes, control characters, and the stand-in for bytes that are not text. */
  private static final Pattern FOREIGN = Pattern.compile("[\\p{Pi}\\p{Pf}\\p{Cc}\\x{FFFD}]");

  private final Path path;
  private final Map<String, String> variables = new HashMap<>();
  private int lineNumber;

  private KeyFile(Path path) {
    this.path = path;
  }

  /** The file's variables that start with {@code PERPWIRE_}. */
  public static Map<String, String> read(Path path) {
    KeyFile file = new KeyFile(path);
    String text =
        INVISIBLE.matcher(decode(bytesOf(path))).replaceAll("").replaceAll("\\p{Zs}", " ");
    for (String line : text.split("\\R", -1)) {
      file.lineNumber++;
      file.take(line.strip());
    }
    return file.variables;
  }

  private static byte[] bytesOf(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new UsageException(path + " is too large to be a key file.");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new UsageException("The key file " + path + " does not exist.");
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new UsageException("The key file " + path + " cannot be read: " + reason);
    }
  }

  /** Goes by the byte-order mark, or else by the zeros that pad the first character. */
  private static String decode(byte[] bytes) {
    byte[] head = Arrays.copyOf(bytes, 4);
    Charset charset = UTF_8;
    if (bytes.length >= 4) {
      if (head[0] == 0 && head[1] == 0) {
        charset = Charset.forName("UTF-32BE");
      } else if (head[2] == 0 && head[3] == 0) {
        charset = Charset.forName("UTF-32LE");
      } else if (head[0] == 0 || head[0] == (byte) 0xFE) {
        charset = UTF_16BE;
      } else if (head[1] == 0 || head[0] == (byte) 0xFF) {
        charset = UTF_16LE;
      }
    }
    return new String(bytes, charset);
  }

  private void take(String line) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    Matcher assignment = ASSIGNMENT.matcher(line);
    if (!assignment.matches()) {
      throw error("is not NAME=value");
    }
    String name = assignment.group(1).toUpperCase(Locale.ROOT);
    if (isKnown(name)) {
      String value = valueOf(assignment.group(2));
      String earlier = variables.put(name, value);
      if (earlier != null && !earlier.equals(value)) {
        throw error("gives " + name + " a second value");
      }
    } else if (looksMeantForUs(name)) {
      throw error(
          "has an unknown name. Names are PERPWIRE_<VENUE>_ and one of "
              + String.join(", ", SUFFIXES));
    } else if (holdsOneOfOurs(assignment.group(2))) {
      throw error("holds more than one variable");
    }
  }

  private static boolean holdsOneOfOurs(String value) {
    return WORD.matcher(value)
        .results()
        .anyMatch(word -> word.group().endsWith("=") && word.group().contains(PREFIX));
  }

  private static boolean isKnown(String name) {
    return ourNames().anyMatch(known -> name.equals(PREFIX + known));
  }

  private static boolean looksMeantForUs(String name) {
    return name.startsWith("PERPW")
        || ourNames()
            .anyMatch(known -> known.endsWith("_URL") && ("_" + name).endsWith("_" + known));
  }

  private static Stream<String> ourNames() {
    return Stream.of(Venue.values())
        .flatMap(venue -> SUFFIXES.stream().map(suffix -> venue.name() + "_" + suffix));
  }

  private String valueOf(String written) {
    String value = unquoted(written);
    if (FOREIGN.matcher(value).find()) {
      throw error("has a typographic quote or an unreadable character in its value");
    }
    return value;
  }

  private String unquoted(String written) {
    String text = written.strip();
    Matcher quoted = QUOTED.matcher(text);
    if (quoted.matches()) {
      return quoted.group(1) != null
          ? quoted.group(1)
          : withoutExpansion(quoted.group(2)).replaceAll("\\\\([\"\\\\$`])", "$1");
    }
    if (text.startsWith("\"") || text.startsWith("'")) {
      throw error("has a quote that is not closed, or text after it");
    }
    String bare = written.replaceFirst("\\s#.*", "").strip();
    if (bare.matches(".*\\s.*")) {
      throw error("has a space in its value. Quote the value, and give each variable a line");
    }
    return withoutExpansion(bare);
  }

  private String withoutExpansion(String value) {
    if (value.matches("\\$.*|.*(?<!\\\\)\\$[{(].*")) {
      throw error(
          "refers to a variable or a command. If the $ is part of the value, use single quotes");
    }
    return value;
  }

  private UsageException error(String problem) {
    return new UsageException("Line %s of %s %s.".formatted(lineNumber, path, problem));
  }
}
