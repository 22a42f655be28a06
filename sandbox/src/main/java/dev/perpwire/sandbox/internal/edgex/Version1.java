package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Keys;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import dev.perpwire.sandbox.internal.crypto.Pedersen;
import dev.perpwire.sandbox.internal.crypto.StarkKey;
import dev.perpwire.sandbox.internal.http.Request;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** edgeX on StarkEx: one Stark key signs both requests and orders. */
final class Version1 implements Version {
  private static final Keys KEYS =
      new Keys(
          "602839552902995308",
          "unused-api-key",
          "unused-secret",
          "unused-passphrase",
          "0x03685347a2c3b83ede08a7388ee0939ba6f06cb55b6909286ffd0e224dc8ada0");
  private static final StarkKey KEY = StarkKey.ofPrivate(KEYS.privateKey());
  private static final Pattern REQUEST_SIGNATURE = Pattern.compile("[0-9a-f]{128}([0-9a-f]{64})?");
  private static final Pattern ORDER_SIGNATURE = Pattern.compile("[0-9a-f]{128}");
  private static final BigInteger COLLATERAL_ID = Hashes.hex(Assets.COLLATERAL_ASSET_ID);
  private static final BigInteger LIMIT_ORDER_WITH_FEES = BigInteger.valueOf(3);
  private static final long HOUR = Duration.ofHours(1).toMillis();

  /** The first two of an order's four hashes depend only on its contract and side. */
  private final Map<List<BigInteger>, BigInteger> assetHashes = new ConcurrentHashMap<>();

  @Override
  public int number() {
    return 1;
  }

  @Override
  public Keys keys() {
    return KEYS;
  }

  @Override
  public String collateral() {
    return "USDT";
  }

  @Override
  public String timestampHeader() {
    return "X-edgeX-Api-Timestamp";
  }

  @Override
  public String requestSignature(Request request) {
    return Version.header(request, "X-edgeX-Api-Signature");
  }

  @Override
  public boolean signedRequest(String canonical, String signature) {
    return REQUEST_SIGNATURE.matcher(signature).matches()
        && KEY.signed(Hashes.keccak(canonical).mod(StarkKey.ORDER), signature);
  }

  @Override
  public boolean isWellFormed(String l2Signature) {
    return ORDER_SIGNATURE.matcher(l2Signature).matches();
  }

  @Override
  public boolean signedOrder(L2Order order) {
    return KEY.signed(hash(order), order.signature());
  }

  private BigInteger hash(L2Order order) {
    BigInteger syntheticId = Hashes.hex(Assets.syntheticId(order.contract()));
    BigInteger assets =
        assetHashes.computeIfAbsent(
            order.isBuy()
                ? List.of(COLLATERAL_ID, syntheticId)
                : List.of(syntheticId, COLLATERAL_ID),
            soldAndBought ->
                Pedersen.hash(
                    Pedersen.hash(soldAndBought.get(0), soldAndBought.get(1)), COLLATERAL_ID));
    BigInteger amounts =
        order.isBuy()
            ? append(order.collateral(), order.synthetic(), 64)
            : append(order.synthetic(), order.collateral(), 64);
    amounts = append(append(amounts, order.fee(), 64), order.nonce(), 32);
    BigInteger owner = LIMIT_ORDER_WITH_FEES;
    for (int role = 0; role < 3; role++) {
      owner = append(owner, order.accountId(), 64);
    }
    owner = append(owner, BigInteger.valueOf(order.l2ExpireTime() / HOUR), 32).shiftLeft(17);
    return Pedersen.hash(Pedersen.hash(assets, amounts), owner);
  }

  @Override
  public Row global(Row collateralCoin) {
    return new Row()
        .put("starkExChainId", "0xaa36a7")
        .put("starkExContractAddress", Assets.CONTRACT_ADDRESS)
        .put("starkExCollateralCoin", collateralCoin);
  }

  @Override
  public Row accountKey() {
    return new Row()
        .put("l2Key", "0x" + KEY.x().toString(16))
        .put("l2KeyYCoordinate", "0x" + KEY.y().toString(16));
  }

  @Override
  public String member(String name) {
    return "starkEx" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static BigInteger append(BigInteger packed, BigInteger field, int bits) {
    if (field.bitLength() > bits) {
      throw EdgexError.INVALID_L2_FIELD.refusal("A signed value exceeds " + bits + " bits");
    }
    return packed.shiftLeft(bits).or(field);
  }
}
