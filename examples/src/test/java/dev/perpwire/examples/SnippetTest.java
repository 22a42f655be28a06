package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.perpwire.Exchange;
import dev.perpwire.redis.TestRedis;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnippetTest {
  private static final Pattern CLIENT = Pattern.compile("(Exchange|Client)\\.builder\\(");
  private static final Pattern SANDBOX_URL =
      Pattern.compile("\\.baseUrl\\((baseUrl|args\\[0]|sandbox\\.baseUrl\\(\\))\\)");

  static Stream<Snippet> snippets() throws IOException {
    return Snippet.all().stream().filter(snippet -> !snippet.needsPosition());
  }

  @ParameterizedTest
  @MethodSource("snippets")
  void compilesAndRuns(Snippet snippet, @TempDir Path folder) throws Exception {
    assertThat(SANDBOX_URL.matcher(snippet.code()).results().count())
        .as("every client must be pointed at the sandbox")
        .isEqualTo(CLIENT.matcher(snippet.code()).results().count());
    String className = snippet.compile(folder);
    assumeFalse(snippet.needsRedis() && TestRedis.leavesOut(snippet.toString()));

    try (Sandbox sandbox = Sandbox.start(SandboxVenue.valueOf(snippet.venue().name()))) {
      if (snippet.isProgram()) {
        runProgram(className, folder, sandbox);
      } else {
        try (Exchange exchange = snippet.connect(sandbox)) {
          snippet.run(folder, sandbox, exchange);
        }
      }
    }
  }

  private static void runProgram(String className, Path folder, Sandbox sandbox) throws Exception {
    Path output = folder.resolve("output.txt");
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path"),
                className,
                sandbox.baseUrl())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    command.environment().putAll(sandbox.environment());
    Process process = command.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(output)).isZero();
      assertThat(sandbox.requests()).isNotEmpty();
    } finally {
      process.destroyForcibly();
    }
  }
}
