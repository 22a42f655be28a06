package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import java.util.HexFormat;

/** Reads keys and addresses. An error names the field and never repeats the text. */
final class HexText {
  private static final int KEY_DIGITS = 64;
  private static final int ADDRESS_DIGITS = 40;

  private HexText() {}

  /** Reads a number in [1, order), whose leading zeros may be left out. */
  static BigInteger privateKey(String field, String text, BigInteger order) {
    String digits = withoutPrefix(text);
    if (digits.isEmpty() || digits.length() > KEY_DIGITS || !isHex(digits)) {
      throw new IllegalArgumentException(field + " must be 1 to 64 hex digits, with or without 0x");
    }
    if (digits.length() == ADDRESS_DIGITS) {
      throw new IllegalArgumentException(
          field + " has 40 hex digits, so it is an address and not a private key");
    }
    BigInteger key = new BigInteger(digits, 16);
    if (key.signum() == 0 || key.compareTo(order) >= 0) {
      throw new IllegalArgumentException(
          field + " is out of range: a private key is above zero and below its curve's order");
    }
    return key;
  }

  static BigInteger address(String field, String text) {
    String digits = withoutPrefix(text);
    if (digits.length() != ADDRESS_DIGITS || !isHex(digits)) {
      throw new IllegalArgumentException(field + " must be an address of 40 hex digits");
    }
    return new BigInteger(1, HexFormat.of().parseHex(digits));
  }

  private static String withoutPrefix(String text) {
    return text.startsWith("0x") || text.startsWith("0X") ? text.substring(2) : text;
  }

  // BigInteger alone would also take a sign, and the digits of other scripts.
  private static boolean isHex(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
