package dev.perpwire.sandbox.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads HTTP/1.1 requests of bounded size from one connection. */
final class RequestReader {
  private static final int MAX_LINE_BYTES = 64 * 1024;
  private static final int MAX_BODY_BYTES = 1024 * 1024;

  private final InputStream in;
  private int lineBytesLeft;

  RequestReader(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * @throws EOFException if the client has hung up
   * @throws ProtocolException if the request is malformed or too large
   */
  Request next() throws IOException {
    lineBytesLeft = MAX_LINE_BYTES;
    String[] start = line().split(" ", -1);
    if (start.length != 3 || !start[2].startsWith("HTTP/1.")) {
      throw new ProtocolException("Not an HTTP/1.1 request");
    }
    Map<String, String> headers = headers();
    byte[] body =
        "chunked".equalsIgnoreCase(headers.get("transfer-encoding"))
            ? chunks()
            : bytes(length(headers.getOrDefault("content-length", "0"), 10, MAX_BODY_BYTES));
    String[] target = start[1].split("\\?", 2);
    return new Request(
        start[0], target[0], target.length == 2 ? target[1] : "", headers, new String(body, UTF_8));
  }

  /** What follows the last request, for a protocol that takes the connection over. */
  InputStream rest() {
    return in;
  }

  private Map<String, String> headers() throws IOException {
    Map<String, String> headers = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      String[] parts = line.split(":", 2);
      if (parts.length != 2) {
        throw new ProtocolException("A header has no colon");
      }
      headers.putIfAbsent(parts[0].toLowerCase(Locale.ROOT), parts[1].strip());
    }
    return headers;
  }

  private byte[] chunks() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    while (true) {
      int size = length(line().split(";", 2)[0], 16, MAX_BODY_BYTES - body.size());
      if (size == 0) {
        headers(); // Skips the trailers.
        return body.toByteArray();
      }
      body.writeBytes(bytes(size));
      line();
    }
  }

  private static int length(String text, int radix, int max) throws ProtocolException {
    long length;
    try {
      length = Long.parseLong(text, radix);
    } catch (NumberFormatException e) {
      length = -1;
    }
    if (length < 0 || length > max) {
      throw new ProtocolException("A body must have from 0 to " + MAX_BODY_BYTES + " bytes");
    }
    return (int) length;
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream(128);
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (--lineBytesLeft < 0) {
        throw new ProtocolException("The request's head exceeds " + MAX_LINE_BYTES + " bytes");
      }
      if (next != '\r') {
        line.write(next);
      }
    }
    return line.toString(UTF_8);
  }
}
