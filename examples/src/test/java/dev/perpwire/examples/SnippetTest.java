package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnippetTest {
  private static final Pattern CLIENT = Pattern.compile("(Exchange|Client)\\.builder\\(");
  private static final Pattern SANDBOX_URL =
      Pattern.compile("\\.baseUrl\\((baseUrl|args\\[0]|sandbox\\.baseUrl\\(\\))\\)");

  @ParameterizedTest
  @MethodSource("dev.perpwire.examples.Snippet#all")
  void compilesAndRuns(Snippet snippet, @TempDir Path folder) throws Exception {
    assertThat(SANDBOX_URL.matcher(snippet.code()).results().count())
        .as("every client must be pointed at the sandbox")
        .isEqualTo(CLIENT.matcher(snippet.code()).results().count());
    String className = snippet.compile(folder);

    try (Sandbox sandbox = Sandbox.start(SandboxVenue.valueOf(snippet.venue().name()))) {
      if (snippet.isProgram()) {
        runProgram(className, folder, sandbox);
      } else {
        runStatements(className, folder, snippet, sandbox);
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

  private static void runStatements(String className, Path folder, Snippet snippet, Sandbox sandbox)
      throws Exception {
    Venue venue = snippet.venue();
    Credentials credentials = Credentials.fromEnv(venue, sandbox.environment());
    try (URLClassLoader loader =
            new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, SnippetTest.class.getClassLoader());
        Exchange exchange =
            Exchange.builder(venue).baseUrl(sandbox.baseUrl()).credentials(credentials).build()) {
      Class<?> statements = loader.loadClass(className);
      try (LocalRedis redis = snippet.code().contains("redisUrl") ? new LocalRedis() : null) {
        statements.getField("redisUrl").set(null, redis == null ? null : redis.url());
        statements
            .getMethod("run", String.class, Credentials.class, Exchange.class, String.class)
            .invoke(null, sandbox.baseUrl(), credentials, exchange, sandbox.symbol());
      }
    }
  }
}
