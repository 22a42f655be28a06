package dev.perpwire.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A reply or frame that is kept outside the project, for the tests that are tagged "shared".
 *
 * @param document the published document that describes it
 * @param request what it answers, in the words of its folder's index
 */
public record Recording(Path file, String document, String request) {
  /** Real edgeX orders, fills and errors. */
  public static final String ACCOUNT = "captured-account";

  /** Made by the broker platform's server code on a stand-in engine, and by no live venue. */
  public static final String PLATFORM = "platform-replies";

  private static final Path ROOT = Path.of(System.getProperty("perpwire.shared"));
  private static final String INDEX = "INDEX.tsv";

  public static List<Recording> all() {
    return Stream.of("captured", "captured-ledger", ACCOUNT, PLATFORM)
        .flatMap(folder -> in(folder).stream())
        .toList();
  }

  /** Fails unless the files of a folder are those of its index. */
  public static List<Recording> in(String folder) {
    List<Recording> listed = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(ROOT.resolve(folder))) {
      List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
      for (Path index : files.stream().filter(file -> file.endsWith(INDEX)).toList()) {
        Files.readAllLines(index).stream()
            .skip(1)
            .forEach(row -> listed.add(of(folder, index, row.split("\t", -1))));
      }
      assertThat(listed.stream().map(Recording::file))
          .as("what the index of %s lists", folder)
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              files.stream().filter(file -> !file.endsWith(INDEX)).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return listed;
  }

  public static String read(String folder, String name) {
    return read(ROOT.resolve(folder).resolve(name));
  }

  public String text() {
    return read(file);
  }

  public String name() {
    return file.getFileName().toString();
  }

  public boolean isIn(String folder) {
    return file.getParent().endsWith(folder);
  }

  public boolean isOfSocket() {
    return name().matches("(.*-)?ws-.*");
  }

  @Override
  public String toString() {
    return name();
  }

  private static Recording of(String folder, Path index, String[] row) {
    Path file = index.resolveSibling(row[0]);
    return switch (folder) {
      case PLATFORM -> new Recording(file, "bhex", row[1]);
      // This index names no request. The file's name has the last part of its path.
      case ACCOUNT -> new Recording(file, document(row[3]), "GET " + row[0].split("[-.]", -1)[1]);
      default -> new Recording(file, document(row[1]), row[2]);
    };
  }

  private static String document(String venueOrVersion) {
    return venueOrVersion.replaceFirst("^V", "edgex-v");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
