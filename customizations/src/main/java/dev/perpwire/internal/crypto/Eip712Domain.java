package dev.perpwire.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import org.bouncycastle.util.Arrays;

/**
 * The EIP-712 digests of one edgeX V2 deployment. Immutable. A value that does not fit its field is
 * an {@link IllegalArgumentException} naming that field.
 */
public final class Eip712Domain {
  private static final String ORDER_BASE =
      "OrderBase(uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp)";
  private static final BigInteger ORDER_BASE_TYPE = hashText(ORDER_BASE);
  private static final BigInteger ORDER_TYPE =
      hashText(
          "LimitOrderParams(OrderBase base,int256 amountSynthetic,int256 amountCollateral,"
              + "uint256 amountFee,uint64 assetIdSynthetic,uint64 assetIdCollateral,"
              + "bool isBuyingSynthetic,bytes32 parentOrderHash,uint256 subOrderIndex)"
              + ORDER_BASE);
  private static final BigInteger MARGIN_MODE_TYPE =
      hashText(
          "SetMarginPreferenceParams(uint64 accountId,uint64 assetId,uint8 marginMode,"
              + "uint256 nonce,address signer)");
  private static final BigInteger DOMAIN_TYPE =
      hashText(
          "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");

  private static final byte[] TYPED_DATA_PREFIX = {0x19, 0x01};
  private static final int POSITIVE_INT256_BITS = 255;
  private static final BigInteger NO_PARENT_ORDER = BigInteger.ZERO;
  private static final BigInteger NO_SUB_ORDER = BigInteger.ZERO;

  private final BigInteger separator;

  /** Takes the chain id and the contract address that the venue's metadata gives. */
  public Eip712Domain(BigInteger chainId, String verifyingContract) {
    separator =
        hashStruct(
            DOMAIN_TYPE,
            hashText("EdgeX"),
            hashText("1"),
            Unsigned.require("chainId", chainId, 256),
            HexText.address("verifyingContract", verifyingContract));
  }

  /** Returns the 32 bytes that {@code signer} signs to place an order of any type. */
  public byte[] orderDigest(
      OrderAmounts amounts,
      BigInteger contractId,
      BigInteger collateralCoinId,
      String signer,
      long expirationSeconds) {
    BigInteger base =
        hashStruct(
            ORDER_BASE_TYPE,
            Unsigned.require("nonce", amounts.nonce(), 256),
            HexText.address("signer", signer),
            Unsigned.require("accountId", amounts.accountId(), 64),
            Unsigned.require("expirationSeconds", expirationSeconds, 256));
    return digest(
        hashStruct(
            ORDER_TYPE,
            base,
            Unsigned.require("synthetic amount", amounts.synthetic(), POSITIVE_INT256_BITS),
            Unsigned.require("collateral amount", amounts.collateral(), POSITIVE_INT256_BITS),
            Unsigned.require("fee amount", amounts.fee(), 256),
            Unsigned.require("contractId", contractId, 64),
            Unsigned.require("collateralCoinId", collateralCoinId, 64),
            amounts.buy() ? BigInteger.ONE : BigInteger.ZERO,
            NO_PARENT_ORDER,
            NO_SUB_ORDER));
  }

  /** Returns the 32 bytes that {@code signer} signs to change a contract's margin mode. */
  public byte[] marginModeDigest(
      BigInteger accountId, BigInteger contractId, int marginMode, long nonce, String signer) {
    return digest(
        hashStruct(
            MARGIN_MODE_TYPE,
            Unsigned.require("accountId", accountId, 64),
            Unsigned.require("contractId", contractId, 64),
            Unsigned.require("marginMode", marginMode, 8),
            Unsigned.require("nonce", nonce, 256),
            HexText.address("signer", signer)));
  }

  private byte[] digest(BigInteger message) {
    return Keccak.hash(Arrays.concatenate(TYPED_DATA_PREFIX, Unsigned.words(separator, message)));
  }

  private static BigInteger hashStruct(BigInteger... typeThenMembers) {
    return new BigInteger(1, Keccak.hash(Unsigned.words(typeThenMembers)));
  }

  private static BigInteger hashText(String text) {
    return new BigInteger(1, Keccak.hash(text.getBytes(UTF_8)));
  }
}
