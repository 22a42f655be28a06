package dev.perpwire.build.codegen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Remembers the classes that earlier documents generated. The stock generator lets a later document
 * overwrite one silently; here the two must agree.
 */
final class SharedShapes {
  private final Path folder;

  SharedShapes(Path folder) {
    this.folder = folder;
  }

  boolean isNew(ModelView model) {
    Path file = folder.resolve(model.qualifiedName());
    try {
      if (!Files.exists(file)) {
        Files.createDirectories(folder);
        Files.writeString(file, model.shape());
        return true;
      }
      String earlier = Files.readString(file);
      if (!earlier.equals(model.shape())) {
        throw new IllegalStateException(
            "Two documents disagree on %s; give one another name:%n  %s%n  %s"
                .formatted(model.qualifiedName(), earlier, model.shape()));
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
