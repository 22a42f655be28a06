package dev.perpwire.sandbox.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;

/** A public key on secp256k1 that signs EIP-712 messages. */
public final class EthereumKey {
  private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256k1");
  private static final byte[] NO_PREFIX = {};
  private static final byte[] TYPED_DATA_PREFIX = {0x19, 0x01};

  private final BigInteger address;
  private final Verifier verifier;

  public EthereumKey(String privateKey) {
    ECPoint point = CURVE.getG().multiply(Hashes.hex(privateKey)).normalize();
    BigInteger hash =
        Hashes.keccak(
            NO_PREFIX,
            point.getAffineXCoord().toBigInteger(),
            point.getAffineYCoord().toBigInteger());
    address = hash.mod(BigInteger.ONE.shiftLeft(160));
    verifier = new Verifier(CURVE.getG(), point);
  }

  public BigInteger address() {
    return address;
  }

  /** EIP-712's {@code hashStruct}, of fields that are already encoded as words. */
  public static BigInteger hashStruct(String type, BigInteger... fields) {
    return Hashes.keccak(BigIntegers.asUnsignedByteArray(32, Hashes.keccak(type)), fields);
  }

  /** Checks {@code r|s|v} in 130 hex digits, with a low s and a v that would recover this key. */
  public boolean signed(BigInteger domain, BigInteger struct, String signature) {
    BigInteger r = Hashes.hex(signature.substring(0, 64));
    BigInteger s = Hashes.hex(signature.substring(64, 128));
    int v = Integer.parseInt(signature.substring(128), 16);
    return s.compareTo(CURVE.getN().shiftRight(1)) <= 0
        && verifier
            .verify(Hashes.keccak(TYPED_DATA_PREFIX, domain, struct), r, s)
            .filter(point -> v == (point.getAffineYCoord().testBitZero() ? 28 : 27))
            .isPresent();
  }
}
