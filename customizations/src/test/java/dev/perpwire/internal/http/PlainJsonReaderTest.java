package dev.perpwire.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.perpwire.internal.wire.Codecs;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick reader may give up on any text, but what it does read must be what Gson reads. */
class PlainJsonReaderTest {
  private static final List<String> SCALARS =
      List.of(
          "true",
          "false",
          "null",
          "0",
          "-0",
          "7",
          "-12.50",
          "0.000",
          "9223372036854775807",
          "9223372036854775808",
          "-9223372036854775808");
  private static final List<JsonToken> KINDS = List.of(JsonToken.values());
  private static final byte[] TELLING_BYTES = "{}[]:,\"\\ \t\n\f\0-+.01eEtfn/#';".getBytes(UTF_8);

  private final Random random = new Random(6);

  @Test
  void aDecimalIsReadAsGsonsReaderReadsIt() {
    Random random = new Random(7);
    for (int round = 0; round < 5_000; round++) {
      String text =
          random
              .ints(random.nextInt(23), 0, 24)
              .mapToObj(at -> "0123456789012345678999.-".substring(at, at + 1))
              .collect(joining());
      String json = "[\"" + text + "\",\"1\"]";

      assertThat(decimals(new PlainJsonReader(json.getBytes(UTF_8))))
          .as(json)
          .isEqualTo(decimals(Json.reader(new StringReader(json))));
    }
  }

  @Test
  void readsPlainTextsAsGsonDoes() {
    for (int i = 0; i < 3000; i++) {
      String text = value(4);
      assertThat(ours(text.getBytes(UTF_8), i, 0))
          .as(text)
          .isPresent()
          .isEqualTo(gsons(text.getBytes(UTF_8), i, 0));
    }
  }

  @Test
  void neverReadsADamagedTextOtherwiseThanGson() {
    int read = 0;
    for (int i = 0; i < 30_000; i++) {
      read += readsLikeGson(damaged(value(3).getBytes(UTF_8)), i, 0) ? 1 : 0;
    }
    assertThat(read).isBetween(3000, 27_000);
  }

  @Test
  void neverAllowsACallThatGsonWouldRefuse() {
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      read += readsLikeGson(value(2).getBytes(UTF_8), i, 10) ? 1 : 0;
    }
    assertThat(read).isBetween(2000, 18_000);
  }

  @Test
  void everyByteAtEveryPlaceInAStringIsReadOrGivenUpOn() {
    for (int place = 0; place < 18; place++) {
      for (int value = 0; value < 256; value++) {
        byte[] text = ('"' + "a".repeat(18) + '"').getBytes(UTF_8);
        text[1 + place] = (byte) value;
        boolean plain = value >= ' ' && value < 128 && value != '"' && value != '\\';
        assertThat(readsLikeGson(text, 0, 0)).as("%d at %d", value, place).isEqualTo(plain);
      }
    }
  }

  @Test
  void keepsManySimilarNamesApart() {
    String text =
        "{"
            + several(
                5000,
                () -> '"' + "abcdefgh".repeat(random.nextInt(3)) + random.nextInt(300) + "\":1")
            + "}";

    assertThat(readsLikeGson(text.getBytes(UTF_8), 1, 0)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "]",
        "[",
        "[1,]",
        "[,1]",
        "[1 2]",
        "[1}",
        "{]",
        "{\"a\"}",
        "{\"a\":}",
        "{\"a\":1,}",
        "{1:1}",
        "01",
        "-",
        "1.",
        ".5",
        "1e3",
        "+1",
        "TRUE",
        "nul",
        "truer",
        "1 1",
        "[]]",
        "\"a",
        "\"\\n\"",
        "\"é\"",
        "\uFEFF1",
        "1\0"
      })
  void givesUpOn(String text) {
    assertThat(ours(text.getBytes(UTF_8), 0, 0)).isEmpty();
  }

  @Test
  void stopsAtGsonsLimits() {
    assertThat(readsLikeGson(nested(Json.MAX_DEPTH), 0, 0)).isTrue();
    assertThat(readsLikeGson(nested(Json.MAX_DEPTH + 1), 0, 0)).isFalse();
    assertThat(readsLikeGson("9".repeat(2000).getBytes(UTF_8), 0, 0)).isFalse();
  }

  /** False if ours gave up. */
  private static Object decimals(JsonReader in) {
    try {
      return Codecs.listOf(Codecs.DECIMAL).read(in);
    } catch (IOException | JsonParseException refusal) {
      return "refused";
    }
  }

  private static boolean readsLikeGson(byte[] text, long seed, int wrongCallPercent) {
    Optional<List<Object>> ours = ours(text, seed, wrongCallPercent);
    if (ours.isPresent()) {
      assertThat(ours).as(new String(text, UTF_8)).isEqualTo(gsons(text, seed, wrongCallPercent));
    }
    return ours.isPresent();
  }

  private static Optional<List<Object>> ours(byte[] text, long seed, int wrongCallPercent) {
    return walk(new PlainJsonReader(text), seed, wrongCallPercent);
  }

  private static Optional<List<Object>> gsons(byte[] text, long seed, int wrongCallPercent) {
    return walk(Json.reader(new StringReader(new String(text, UTF_8))), seed, wrongCallPercent);
  }

  /** All that a reader answers, or nothing if it fails. Some values are skipped. */
  private static Optional<List<Object>> walk(JsonReader in, long seed, int wrongCallPercent) {
    Random choices = new Random(seed);
    List<Object> seen = new ArrayList<>();
    try {
      for (JsonToken token = in.peek(); token != JsonToken.END_DOCUMENT; token = in.peek()) {
        seen.add(token);
        seen.add(in.hasNext());
        if (choices.nextInt(100) < wrongCallPercent) {
          seen.add(read(in, KINDS.get(choices.nextInt(KINDS.size()))));
        } else if (seen.size() > 2 && in.hasNext() && choices.nextInt(6) == 0) {
          in.skipValue();
          seen.add("skipped");
        } else {
          seen.add(read(in, token));
        }
      }
      return Optional.of(seen);
    } catch (IOException | IllegalStateException failed) {
      return Optional.empty();
    }
  }

  private static Object read(JsonReader in, JsonToken kind) throws IOException {
    switch (kind) {
      case BEGIN_ARRAY -> in.beginArray();
      case END_ARRAY -> in.endArray();
      case BEGIN_OBJECT -> in.beginObject();
      case END_OBJECT -> in.endObject();
      case NULL -> in.nextNull();
      case BOOLEAN -> {
        return in.nextBoolean();
      }
      default -> {
        return kind == JsonToken.NAME ? in.nextName() : in.nextString();
      }
    }
    return "";
  }

  private String value(int depth) {
    int count = random.nextInt(4);
    String value =
        switch (random.nextInt(depth == 0 ? 2 : 6)) {
          case 0 -> SCALARS.get(random.nextInt(SCALARS.size()));
          case 1 -> string();
          case 2, 3 -> "[" + several(count, () -> value(depth - 1)) + space() + "]";
          default ->
              "{"
                  + several(count, () -> space() + string() + space() + ":" + value(depth - 1))
                  + space()
                  + "}";
        };
    return space() + value + space();
  }

  private String string() {
    return random
        .ints(random.nextInt(20), ' ', 128)
        .filter(c -> c != '"' && c != '\\')
        .mapToObj(Character::toString)
        .collect(joining("", "\"", "\""));
  }

  private String space() {
    return random.nextInt(8) == 0 ? " \t\r\n".substring(random.nextInt(4)) : "";
  }

  /** Replaces, inserts or deletes one byte, or cuts the text short. */
  private byte[] damaged(byte[] text) {
    int at = random.nextInt(text.length);
    String head = new String(text, 0, at, UTF_8);
    String tail = new String(text, at, text.length - at, UTF_8);
    char other = (char) TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
    List<String> forms =
        List.of(
            head + other + tail.substring(1), head + other + tail, head + tail.substring(1), head);
    return forms.get(random.nextInt(forms.size())).getBytes(UTF_8);
  }

  private static String several(int count, Supplier<String> item) {
    return Stream.generate(item).limit(count).collect(joining(","));
  }

  private static byte[] nested(int depth) {
    return ("[".repeat(depth) + "]".repeat(depth)).getBytes(UTF_8);
  }
}
