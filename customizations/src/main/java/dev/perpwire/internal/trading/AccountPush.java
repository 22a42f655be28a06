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
 * @param version rises with each change to the account, where the venue counts them
 */
public record AccountPush(
    List<ReportedOrder> orders,
    List<ReportedFill> fills,
    List<Position> positions,
    List<Balance> balances,
    Set<AccountPart> toRead,
    @Nullable Long version) {
  /** A frame that says nothing, except that the socket works. */
  public static AccountPush empty() {
    return new AccountPush(List.of(), List.of(), List.of(), List.of(), Set.of(), null);
  }
}
