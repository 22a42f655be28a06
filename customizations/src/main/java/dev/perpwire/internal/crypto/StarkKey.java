package dev.perpwire.internal.crypto;

import dev.perpwire.StarkSigner;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A Stark private key held in memory. The package's description says what timing can show. */
public final class StarkKey implements StarkSigner {
  private final BigInteger key;
  private volatile @Nullable BigInteger publicKeyY;

  private StarkKey(BigInteger key) {
    this.key = key;
  }

  /**
   * Reads a key from hex digits, with or without {@code 0x}.
   *
   * @throws IllegalArgumentException if it is malformed or out of range, naming only {@code field}
   */
  public static StarkKey parse(String field, String hex) {
    return new StarkKey(HexText.privateKey(field, hex, StarkParameters.ORDER));
  }

  @Override
  public BigInteger publicKeyY() {
    BigInteger known = publicKeyY;
    if (known == null) {
      known = StarkEcdsa.publicKeyY(key);
      publicKeyY = known;
    }
    return known;
  }

  @Override
  public byte[] sign(BigInteger hash) {
    return StarkEcdsa.sign(key, hash);
  }

  @Override
  public String toString() {
    return "StarkKey[redacted]";
  }
}
