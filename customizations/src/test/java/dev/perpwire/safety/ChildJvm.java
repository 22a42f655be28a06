package dev.perpwire.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a main class in a JVM of its own. */
public final class ChildJvm {
  private ChildJvm() {}

  /** All that it printed, once it has exited normally. */
  public static String run(Path folder, String option, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    // An idle OkHttp thread that was no daemon would hold the JVM for a minute.
    return run(folder, Duration.ofSeconds(55), option, main, arguments);
  }

  public static String run(
      Path folder, Duration limit, String option, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    Process child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      boolean exited = child.waitFor(limit.toSeconds(), TimeUnit.SECONDS);
      String printed = new String(Files.readAllBytes(output), UTF_8);
      assertThat(exited && child.exitValue() == 0).as("a normal exit after:%n%s", printed).isTrue();
      return printed;
    } finally {
      child.destroyForcibly();
    }
  }
}
