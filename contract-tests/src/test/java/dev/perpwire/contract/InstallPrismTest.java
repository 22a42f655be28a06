package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallPrismTest {
  @Test
  void aMissingProgramIsOneClearSentence(@TempDir Path folder) {
    String absent = folder.resolve("node").toString();

    assertThatIllegalStateException()
        .isThrownBy(() -> InstallPrism.run(folder, absent, "--version"))
        .withMessage(
            "The contract tests need Node.js 26 or later with npm, but `%s` is not on the PATH.",
            absent)
        .withNoCause();
  }

  @Test
  void anOlderNodeIsRefused() {
    InstallPrism.requireNode("v26.0.0");

    assertThatIllegalStateException()
        .isThrownBy(() -> InstallPrism.requireNode("v24.18.0"))
        .withMessage("The contract tests need Node.js 26 or later with npm, but this is v24.18.0.");
  }
}
