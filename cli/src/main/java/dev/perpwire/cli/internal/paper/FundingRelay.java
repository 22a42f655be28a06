package dev.perpwire.cli.internal.paper;

import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Market;
import dev.perpwire.sandbox.Sandbox;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Shows one contract's coming rate in the sandbox, and pays each that the venue settles, once. */
final class FundingRelay {
  private final Sandbox sandbox;
  private final Market market;
  private final String id;
  private Instant paidUntil;

  FundingRelay(Sandbox sandbox, Market market, FollowedContract contract) {
    this.sandbox = sandbox;
    this.market = market;
    id = contract.instrument().id();
    paidUntil =
        contract.lastSettlement().map(FundingSettlement::time).orElseGet(sandbox.clock()::instant);
    contract.funding().ifPresent(this::announce);
  }

  void announce(FundingRate rate) {
    rate.nextRate().ifPresent(coming -> sandbox.announceFunding(id, coming));
  }

  CompletableFuture<List<FundingSettlement>> readUnpaid() {
    Instant horizon =
        Collections.max(List.of(paidUntil, sandbox.clock().instant()))
            .plus(FollowedContract.FUNDING_HORIZON);
    return market.fundingHistoryAsync(id, paidUntil.plusMillis(1), horizon);
  }

  void pay(List<FundingSettlement> unpaid) {
    for (FundingSettlement settled : unpaid) {
      paidUntil = settled.time();
      sandbox.settleFunding(id, settled.rate());
    }
  }
}
