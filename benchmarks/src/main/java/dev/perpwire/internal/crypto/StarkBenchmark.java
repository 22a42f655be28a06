package dev.perpwire.internal.crypto;

import dev.perpwire.benchmarks.Inputs;
import java.math.BigInteger;
import java.util.HexFormat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Hashes and signs one edgeX V1 order. */
@State(Scope.Thread)
public class StarkBenchmark {
  private static final BigInteger SECRET = new BigInteger("05a1".repeat(16), 16);
  private static final BigInteger SYNTHETIC = new BigInteger("425443322d31300000000000000000", 16);
  private static final BigInteger COLLATERAL = new BigInteger("02ce".repeat(16), 16);
  private static final long EXPIRY_HOURS = 500_000;

  private final StarkKey key = StarkKey.parse("key", SECRET.toString(16));
  private final StarkOrderHasher hasher = new StarkOrderHasher(SYNTHETIC, COLLATERAL);
  private final Inputs<OrderAmounts> ourOrders = Inputs.of(32, Inputs::amounts);
  private final Inputs<OrderAmounts> peerOrders = Inputs.of(32, Inputs::amounts);

  @Setup
  public void compare() {
    for (int i = 0; i < ourOrders.size(); i++) {
      Inputs.requireEqual(HexFormat.of().formatHex(ours()), HexFormat.of().formatHex(peer()));
    }
  }

  @Benchmark
  public byte[] ours() {
    return key.sign(hasher.hash(ourOrders.next(), EXPIRY_HOURS));
  }

  @Benchmark
  public byte[] peer() {
    return TextbookStark.sign(
        SECRET, TextbookStark.orderHash(SYNTHETIC, COLLATERAL, peerOrders.next(), EXPIRY_HOURS));
  }
}
