package dev.perpwire.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;

/** An object in one of the published vector files. */
record Vectors(JsonObject json) {
  static Vectors load(String file) {
    String resource = "/dev/perpwire/spec/vectors/" + file + ".json";
    try (InputStream in = requireNonNull(Vectors.class.getResourceAsStream(resource), resource)) {
      return of(JsonParser.parseString(new String(in.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Vectors of(JsonElement element) {
    return new Vectors(element.getAsJsonObject());
  }

  Vectors at(String name) {
    return of(json.get(name));
  }

  List<Vectors> list(String name) {
    return json.getAsJsonArray(name).asList().stream().map(Vectors::of).toList();
  }

  String text(String name) {
    return json.get(name).getAsString();
  }

  boolean flag(String name) {
    return json.get(name).getAsBoolean();
  }

  BigInteger number(String name) {
    String text = text(name);
    return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
  }

  long longValue(String name) {
    return number(name).longValueExact();
  }

  byte[] bytes(String name) {
    return HexFormat.of().parseHex(text(name).replace("0x", ""));
  }

  @Override
  public String toString() {
    return json.has("name") ? text("name") : json.toString();
  }
}
