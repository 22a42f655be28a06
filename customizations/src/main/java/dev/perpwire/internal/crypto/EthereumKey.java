package dev.perpwire.internal.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.perpwire.EthereumSigner;
import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A secp256k1 private key held in memory. The package's description says what timing can show. */
public final class EthereumKey implements EthereumSigner {
  // Stated here so that reading a key does not load the curve.
  private static final BigInteger ORDER =
      new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);

  private final BigInteger key;
  private volatile @Nullable String address;

  private EthereumKey(BigInteger key) {
    this.key = key;
  }

  /**
   * Reads a key from hex digits, with or without {@code 0x}.
   *
   * @throws IllegalArgumentException if it is malformed or out of range, naming only {@code field}
   */
  public static EthereumKey parse(String field, String hex) {
    return new EthereumKey(HexText.privateKey(field, hex, ORDER));
  }

  /** Returns the address with its EIP-55 checksum. */
  @Override
  public String address() {
    String known = address;
    if (known == null) {
      known = checksummed(HexFormat.of().formatHex(Secp256k1.address(key)));
      address = known;
    }
    return known;
  }

  @Override
  public byte[] sign(byte[] digest) {
    if (digest.length != Unsigned.WORD_BYTES) {
      throw new IllegalArgumentException("digest must be 32 bytes, but is " + digest.length);
    }
    return Secp256k1.sign(key, digest);
  }

  @Override
  public String toString() {
    return "EthereumKey[redacted]";
  }

  private static String checksummed(String digits) {
    String hash = HexFormat.of().formatHex(Keccak.hash(digits.getBytes(US_ASCII)));
    StringBuilder address = new StringBuilder("0x");
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      address.append(hash.charAt(i) >= '8' ? Character.toUpperCase(digit) : digit);
    }
    return address.toString();
  }
}
