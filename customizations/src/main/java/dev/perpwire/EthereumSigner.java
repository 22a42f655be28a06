package dev.perpwire;

/**
 * Signs with an edgeX V2 account's secp256k1 signer key. Implement it to keep that key in a
 * hardware module or a key service.
 *
 * <p>Implementations must be thread-safe: the client calls them concurrently, once for every order
 * and every change of margin mode. They may block.
 */
public interface EthereumSigner {
  /**
   * Returns the key's Ethereum address: {@code 0x} and 40 hex digits, in either case. It is part of
   * every signed message, so a remote signer should remember it.
   */
  String address();

  /**
   * Signs an EIP-712 digest with ECDSA. The digest is signed as it stands, neither prefixed nor
   * hashed again.
   *
   * @param digest 32 bytes
   * @return 65 bytes: {@code r} then {@code s}, each 32 bytes, big-endian, with {@code s} in the
   *     lower half of the group order; then the recovery byte {@code v}, 27 or 28
   */
  byte[] sign(byte[] digest);
}
