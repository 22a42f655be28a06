package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.util.Arrays;
import org.web3j.crypto.Sign;

/** An edgeX V2 order in the form that web3j signs. The benchmarks compile this file too. */
final class Web3jOrders {

  private Web3jOrders() {}

  static String typedData(
      BigInteger chainId,
      String verifyingContract,
      OrderAmounts order,
      BigInteger contractId,
      BigInteger coinId,
      String signer,
      long seconds) {
    return """
    {"types": {
       "EIP712Domain": [
         {"name": "name", "type": "string"}, {"name": "version", "type": "string"},
         {"name": "chainId", "type": "uint256"}, {"name": "verifyingContract", "type": "address"}],
       "OrderBase": [
         {"name": "nonce", "type": "uint256"}, {"name": "signer", "type": "address"},
         {"name": "accountId", "type": "uint64"},
         {"name": "expirationTimestamp", "type": "uint256"}],
       "LimitOrderParams": [
         {"name": "base", "type": "OrderBase"}, {"name": "amountSynthetic", "type": "int256"},
         {"name": "amountCollateral", "type": "int256"}, {"name": "amountFee", "type": "uint256"},
         {"name": "assetIdSynthetic", "type": "uint64"},
         {"name": "assetIdCollateral", "type": "uint64"},
         {"name": "isBuyingSynthetic", "type": "bool"},
         {"name": "parentOrderHash", "type": "bytes32"},
         {"name": "subOrderIndex", "type": "uint256"}]},
     "primaryType": "LimitOrderParams",
     "domain": {"name": "EdgeX", "version": "1", "chainId": "%d", "verifyingContract": "%s"},
     "message": {
       "base": {"nonce": "%d", "signer": "%s", "accountId": "%d", "expirationTimestamp": "%d"},
       "amountSynthetic": "%d", "amountCollateral": "%d", "amountFee": "%d",
       "assetIdSynthetic": "%d", "assetIdCollateral": "%d", "isBuyingSynthetic": %b,
       "parentOrderHash": "0x%064x", "subOrderIndex": "0"}}
    """
        .formatted(
            chainId,
            verifyingContract,
            order.nonce(),
            signer,
            order.accountId(),
            seconds,
            order.synthetic(),
            order.collateral(),
            order.fee(),
            contractId,
            coinId,
            order.buy(),
            0);
  }

  static byte[] bytes(Sign.SignatureData signature) {
    return Arrays.concatenate(signature.getR(), signature.getS(), signature.getV());
  }
}
