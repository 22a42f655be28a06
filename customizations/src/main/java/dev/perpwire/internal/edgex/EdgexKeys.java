package dev.perpwire.internal.edgex;

import dev.perpwire.internal.Keys;
import dev.perpwire.internal.http.Signer;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the credentials of both edgeX versions have in common. */
abstract class EdgexKeys extends Keys {
  final String accountId;
  private final List<String> privateKeyTexts;

  EdgexKeys(String accountId, @Nullable String privateKey) {
    this.accountId = matching(accountId, "accountId", "[1-9][0-9]{0,19}", "a positive number");
    if (new BigInteger(this.accountId).bitLength() > Long.SIZE) {
      throw new IllegalArgumentException("accountId must fit 64 bits");
    }
    // Leading zeros are left out: masking them would mask prices too.
    privateKeyTexts =
        privateKey == null ? List.of() : List.of(privateKey.replaceFirst("^(0[xX])?0*", ""));
  }

  /** Whether signing runs the user's own code, which may block. */
  boolean hasOwnSigner() {
    return privateKeyTexts.isEmpty();
  }

  /** Authenticates requests. */
  abstract Signer requestSigner();

  /** Signs what moves funds. */
  abstract L2Signer l2Signer();

  /** Loads what signing needs, by signing nothing of value with a key that is not the user's. */
  abstract void rehearse();

  @Override
  public List<String> secrets() {
    return privateKeyTexts;
  }

  /** A user's signer is outside code, and a wrong length would only earn an obscure refusal. */
  static String hexOf(byte[] signature, int length) {
    if (signature.length != length) {
      throw new IllegalStateException(
          "the signer returned " + signature.length + " bytes instead of " + length);
    }
    return HexFormat.of().formatHex(signature);
  }
}
