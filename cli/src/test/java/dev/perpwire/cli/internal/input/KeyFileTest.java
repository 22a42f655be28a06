package dev.perpwire.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
  private static final String NAME = "PERPWIRE_ACE_SECRET";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s=a#b=",
        "export %s=a#b=\r\n",
        "  %s = \"a#b=\"  # mine",
        "%s='a#b=';",
        "%s=a#b= # mine",
        "set %s=a#b=\r",
        "$env:%s = 'a#b='",
        "# keys\n\nOTHER=\"x y\"\n%s=a#b=\n",
        "%s=\u00a0a#b=\u200b\n\u001a",
        "%1$s=a#b=\n%1$s='a#b='"
      })
  void readsALineAsPeopleWriteIt(String format) throws IOException {
    assertThat(read(format.formatted(NAME).getBytes(UTF_8))).isEqualTo(Map.of(NAME, "a#b="));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachEncodingWithAndWithoutItsMark(Charset charset) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      assertThat(read((mark + NAME + "=é\r\n").getBytes(charset))).isEqualTo(Map.of(NAME, "é"));
    }
  }

  @Test
  void unescapesOnlyInDoubleQuotes() throws IOException {
    assertThat(read((NAME + "=\"a\\\"\\$b\"").getBytes(UTF_8))).containsValue("a\"$b");
    assertThat(read((NAME + "='$a\\$b'").getBytes(UTF_8))).containsValue("$a\\$b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hunter2",
        "%s: hunter2",
        "%s=\"hunter2",
        "%s=“hunter2”",
        "%s=$hunter2",
        "%s=\"x${hunter2}\"",
        "%shunter2==",
        "%s=hunter2 PERPWIRE_ACE_BASE_URL=x",
        "A=hunter2 PERPWIRE_ACE_BASE_URL=x",
        "ACE_BASE_URL=hunter2",
        "PERPWIRE_ACE_API_KEY=hunter2"
      })
  void namesTheLineThatItCannotUnderstandButNotItsValue(String format) {
    byte[] content = ("PERPWIRE_ACE_API_KEY=k\n" + format.formatted(NAME)).getBytes(UTF_8);

    assertThatThrownBy(() -> read(content))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("Line 2 of")
        .hasMessageNotContaining("hunter2");
  }

  /** Each of these would take minutes if it were searched from every place in turn. */
  @ParameterizedTest
  @ValueSource(strings = {"PERPWIRE_", " ", "$", "\\", "a=", "export "})
  void readsALongLineOfAnotherProgramsAtOnce(String piece) throws IOException {
    String filler = piece.repeat(500_000 / piece.length());

    assertThat(read(("OTHER=" + filler + "x\n" + NAME + "='" + filler + "x'").getBytes(UTF_8)))
        .containsOnlyKeys(NAME);
  }

  private Map<String, String> read(byte[] content) throws IOException {
    return KeyFile.read(Files.write(folder.resolve("keys.env"), content));
  }
}
