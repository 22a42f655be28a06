package dev.perpwire;

import java.math.BigDecimal;
import java.util.Optional;

/** The account's holdings of one margin asset. Immutable; not for implementing. */
public interface Balance extends JsonWritable {
  /** The asset's name. */
  String asset();

  /**
   * Free funds, plus the margin of positions and open orders.
   *
   * <ul>
   *   <li>On edgeX it is the equity: it includes unrealised profit, and so moves with the price.
   *   <li>On BHEX, ACE and DOEX it is the venue's {@code total}, taken to leave unrealised profit
   *       out. Their documents do not say.
   * </ul>
   */
  Optional<BigDecimal> total();

  /** What is free for new orders. */
  Optional<BigDecimal> available();

  /** The funds with unrealised profit. BHEX and ACE do not state it. */
  Optional<BigDecimal> equity();
}
