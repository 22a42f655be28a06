package dev.perpwire.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.EthereumSigner;
import dev.perpwire.internal.HmacSha256;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.crypto.EthereumKey;
import dev.perpwire.internal.crypto.Keccak;
import dev.perpwire.internal.crypto.OrderAmounts;
import dev.perpwire.internal.http.Signer;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An edgeX V2 account: an HMAC key for requests, and a secp256k1 key for orders. */
public final class EdgexV2Keys extends EdgexKeys {
  private static final int SIGNATURE_BYTES = 65;
  private static final Pattern ADDRESS = Pattern.compile("0x[0-9a-fA-F]{40}");

  private final String apiKey;
  private final String secret;
  private final String passphrase;
  private final EthereumSigner key;

  private EdgexV2Keys(
      String accountId,
      String apiKey,
      String secret,
      String passphrase,
      EthereumSigner key,
      @Nullable String keyText) {
    super(accountId, keyText);
    this.apiKey = clean(apiKey, "apiKey");
    this.secret = clean(secret, "secret");
    this.passphrase =
        unquoted(matching(passphrase, "passphrase", "[ -~]+", "printable ASCII"), "passphrase");
    this.key = key;
  }

  public static Keys of(
      String accountId, String apiKey, String secret, String passphrase, String signerPrivateKey) {
    String text = clean(signerPrivateKey, "signerPrivateKey");
    EthereumKey key = EthereumKey.parse("signerPrivateKey", text);
    return new EdgexV2Keys(accountId, apiKey, secret, passphrase, key, text);
  }

  public static Keys of(
      String accountId, String apiKey, String secret, String passphrase, EthereumSigner signer) {
    return new EdgexV2Keys(
        accountId, apiKey, secret, passphrase, requireNonNull(signer, "signer"), null);
  }

  @Override
  public List<String> secrets() {
    return Stream.concat(Stream.of(apiKey, secret, passphrase, hmacKey()), super.secrets().stream())
        .toList();
  }

  @Override
  Signer requestSigner() {
    HmacSha256 hmac = new HmacSha256(hmacKey().getBytes(UTF_8));
    return new EdgexRequestSigner((request, timestamp, canonical) ->
        request
            .header("X-edgeX-Api-Key", apiKey)
            .header("X-edgeX-Passphrase", passphrase)
            .header("X-edgeX-Timestamp", timestamp)
            .header("X-edgeX-Signature", hmac.hex(canonical)));
  }

  @Override
  L2Signer l2Signer() {
    return new L2Signer() {
      @Override
      public Duration defaultLifetime() {
        return Duration.ofDays(22);
      }

      @Override
      public Duration signatureGrace() {
        return Duration.ofDays(8);
      }

      @Override
      public Supplier<String> prepare(
          ListedContract contract, OrderAmounts amounts, long expireTime, long l2ExpireTime) {
        long seconds = TimeUnit.MILLISECONDS.toSeconds(expireTime); // Not l2ExpireTime, as in V1.
        byte[] digest =
            contract
                .domain()
                .orderDigest(amounts, contract.id(), contract.quoteCoinId(), address(), seconds);
        return () -> sign(digest);
      }
    };
  }

  @Override
  void rehearse() {
    EthereumKey.parse("key", "2").sign(Keccak.hash(new byte[0]));
    new HmacSha256(new byte[1]).hex("");
  }

  String address() {
    String address = key.address();
    if (!ADDRESS.matcher(address).matches()) {
      throw new IllegalStateException("the signer's address is not 0x and 40 hex digits");
    }
    return address;
  }

  String sign(byte[] digest) {
    String signature = hexOf(key.sign(digest), SIGNATURE_BYTES);
    if (!signature.endsWith("1b") && !signature.endsWith("1c")) {
      throw new IllegalStateException("the signer's recovery byte is not 27 or 28");
    }
    return signature;
  }

  /** The secret looks like base64, but is encoded once more and never decoded. */
  private String hmacKey() {
    return Base64.getEncoder().encodeToString(secret.getBytes(UTF_8));
  }
}
