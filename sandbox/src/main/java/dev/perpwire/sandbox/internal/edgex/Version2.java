package dev.perpwire.sandbox.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Keys;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.crypto.EthereumKey;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import dev.perpwire.sandbox.internal.http.Request;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** edgeX today: an HMAC on each request, and EIP-712 on orders and on the margin mode. */
final class Version2 implements Version {
  private static final Keys KEYS =
      new Keys(
          "539163366992567399",
          "test-cc7fa81d8b11ea1b",
          "3kaBLzJwM0vrKjxD-vGD9erctqo69pcT5KfXL9W3izU=",
          "test-1e614bbe",
          "0xa285548bb4591680c0b4b033c618c36092569e36f89539df5e2620daf449ba85");
  private static final String HMAC_KEY =
      Base64.getEncoder().encodeToString(KEYS.secret().getBytes(UTF_8));
  private static final EthereumKey SIGNER = new EthereumKey(KEYS.privateKey());
  private static final String SIGNER_ADDRESS = "0x%040x".formatted(SIGNER.address());
  private static final Pattern SIGNATURE = Pattern.compile("(0x)?[0-9a-f]{130}");
  private static final int CHAIN_ID = 3343;
  private static final BigInteger DOMAIN =
      EthereumKey.hashStruct(
          "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)",
          Hashes.keccak("EdgeX"),
          Hashes.keccak("1"),
          BigInteger.valueOf(CHAIN_ID),
          Hashes.hex(Assets.CONTRACT_ADDRESS));
  private static final String BASE_TYPE =
      "OrderBase(uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp)";
  private static final String ORDER_TYPE =
      "LimitOrderParams(OrderBase base,int256 amountSynthetic,int256 amountCollateral,"
          + "uint256 amountFee,uint64 assetIdSynthetic,uint64 assetIdCollateral,"
          + "bool isBuyingSynthetic,bytes32 parentOrderHash,uint256 subOrderIndex)"
          + BASE_TYPE;
  private static final String MARGIN_MODE_TYPE =
      "SetMarginPreferenceParams(uint64 accountId,uint64 assetId,uint8 marginMode,"
          + "uint256 nonce,address signer)";

  @Override
  public int number() {
    return 2;
  }

  @Override
  public Keys keys() {
    return KEYS;
  }

  @Override
  public String collateral() {
    return "USDC";
  }

  @Override
  public String timestampHeader() {
    return "X-edgeX-Timestamp";
  }

  /** Like the real gateway, it echoes a wrong key, which a client must keep out of its logs. */
  @Override
  public String requestSignature(Request request) {
    String key = Version.header(request, "X-edgeX-Api-Key");
    String passphrase = Version.header(request, "X-edgeX-Passphrase");
    if (!key.equals(KEYS.apiKey()) || !passphrase.equals(KEYS.passphrase())) {
      throw EdgexError.INVALID_API_KEY.refusal("No API key " + key + " has that passphrase");
    }
    return Version.header(request, "X-edgeX-Signature");
  }

  @Override
  public boolean signedRequest(String canonical, String signature) {
    return Hashes.hmac(HMAC_KEY, canonical).equals(signature);
  }

  @Override
  public boolean isWellFormed(String l2Signature) {
    return SIGNATURE.matcher(l2Signature).matches();
  }

  @Override
  public boolean signedOrder(L2Order order) {
    BigInteger base =
        EthereumKey.hashStruct(
            BASE_TYPE,
            order.nonce(),
            SIGNER.address(),
            order.accountId(),
            BigInteger.valueOf(order.expireTime() / 1000));
    BigInteger struct =
        EthereumKey.hashStruct(
            ORDER_TYPE,
            base,
            order.synthetic(),
            order.collateral(),
            order.fee(),
            new BigInteger(order.contract().id()),
            new BigInteger(Assets.COLLATERAL_COIN_ID),
            order.isBuy() ? BigInteger.ONE : BigInteger.ZERO,
            BigInteger.ZERO,
            BigInteger.ZERO);
    return signed(struct, order.signature());
  }

  @Override
  public void inspectOther(Call call, boolean checkSignature) {
    if (!call.operation().path().endsWith("/setMarginMode")) {
      return;
    }
    Parameters sent = call.parameters();
    if (sent.whole("l2ExpireTime") <= call.now()) {
      throw EdgexError.INVALID_L2_FIELD.refusal("'l2ExpireTime' has passed");
    }
    BigInteger struct =
        EthereumKey.hashStruct(
            MARGIN_MODE_TYPE,
            word(sent, "accountId"),
            word(sent, "contractId"),
            word(sent, "marginMode"),
            word(sent, "l2Nonce"),
            SIGNER.address());
    String signature = sent.text("l2Signature");
    if (!sent.text("signer").equalsIgnoreCase(SIGNER_ADDRESS)
        || !isWellFormed(signature)
        || (checkSignature && !signed(struct, signature))) {
      throw EdgexError.INVALID_L2_SIGNATURE.refusal(
          "The account's signer did not sign this margin mode");
    }
  }

  @Override
  public Row global(Row collateralCoin) {
    return new Row()
        .put("chainId", "0x" + Integer.toHexString(CHAIN_ID))
        .text("nativeChainId", CHAIN_ID)
        .put("contractAddress", Assets.CONTRACT_ADDRESS)
        .put("collateralCoinId", Assets.COLLATERAL_COIN_ID);
  }

  @Override
  public Row accountKey() {
    return new Row().put("signers", List.of(SIGNER_ADDRESS));
  }

  @Override
  public String member(String name) {
    return name;
  }

  private static boolean signed(BigInteger struct, String signature) {
    return SIGNER.signed(DOMAIN, struct, signature.replace("0x", ""));
  }

  private static BigInteger word(Parameters sent, String name) {
    return BigInteger.valueOf(sent.whole(name));
  }
}
