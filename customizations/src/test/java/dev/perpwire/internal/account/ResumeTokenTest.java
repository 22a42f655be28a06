package dev.perpwire.internal.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTokenTest {
  /** Users have stored tokens like this one. It must be read for ever, so never change it. */
  private static final String VERSION_1 =
      "pw1.ACE.W3yoDZTngNLl7LgznEoDgICJuda06sIGAf___8-MAQIDMDA3BGYtw6mXvgFJ";

  private static final ResumeToken MEANING =
      new ResumeToken(
          ViewRig.OWNER,
          1_767_607_200_000L,
          1_767_607_209_500L,
          List.of("469968263995080704", "469968263995080705", "469968301743816704", "007", "f-é"));

  @Test
  void aStoredTokenOfVersion1IsReadAndWritten() {
    assertThat(ResumeToken.parse(VERSION_1, ViewRig.OWNER)).isEqualTo(MEANING);
    assertThat(ResumeToken.parse(VERSION_1 + "\n", ViewRig.OWNER)).isEqualTo(MEANING);
    assertThat(MEANING.text()).isEqualTo(VERSION_1);
  }

  @Test
  void everyCutAndEveryChangedCharacterIsRefused() {
    // The last character has bits that carry nothing.
    for (int i = 0; i < VERSION_1.length() - 1; i++) {
      String cut = VERSION_1.substring(0, i + 1);
      String changed =
          VERSION_1.substring(0, i)
              + (VERSION_1.charAt(i) == 'B' ? 'C' : 'B')
              + VERSION_1.substring(i + 1);
      for (String damaged : List.of(cut, changed)) {
        assertThatThrownBy(() -> ResumeToken.parse(damaged, ViewRig.OWNER), damaged)
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageMatching(".*(is damaged|is no resume token).*");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', is no resume token",
    "my-secret, is no resume token",
    "pw2.ACE.AAAA, has version 2"
  })
  void otherTextIsRefusedWithoutBeingQuoted(String text, String reason) {
    assertThatThrownBy(() -> ResumeToken.parse(text, ViewRig.OWNER))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("my-secret");
  }
}
