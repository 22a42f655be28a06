package dev.perpwire.drift;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.wire.Internal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * The only way from a reply into the report. A word is shown if it has the look of vocabulary,
 * which keys, ids, amounts, addresses and sentences do not.
 *
 * <p>Not API: for Perpwire's own use.
 */
public final class ReplyRedactor {
  private static final String HIDDEN = "<hidden>";
  private static final int MAX_DIGITS = 2;
  private static final Pattern FIELD = Pattern.compile("[A-Z]|[a-z_][A-Za-z0-9_]{0,47}");
  private static final Pattern TOKEN = Pattern.compile("[A-Z0-9_]{1,48}|[a-z0-9_]{1,24}");
  private static final Pattern NUMERIC_CODE = Pattern.compile("-[0-9]{1,6}|[0-9]{3}");

  private final List<String> secrets;

  @Internal
  public ReplyRedactor(Collection<String> secrets) {
    this.secrets = secrets.stream().map(secret -> fold(secret.strip())).toList();
  }

  String fieldName(String name) {
    return shownIf(FIELD, name);
  }

  String token(String value) {
    return shownIf(TOKEN, value);
  }

  /** The status and code in brackets after a space, or nothing. The message quotes the venue. */
  @Internal
  public String answer(PerpwireException failure) {
    StringJoiner parts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    failure.httpStatus().ifPresent(status -> parts.add("HTTP " + status));
    failure.code().ifPresent(code -> parts.add("code " + errorCode(code)));
    return parts.toString();
  }

  private String errorCode(String code) {
    return NUMERIC_CODE.matcher(code).matches() ? code : token(code);
  }

  private String shownIf(Pattern look, String word) {
    boolean harmless =
        look.matcher(word).matches()
            && word.chars().filter(Character::isDigit).count() <= MAX_DIGITS
            && secrets.stream().noneMatch(fold(word)::contains);
    return harmless ? word : HIDDEN;
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
