package dev.perpwire.internal.crypto;

import org.bouncycastle.crypto.digests.KeccakDigest;

/** Ethereum's Keccak-256, which pads differently from the JDK's SHA3-256. */
public final class Keccak {
  private Keccak() {}

  /** Returns the 32-byte hash of {@code input}. */
  public static byte[] hash(byte[] input) {
    KeccakDigest digest = new KeccakDigest(256);
    digest.update(input, 0, input.length);
    byte[] hash = new byte[digest.getDigestSize()];
    digest.doFinal(hash, 0);
    return hash;
  }
}
