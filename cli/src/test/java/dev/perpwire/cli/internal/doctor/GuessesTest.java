package dev.perpwire.cli.internal.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GuessesTest {
  @ParameterizedTest
  @EnumSource
  void eachTestableGuessIsOneRowOfThePage(Guesses.Testable guess) {
    assertThat(Guesses.of(Venue.EDGEX_V2))
        .filteredOn(text -> text.contains(guess.words))
        .hasSize(1);
  }

  @Test
  void listsOnlyTheVenuesOwn() {
    assertThat(String.join("\n", Guesses.of(Venue.ACE)))
        .contains("A v2 market order omits price", "ORDER_FILLED means triggered")
        .doesNotContain("fee cap", "modifyMargin");
  }
}
