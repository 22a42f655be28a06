package dev.perpwire.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The README and the pages under docs/. */
final class Docs {
  static final Path ROOT = Path.of("..");

  private Docs() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList();
    }
  }

  /** The rows, header first, of the table on a page whose first header cell is {@code corner}. */
  static List<List<String>> table(String page, String corner) throws IOException {
    return tableFrom(page, "| " + corner + " |");
  }

  /** The same for the first table under a second-level heading. */
  static List<List<String>> tableUnder(String page, String heading) throws IOException {
    return tableFrom(page, "## " + heading + "\n");
  }

  /** What a link may name after its {@code #}. */
  static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<List<String>> tableFrom(String page, String start) throws IOException {
    return Files.readAllLines(ROOT.resolve(page)).stream()
        .dropWhile(line -> !(line + "\n").startsWith(start))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .filter(line -> !line.startsWith("|--"))
        .map(line -> Stream.of(line.substring(1).split("\\|", -1)).map(String::strip).toList())
        .toList();
  }
}
