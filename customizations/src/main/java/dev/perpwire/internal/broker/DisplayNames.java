package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.perpwire.broker.model.ContractInfo;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the contract of a row that may give its display name in place of its symbol. */
public final class DisplayNames {
  private volatile Map<String, List<String>> symbolsByName = Map.of();

  void update(List<ContractInfo> contracts) {
    symbolsByName =
        contracts.stream()
            .collect(
                groupingBy(
                    contract -> optional(contract.symbolName()).orElse(contract.symbol()),
                    mapping(ContractInfo::symbol, toList())));
  }

  /** A name that no contract is shown under is taken for a symbol. Null if several share it. */
  @Nullable String symbolOf(@Nullable String name) {
    List<String> symbols = name == null ? null : symbolsByName.get(name);
    if (symbols == null) {
      return name;
    }
    return symbols.size() == 1 ? symbols.get(0) : null;
  }
}
