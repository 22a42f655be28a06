/**
 * The hashes and signatures of edgeX: Pedersen and Stark ECDSA for V1, EIP-712 for V2.
 *
 * <h2>Timing</h2>
 *
 * <p>A private key or a nonce meets only Bouncy Castle's fixed-point comb, whose look-ups read the
 * whole table, and its constant-time modular inverse, product and sum. The Stark field arithmetic
 * under that comb has no branch or look-up that depends on a value.
 *
 * <p>That is short of a constant-time guarantee. Secrets travel as {@code BigInteger}, whose length
 * shows leading zeros and which cannot be wiped; the point formulas branch on special cases that a
 * random nonce all but never meets; the secp256k1 field reduces conditionally; a key's text is
 * parsed once, in variable time; and the JIT compiler promises nothing. Where that matters, keep
 * the key behind {@link dev.perpwire.StarkSigner} or {@link dev.perpwire.EthereumSigner}. The
 * Pedersen hash runs in variable time, as its inputs are public.
 */
package dev.perpwire.internal.crypto;
