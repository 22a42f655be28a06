package dev.perpwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeartbeatTest {
  @TempDir Path folder;
  private long nanos;

  @Test
  void anyChangeIsABeatWhateverTimeTheFileBears() throws IOException {
    Path file = Files.createFile(folder.resolve("alive"));
    Heartbeat heartbeat = new Heartbeat(file, () -> nanos);

    for (String time : List.of("2099-01-01T00:00:00Z", "2001-01-01T00:00:00Z")) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.parse(time)));
      assertThat(heartbeat.beats()).isTrue();
      look(heartbeat, 30);
      assertThat(heartbeat.silence()).isEqualTo(Duration.ofSeconds(3));
    }
  }

  @Test
  void aPauseOfItsOwnIsNoSilenceAndAFileThatHasGoneIsNoBeat() throws IOException {
    Path file = Files.createFile(folder.resolve("alive"));
    Heartbeat heartbeat = new Heartbeat(file, () -> nanos);

    nanos += Duration.ofHours(1).toNanos();
    assertThat(heartbeat.beats()).isFalse();
    assertThat(heartbeat.silence()).isLessThan(Duration.ofSeconds(1));

    Files.delete(file);
    look(heartbeat, 30);
    assertThat(heartbeat.silence()).isGreaterThan(Duration.ofSeconds(3));
  }

  private void look(Heartbeat heartbeat, int times) {
    for (int i = 0; i < times; i++) {
      nanos += Duration.ofMillis(100).toNanos();
      assertThat(heartbeat.beats()).isFalse();
    }
  }
}
