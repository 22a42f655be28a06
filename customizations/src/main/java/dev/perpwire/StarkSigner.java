package dev.perpwire;

import java.math.BigInteger;

/**
 * Signs with an edgeX V1 account's Stark key. Implement it to keep that key in a hardware module or
 * a key service.
 *
 * <p>Implementations must be thread-safe: the client calls them concurrently, once for every
 * private request and once more for every order. They may block.
 */
public interface StarkSigner {
  /**
   * Returns the y coordinate of the public key, which edgeX calls {@code l2KeyYCoordinate}. It goes
   * with every private request, so a remote signer should remember it.
   */
  BigInteger publicKeyY();

  /**
   * Signs a hash with ECDSA on the Stark curve. The hash is signed as it stands, neither hashed
   * again nor truncated. Both {@code r} and the inverse of {@code s} modulo the group order must
   * lie in [1, 2<sup>251</sup>). There is no low-{@code s} rule.
   *
   * @param hash a number in [0, 2<sup>251</sup>)
   * @return 64 bytes: {@code r} then {@code s}, each 32 bytes, big-endian
   */
  byte[] sign(BigInteger hash);
}
