package dev.perpwire.internal.http;

import dev.perpwire.AuthenticationException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Printable;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes text from outside safe to show. Venues and proxies echo keys and whole requests. */
public final class Redactor {
  private static final int EXCERPT_LENGTH = 300;

  /** Matching by pieces also catches a secret that was cut short. */
  private static final int PIECE_LENGTH = 8;

  /** Longer than any trace id, or named as a signature, and so one or part of one. */
  private static final Pattern SIGNATURE =
      Pattern.compile("(?i)[0-9a-f]{33,}|(?<=signature(=|%3D|\":\"|: ))[0-9a-f]{8,}");

  /** A proxy may quote, in HTML or JSON, a URL that was escaped already. */
  private static final int ESCAPE_LAYERS = 2;

  private final Set<String> pieces = new HashSet<>();

  public Redactor(List<String> secrets) {
    for (String secret : secrets) {
      int length = Math.min(PIECE_LENGTH, secret.length());
      for (int start = 0; start + length <= secret.length(); start++) {
        pieces.add(folded(secret.substring(start, start + length)));
      }
    }
  }

  /** The start of the text, on one line, with secrets and signatures masked. */
  public String excerpt(String text) {
    String shown = mask(text.substring(0, Math.min(text.length(), 4 * EXCERPT_LENGTH)));
    shown = Printable.of(shown.replaceAll("[\\s\\p{Cc}]+", " ").strip());
    return shown.length() > EXCERPT_LENGTH ? shown.substring(0, EXCERPT_LENGTH) + "..." : shown;
  }

  /** Runs a step that calls a signer. */
  public <T> T signing(Supplier<T> step) {
    try {
      return step.get();
    } catch (PerpwireException e) {
      throw e;
    } catch (RuntimeException e) {
      throw signerFailed(e);
    }
  }

  /** The failure of a call whose signer threw. A user's signer may say anything in its message. */
  AuthenticationException signerFailed(RuntimeException cause) {
    String summary = "Nothing was sent, as signing failed: " + excerpt(cause.toString());
    return new AuthenticationException(Failure.of(summary, scrub(cause)));
  }

  /** The failure itself if nothing in its chain needs masking, or else a masked stand-in. */
  Throwable scrub(Throwable failure) {
    if (isClean(failure, 0)) {
      return failure;
    }
    Throwable standIn = new IOException(excerpt(failure.toString()));
    standIn.setStackTrace(failure.getStackTrace());
    return standIn;
  }

  private boolean isClean(Throwable failure, int depth) {
    String text = failure.toString();
    return depth < 8
        && text.length() <= 4 * EXCERPT_LENGTH
        && Printable.of(mask(text)).equals(text)
        && Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
            .allMatch(linked -> isClean(linked, depth + 1));
  }

  private String mask(String text) {
    BitSet hidden = new BitSet();
    Unescaped view = Unescaped.of(text);
    for (int layer = 0; layer <= ESCAPE_LAYERS; layer++, view = view.peeled()) {
      String plain = folded(view.text());
      for (String piece : pieces) {
        for (int at = plain.indexOf(piece); at >= 0; at = plain.indexOf(piece, at + 1)) {
          hidden.set(view.origin(at), view.origin(at + piece.length()));
        }
      }
    }
    SIGNATURE.matcher(text).results().forEach(match -> hidden.set(match.start(), match.end()));
    StringBuilder shown = new StringBuilder();
    int from = 0;
    for (int at = hidden.nextSetBit(0); at >= 0; at = hidden.nextSetBit(from)) {
      shown.append(text, from, at).append("***");
      from = hidden.nextClearBit(at);
    }
    return shown.append(text, from, text.length()).toString();
  }

  /** Evens out letter case, and the plus sign that a form writes for a space. Keeps the length. */
  private static String folded(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] == '+' ? ' ' : Character.toLowerCase(chars[i]);
    }
    return new String(chars);
  }
}
