package dev.perpwire.internal.account;

import dev.perpwire.Balance;
import dev.perpwire.internal.trading.AccountPart;
import java.util.List;

/** Reads the balances. */
final class BalancesReading extends ListReading {
  BalancesReading(ReadContext context) {
    super(context, AccountPart.BALANCES);
  }

  @Override
  Request<List<Balance>> nextPage(long now) {
    AccountView.Asked asked = context.asking();
    return new Request<>(
        context.adapter().account()::balances,
        list -> {
          context.view().listedBalances(list, asked);
          complete();
        });
  }
}
