package dev.perpwire.sandbox.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.HexFormat;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.KeccakDigest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.util.BigIntegers;

/** The digests that the venues sign with. */
public final class Hashes {
  private Hashes() {}

  /** HMAC-SHA256 in lower-case hex. */
  public static String hmac(String key, String text) {
    HMac mac = new HMac(new SHA256Digest());
    mac.init(new KeyParameter(key.getBytes(UTF_8)));
    byte[] input = text.getBytes(UTF_8);
    mac.update(input, 0, input.length);
    byte[] output = new byte[mac.getMacSize()];
    mac.doFinal(output, 0);
    return HexFormat.of().formatHex(output);
  }

  public static BigInteger sha256(String text) {
    return digest(new SHA256Digest(), text.getBytes(UTF_8));
  }

  public static BigInteger keccak(String text) {
    return digest(new KeccakDigest(256), text.getBytes(UTF_8));
  }

  /** Keccak-256 of a prefix followed by 32-byte big-endian words. */
  static BigInteger keccak(byte[] prefix, BigInteger... words) {
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    input.writeBytes(prefix);
    for (BigInteger word : words) {
      input.writeBytes(BigIntegers.asUnsignedByteArray(32, word));
    }
    return digest(new KeccakDigest(256), input.toByteArray());
  }

  /** Reads hex digits, with or without {@code 0x}. */
  public static BigInteger hex(String digits) {
    return new BigInteger(digits.startsWith("0x") ? digits.substring(2) : digits, 16);
  }

  private static BigInteger digest(Digest digest, byte[] input) {
    digest.update(input, 0, input.length);
    byte[] output = new byte[digest.getDigestSize()];
    digest.doFinal(output, 0);
    return new BigInteger(1, output);
  }
}
