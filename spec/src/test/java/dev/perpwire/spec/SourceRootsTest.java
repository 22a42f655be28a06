package dev.perpwire.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceRootsTest {
  @Test
  void eachBeginsBySayingThatItIsNotForTools() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(""), 3)) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(open|async)api\\.yaml")))
          .isNotEmpty()
          .allSatisfy(root -> assertThat(root).content().startsWith("# NOT FOR TOOLS."));
    }
  }
}
