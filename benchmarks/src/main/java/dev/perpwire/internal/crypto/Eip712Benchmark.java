package dev.perpwire.internal.crypto;

import dev.perpwire.benchmarks.Inputs;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Sign;

/** Hashes and signs one edgeX V2 order. The peer's typed-data text is written beforehand. */
@State(Scope.Thread)
public class Eip712Benchmark {
  private static final String SECRET = "5a17".repeat(16);
  private static final String VERIFYING_CONTRACT = "0x" + "c0de".repeat(10);
  private static final BigInteger CHAIN = BigInteger.valueOf(3343);
  private static final BigInteger CONTRACT = BigInteger.valueOf(10_000_001);
  private static final BigInteger COIN = BigInteger.valueOf(1000);
  private static final long EXPIRY_SECONDS = 1_800_000_000L;

  private final EthereumKey key = EthereumKey.parse("key", SECRET);
  private final Eip712Domain domain = new Eip712Domain(CHAIN, VERIFYING_CONTRACT);
  private final ECKeyPair keyPair = ECKeyPair.create(new BigInteger(SECRET, 16));
  private final Inputs<OrderAmounts> orders = Inputs.of(128, Inputs::amounts);
  private final Inputs<String> typedOrders =
      orders.map(order ->
          Web3jOrders.typedData(
              CHAIN, VERIFYING_CONTRACT, order, CONTRACT, COIN, key.address(), EXPIRY_SECONDS));

  @Setup
  public void compare() throws IOException {
    for (int i = 0; i < orders.size(); i++) {
      Inputs.requireEqual(
          HexFormat.of().formatHex(ours()), HexFormat.of().formatHex(Web3jOrders.bytes(peer())));
    }
  }

  @Benchmark
  public byte[] ours() {
    return key.sign(
        domain.orderDigest(orders.next(), CONTRACT, COIN, key.address(), EXPIRY_SECONDS));
  }

  @Benchmark
  public Sign.SignatureData peer() throws IOException {
    return Sign.signTypedData(typedOrders.next(), keyPair);
  }
}
