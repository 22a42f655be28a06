package dev.perpwire.build.spec;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Holds the committed copies equal to the built documents. */
public final class PublishedCopies {
  private static final String REFRESH = "mvn -q -Dquick -Dpublish -pl spec -am compile";

  private PublishedCopies() {}

  /** Takes the build's folder, the published one, and {@code true} to refresh the copies. */
  public static void main(String[] args) throws IOException {
    Path built = Path.of(args[0]);
    Path published = Path.of(args[1]);
    List<Path> stale = stale(built, published);
    if (Boolean.parseBoolean(args[2])) {
      for (Path name : stale) {
        refresh(built.resolve(name), published.resolve(name));
      }
    } else if (!stale.isEmpty()) {
      throw new IllegalStateException(
          "In spec/published, %s differ from the sources. Refresh them with: %s"
              .formatted(stale, REFRESH));
    }
  }

  /** The copies that are missing, different, or left over from a removed document. */
  private static List<Path> stale(Path built, Path published) throws IOException {
    Set<Path> names = new TreeSet<>();
    for (Path root : List.of(built, published)) {
      for (String format : List.of("openapi", "asyncapi")) {
        BuildDocuments.filesIn(root.resolve(format)).stream()
            .filter(file -> file.toString().endsWith(".yaml"))
            .forEach(file -> names.add(root.relativize(file)));
      }
    }
    List<Path> stale = new ArrayList<>();
    for (Path name : names) {
      Path original = built.resolve(name);
      Path copy = published.resolve(name);
      if (!Files.exists(original) || !Files.exists(copy) || Files.mismatch(original, copy) >= 0) {
        stale.add(name);
      }
    }
    return stale;
  }

  private static void refresh(Path original, Path copy) throws IOException {
    if (Files.exists(original)) {
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(original, copy, REPLACE_EXISTING);
    } else {
      Files.delete(copy);
    }
  }
}
