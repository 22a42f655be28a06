package dev.perpwire.cli.internal.input;

import dev.perpwire.Instrument;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Finds the venue's own spelling of what the user calls a contract. */
public final class Symbols {
  private Symbols() {}

  /**
   * Takes a symbol in any letter case, or a pair such as {@code BTC/USDT}. A name that is not
   * listed is left to the client, which knows about delisted contracts and suggests the nearest
   * symbol.
   */
  public static String resolve(String text, List<Instrument> listed) {
    if (listed.stream().anyMatch(contract -> contract.symbol().equals(text))) {
      return text;
    }
    List<String> matches =
        symbols(
            listed,
            contract -> contract.symbol().equalsIgnoreCase(text) || contract.id().equals(text));
    if (matches.isEmpty()) {
      matches = symbols(listed, contract -> pairOf(contract).equalsIgnoreCase(text));
    }
    if (matches.size() > 1) {
      throw new UsageException(
          "%s could be %s. Name one of them.".formatted(text, String.join(" or ", matches)));
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    String name = text.toUpperCase(Locale.ROOT);
    if (name.contains("/")) {
      String base = name.substring(0, name.indexOf('/'));
      List<String> near =
          symbols(
              listed, contract -> contract.baseAsset().filter(base::equalsIgnoreCase).isPresent());
      throw new UsageException(
          "No contract is %s. %s"
              .formatted(
                  text,
                  near.isEmpty()
                      ? "The command markets lists them."
                      : "There is " + String.join(", ", near) + "."));
    }
    return name;
  }

  private static String pairOf(Instrument contract) {
    return contract.baseAsset().orElse("?") + "/" + contract.quoteAsset().orElse("?");
  }

  private static List<String> symbols(List<Instrument> listed, Predicate<Instrument> wanted) {
    return listed.stream().filter(wanted).map(Instrument::symbol).toList();
  }
}
