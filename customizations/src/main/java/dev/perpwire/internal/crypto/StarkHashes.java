package dev.perpwire.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;

/** What edgeX V1 signs to authenticate a request. */
public final class StarkHashes {
  private StarkHashes() {}

  /** Returns the Keccak-256 of a request's canonical string, modulo the Stark group order. */
  public static BigInteger request(String canonical) {
    return new BigInteger(1, Keccak.hash(canonical.getBytes(UTF_8))).mod(StarkParameters.ORDER);
  }
}
