package dev.perpwire.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.system.SystemPlatform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClientOrderIdsAcrossProcessesTest {
  @Test
  void twoProcessesStartedTogetherShareNoId() throws Exception {
    List<String> ids = new ArrayList<>();
    for (Process process : List.of(start(), start())) {
      ids.addAll(new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList());
    }

    assertThat(ids).hasSize(200).doesNotHaveDuplicates();
  }

  private static Process start() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            PrintIds.class.getName())
        .start();
  }

  static final class PrintIds {
    private PrintIds() {}

    public static void main(String[] args) {
      ClientOrderIds ids = new ClientOrderIds(SystemPlatform.RANDOM);
      Stream.generate(() -> ids.next()).limit(100).forEach(System.out::println);
    }
  }
}
