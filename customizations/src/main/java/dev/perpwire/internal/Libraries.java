package dev.perpwire.internal;

import java.math.BigInteger;

/**
 * Refuses a library that another part of the application has pinned too old. The error would
 * otherwise come in the middle of a call, perhaps after an order has left.
 */
public final class Libraries {
  private Libraries() {}

  public static void requireGson() {
    require("Gson 2.12.0", "com.google.gson.stream.JsonReader", "getNestingLimit");
  }

  /** Signing relies on its constant-time arithmetic. */
  public static void requireBouncyCastle() {
    String library = "Bouncy Castle (bcprov-jdk18on) 1.87";
    Class<?> number = BigInteger.class;
    require(library, "org.bouncycastle.util.BigIntegers", "modAdd", number, number, number);
    require(library, "org.bouncycastle.util.BigIntegers", "modMult", number, number, number);
    require(library, "org.bouncycastle.math.raw.Nat", "czero", int.class);
  }

  private static void require(
      String library, String className, String method, Class<?>... parameters) {
    try {
      var _ =
          Class.forName(className, false, Libraries.class.getClassLoader())
              .getMethod(method, parameters);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalStateException(
          "Perpwire needs " + library + " or later, but an older one or none is on the class path",
          e);
    }
  }
}
