package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Keys;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.http.Request;

/** What differs between edgeX V1 and V2: keys, signatures and the names of a few members. */
interface Version {
  int number();

  Keys keys();

  /** The name of the coin that margins the sandbox's own contracts. */
  String collateral();

  String timestampHeader();

  /** Refuses a request without the right key, and returns its signature. */
  String requestSignature(Request request);

  boolean signedRequest(String canonical, String signature);

  /** Whether an order's {@code l2Signature} has this version's form. */
  boolean isWellFormed(String l2Signature);

  boolean signedOrder(L2Order order);

  /** Checks the signature in the body of a call other than a placement, if it has one. */
  default void inspectOther(Call call, boolean checkSignature) {}

  /** The metadata's {@code global} member. */
  Row global(Row collateralCoin);

  /** The account's members that name the key it signs with. */
  Row accountKey();

  /** A member's name: V1 puts {@code starkEx} before some. */
  String member(String name);

  static String header(Request request, String name) {
    if (request.header(name).isEmpty()) {
      throw EdgexError.GATEWAY_HEADER_REQUIRED.refusal("The header '" + name + "' is required");
    }
    return request.header(name);
  }
}
