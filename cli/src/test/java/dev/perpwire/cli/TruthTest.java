package dev.perpwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the command line says of an order is what happens to it. */
class TruthTest {
  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void thePreviewValuesASlipWhereItWouldTradeAndWarns(Venue venue) {
    try (Desk desk = new Desk(venue).onTerminal("n\n")) {
      String slip = desk.run("place $V $S sell $Q --price 6500").err().replaceAll(" +", " ");
      String passive = desk.run("place $V $S sell $Q --price 130000").err().replaceAll(" +", " ");

      assertThat(slip)
          .contains(
              "Price about 64999.9", "Warning the limit lies 90 % through the price of 64999.9")
          .containsPattern("Value about (64.9999|649.999) USD");
      assertThat(passive).contains("Price 130000").doesNotContain("Warning", "about");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOrderThatIsThrownOutExitsWithThreeAndAnUnfilledIocWithZero(Venue venue) {
    try (Desk desk =
        new Desk(
            venue,
            Sandbox.builder(SandboxVenue.valueOf(venue.name()))
                .matching(true)
                .orderLimit(100, Duration.ofSeconds(1)))) {
      String place = "place $V $S buy $Q --leverage 10 --yes --price ";

      assertThat(desk.run(place + "66000 --post-only").status()).isEqualTo(3);
      assertThat(desk.run(place + "66000 --ioc --reduce-only").status()).isEqualTo(3);
      assertThat(desk.run(place + "60000 --ioc").status()).isZero();
      assertThat(desk.run(place + "60000 --fok").status()).isZero();
      assertThat(desk.run(place + "60000 --post-only").status()).isZero();
    }
  }

  @Test
  void helpWorksAndNoNearMissSuggestsACommandThatTrades() {
    try (Desk desk = new Desk(Venue.ACE)) {
      assertThat(desk.run("help")).isEqualTo(desk.run("--help"));
      assertThat(desk.run("help guard")).isEqualTo(desk.run("guard --help"));
      assertThat(desk.run("help gaurd").status()).isEqualTo(64);
      assertThat(desk.run("panic").err()).contains("see 'perpwire flatten --help'");

      for (String typo : List.of("hel", "cance", "plac", "clos", "flaten", "guar", "balance")) {
        assertThat(desk.run(typo).err())
            .startsWith("Unknown command")
            .doesNotContain("cancel", "place", "close", "flatten", "guard");
      }
    }
  }
}
