package dev.perpwire.benchmarks;

import dev.perpwire.internal.crypto.EthereumKey;
import dev.perpwire.internal.crypto.StarkKey;
import dev.perpwire.internal.crypto.StarkOrderHasher;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The heap that the first signature on a curve leaves in use: its tables, and their classes. */
final class TableMemory {
  private TableMemory() {}

  static void report() throws IOException {
    Table table = new Table("%-24s %8s", "Tables", "kB");
    for (String curve : List.of("Stark", "secp256k1")) {
      // Without allocation buffers and dead wood, the heap in use is exactly what is live.
      List<String> flags = List.of("-XX:+UseSerialGC", "-XX:-UseTLAB", "-XX:MarkSweepDeadRatio=0");
      try (Jvm jvm = new Jvm(flags, Map.of(), TableMemory.class, curve)) {
        table.row(curve, Table.number(Long.parseLong(jvm.nextLine()) / 1e3, 0));
      }
    }
  }

  /** Takes the curve's name, and prints the bytes. */
  public static void main(String[] args) throws ClassNotFoundException {
    // The first use of Bouncy Castle's jar loads its index and signature, which are no table.
    Class.forName("org.bouncycastle.util.Arrays");
    long before = liveBytes();
    if (args[0].equals("Stark")) {
      StarkOrderHasher hasher = new StarkOrderHasher(BigInteger.ONE, BigInteger.TWO);
      StarkKey.parse("key", "2").sign(hasher.hash(Inputs.amounts(new Random(1)), 1));
    } else {
      EthereumKey.parse("key", "2").sign(new byte[32]);
    }
    System.out.println(liveBytes() - before);
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
