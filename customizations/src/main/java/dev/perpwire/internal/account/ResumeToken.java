package dev.perpwire.internal.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import okio.ByteString;

/**
 * Which fills a listener has had: all before a time, and the listed ones from then on.
 *
 * <p>This is stored data. Version 1 is {@code pw1.<venue>.<body>}, where the body is unpadded
 * base64url of: the owner in 6 bytes; the floor; the latest time less the floor; a count, then the
 * steps between the numeric ids in rising order; a count, then each other id as a length and UTF-8;
 * and 4 bytes of CRC-32 over the text before the body and these bytes. Numbers are unsigned LEB128.
 *
 * @param floor in the venue's milliseconds
 * @param latest no fill of {@code ids} is later than this
 */
record ResumeToken(Owner owner, long floor, long latest, List<String> ids) {
  private static final String VERSION = "1";
  private static final Pattern FORM =
      Pattern.compile("(pw([0-9]{1,4})\\.([A-Z0-9_]{1,32})\\.)(.*)");
  private static final int OWNER_BYTES = 6;

  /** A venue, and a digest of what names the account there. */
  record Owner(String venue, String digest) {
    static Owner of(String venue, String account) {
      byte[] hash =
          ByteString.encodeUtf8("perpwire resume token " + account).sha256().toByteArray();
      return new Owner(venue, HexFormat.of().formatHex(hash, 0, OWNER_BYTES));
    }
  }

  /** Reads a token that must be this owner's. No message quotes it, as it may be a stray secret. */
  static ResumeToken parse(String text, Owner expected) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("This is no resume token: one starts with 'pw1.'");
    }
    if (!parts.group(2).equals(VERSION)) {
      throw new IllegalArgumentException(
          "The resume token has version " + parts.group(2) + ", which needs a later Perpwire");
    }
    ResumeToken token;
    try {
      token = decode(parts.group(3), checked(parts.group(1), parts.group(4)));
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      throw new IllegalArgumentException("The resume token is damaged, or was cut short", e);
    }
    if (!token.owner.venue.equals(expected.venue)) {
      throw new IllegalArgumentException(
          "The resume token is from %s, not %s".formatted(token.owner.venue, expected.venue));
    }
    if (!token.owner.equals(expected)) {
      throw new IllegalArgumentException(
          "The resume token is from another account or API key. If only the key has changed, ask"
              + " for the fills since %s and skip the ids that you hold"
                  .formatted(Instant.ofEpochMilli(token.floor)));
    }
    return token;
  }

  String text() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(HexFormat.of().parseHex(owner.digest));
    write(out, floor);
    write(out, latest - floor);
    long[] numbers = ids.stream().mapToLong(ResumeToken::number).filter(it -> it >= 0).toArray();
    Arrays.sort(numbers);
    write(out, numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      write(out, numbers[i] - (i == 0 ? 0 : numbers[i - 1]));
    }
    write(out, ids.size() - numbers.length);
    if (numbers.length < ids.size()) {
      ids.stream().filter(id -> number(id) < 0).forEach(id -> write(out, id));
    }
    String head = "pw" + VERSION + "." + owner.venue + ".";
    int checksum = checksum(head, ByteBuffer.wrap(out.toByteArray()));
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(checksum).array());
    return head + Base64.getUrlEncoder().withoutPadding().encodeToString(out.toByteArray());
  }

  private static ByteBuffer checked(String head, String body) {
    ByteBuffer all = ByteBuffer.wrap(Base64.getUrlDecoder().decode(body));
    int end = all.limit() - Integer.BYTES;
    if (end < 0 || all.getInt(end) != checksum(head, all.slice(0, end))) {
      throw new IllegalArgumentException("Its checksum is wrong");
    }
    return all.slice(0, end);
  }

  private static ResumeToken decode(String venue, ByteBuffer in) {
    Owner owner = new Owner(venue, HexFormat.of().formatHex(bytes(in, OWNER_BYTES)));
    long floor = read(in);
    long latest = floor + read(in);
    List<String> ids = new ArrayList<>();
    long id = 0;
    for (long left = read(in); left > 0; left--) {
      id += read(in);
      ids.add(Long.toString(id));
    }
    for (long left = read(in); left > 0; left--) {
      ids.add(new String(bytes(in, read(in)), UTF_8));
    }
    return new ResumeToken(owner, floor, latest, ids);
  }

  /** Negative for an id that a number would not give back letter for letter. */
  private static long number(String id) {
    try {
      return id.isEmpty() || id.charAt(0) < '1' || id.charAt(0) > '9' ? -1 : Long.parseLong(id);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static int checksum(String head, ByteBuffer body) {
    CRC32 crc = new CRC32();
    crc.update(head.getBytes(UTF_8));
    crc.update(body);
    return (int) crc.getValue();
  }

  private static void write(ByteArrayOutputStream out, String id) {
    byte[] text = id.getBytes(UTF_8);
    write(out, text.length);
    out.writeBytes(text);
  }

  private static void write(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7f) | 0x80);
    }
    out.write((int) rest);
  }

  private static long read(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private static byte[] bytes(ByteBuffer in, long count) {
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[(int) count];
    in.get(bytes);
    return bytes;
  }
}
