package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.LedgerEntry;
import dev.perpwire.broker.model.AccountType;
import dev.perpwire.broker.model.BalanceFlow;
import dev.perpwire.broker.model.ListBalanceFlowRequest;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.LedgerRecord;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.value.LedgerEntryValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The balance flow of the contract account on BHEX and ACE. */
final class BrokerLedger {
  /** By name, as the vendors' pages disagree on the numbers. */
  private static final Map<String, LedgerEntry.Kind> KINDS =
      Map.of(
          "TRADE", LedgerEntry.Kind.TRADING_PROFIT,
          "PNL", LedgerEntry.Kind.TRADING_PROFIT,
          "SETTLEMENT", LedgerEntry.Kind.TRADING_PROFIT,
          "FEE", LedgerEntry.Kind.FEE,
          "MAKER_REWARD", LedgerEntry.Kind.FEE,
          "LIQUIDATION", LedgerEntry.Kind.LIQUIDATION_FEE,
          "FUNDING_SETTLEMENT", LedgerEntry.Kind.FUNDING,
          "TRANSFER", LedgerEntry.Kind.TRANSFER,
          "DEPOSIT", LedgerEntry.Kind.TRANSFER,
          "USER_ACCOUNT_TRANSFER", LedgerEntry.Kind.TRANSFER);

  private BrokerLedger() {}

  /** Asks for enough whether or not the venue includes its bounds. */
  static PageSource<LedgerRecord> records(
      Session session, TimeRange range, @Nullable String asset) {
    ListBalanceFlowRequest request =
        ListBalanceFlowRequest.builder()
            .accountType(AccountType.CONTRACTS)
            .tokenId(asset)
            .startTime(range.fromMillis() - 1)
            .endTime(range.toMillis())
            .build();
    return Pages.map(session.pages(request, BalanceFlow.class), BrokerLedger::translate);
  }

  private static LedgerRecord translate(BalanceFlow row) {
    Instant time = required(instant(row.created()).orElse(null), "a ledger entry's time");
    String asset = required(row.tokenId(), "a ledger entry's asset");
    BigDecimal change = required(row.change(), "a ledger entry's amount");
    Optional<String> name = optional(row.flowType()).filter(text -> !text.isEmpty());
    LedgerEntry entry =
        new LedgerEntryValue(
            row.id(),
            time,
            name.map(KINDS::get).orElse(LedgerEntry.Kind.OTHER),
            change,
            asset,
            /* symbol= */ Optional.empty(),
            name.or(() -> optional(row.flowTypeValue()).map(String::valueOf)));
    return new LedgerRecord(
        row.id(),
        time,
        asset,
        List.of(entry),
        optional(row.total()).map(after -> after.subtract(change)),
        /* isConsistent= */ true);
  }
}
