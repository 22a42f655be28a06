package dev.perpwire.build.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedCopiesTest {
  @TempDir private Path built;
  @TempDir private Path published;

  @BeforeEach
  void writeOneCopyOfEachKind() throws IOException {
    write(built, "openapi/equal.yaml", "a: 1");
    write(built, "openapi/equal.json", "{}");
    write(published, "openapi/equal.yaml", "a: 1");
    write(built, "openapi/changed.yaml", "a: 2");
    write(published, "openapi/changed.yaml", "a: 1");
    write(built, "asyncapi/added.yaml", "a: 1");
    write(published, "openapi/removed.yaml", "a: 1");
  }

  @Test
  void staleCopiesFailTheBuildWithTheirNamesAndTheCommand() {
    assertThatThrownBy(() -> run(false))
        .hasMessageContainingAll("changed.yaml", "added.yaml", "removed.yaml", "-Dpublish")
        .hasMessageNotContaining("equal");
    assertThat(published.resolve("openapi/changed.yaml")).hasContent("a: 1");
  }

  @Test
  void aRefreshLeavesExactlyTheBuiltYaml() throws IOException {
    run(true);
    run(false);

    assertThat(published.resolve("openapi/changed.yaml")).hasContent("a: 2");
    assertThat(published.resolve("asyncapi/added.yaml")).hasContent("a: 1");
    assertThat(published.resolve("openapi").toFile().list())
        .containsExactlyInAnyOrder("equal.yaml", "changed.yaml");
  }

  private void run(boolean refresh) throws IOException {
    PublishedCopies.main(
        new String[] {built.toString(), published.toString(), Boolean.toString(refresh)});
  }

  private static void write(Path root, String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
