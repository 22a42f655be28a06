package dev.perpwire.cli.internal.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GuessesTest {
  private static final Map<String, String> GROUPS =
      Map.of(
          "All",
          ".*",
          "All with streams",
          "(?!DOEX).*",
          "Brokers",
          "BHEX|ACE|DOEX",
          "edgeX",
          "EDGEX_.*",
          "edgeX V2",
          "EDGEX_V2");

  @ParameterizedTest
  @EnumSource
  void theManualListsTheSameGuesses(Venue venue) throws IOException {
    List<String> inManual =
        Files.readAllLines(Path.of("../docs/venues.md")).stream()
            .dropWhile(line -> !line.startsWith("| Venue | Guess |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.split(" ?\\| ?", -1))
            .filter(cells ->
                venue.name().matches(GROUPS.getOrDefault(cells[1], cells[1].replace(", ", "|"))))
            .map(cells -> cells[2].replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replace("`", ""))
            .toList();

    assertThat(new Guesses().outcomes(venue))
        .isNotEmpty()
        .map(Guesses.Outcome::text)
        .isEqualTo(inManual);
  }
}
