package dev.perpwire.internal.trading;

import dev.perpwire.Balance;
import dev.perpwire.Position;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One frame of a private socket, in the trading API's terms.
 *
 * @param positions a quantity of zero says that one is flat
 * @param toRead what has changed in a way that the frame does not spell out
 */
public record AccountPush(
    List<ReportedOrder> orders,
    List<ReportedFill> fills,
    List<Position> positions,
    List<Balance> balances,
    Set<AccountPart> toRead,
    Stamp stamp) {
  /**
   * What a frame says of its place among the others.
   *
   * @param version rises with each change to the account, where the venue counts them
   * @param millis when the venue sent it
   */
  public record Stamp(@Nullable Long version, @Nullable Long millis) {
    public static final Stamp NONE = new Stamp(null, null);
  }

  /** A frame that says nothing but that these lists must be read. */
  public static AccountPush asking(Set<AccountPart> toRead) {
    return new AccountPush(List.of(), List.of(), List.of(), List.of(), toRead, Stamp.NONE);
  }
}
