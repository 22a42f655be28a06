package dev.perpwire.sandbox.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Rules;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The contracts and coins, and the metadata that publishes them. */
final class Assets {
  static final String USER_ID = "543429922866069763";
  static final String COLLATERAL_COIN_ID = "1000";
  static final String COLLATERAL_ASSET_ID =
      "0x33bda5c923bae4e84825b74762d5482889b9512465fbffc50d1ae4b82e345c3";
  static final String CONTRACT_ADDRESS = "0xeeb3fb05cca17745cbdf193a9b16537efb68fac8";
  static final int COLLATERAL_DECIMALS = 6;
  private static final int FIRST_BASE_COIN_ID = 1001;
  private static final Duration FUNDING_INTERVAL = Duration.ofHours(4);

  private Assets() {}

  static Book book(Version version, Settings settings) {
    Book book = new Book(settings, contracts(version), FUNDING_INTERVAL, true);
    book.contracts().forEach(contract -> checkListable(contract, collateral(book)));
    return book;
  }

  /** The name of the coin that margins every contract. */
  static String collateral(Book book) {
    return book.markets().getFirst().contract().marginAsset();
  }

  private static void checkListable(Contract contract, String collateral) {
    if (!contract.id().matches("[1-9][0-9]{0,17}")
        || contract.inverse()
        || contract.multiplier().compareTo(BigDecimal.ONE) != 0
        || !contract.marginAsset().equals(collateral)
        || contract.rules().minValue().isPresent()) {
      throw new IllegalArgumentException(
          "%s cannot be listed: on edgeX a contract has a number as its id, is linear with a size of 1, is margined in %s like the first, and has no least value"
              .formatted(contract.name(), collateral));
    }
  }

  /** The contracts that a sandbox starts with. */
  static List<Contract> contracts(Version version) {
    long firstId = version.number() == 1 ? 10_000_001 : 30_000_001;
    return List.of(
        contract(firstId, "BTC", version.collateral(), "65000", "0.1", "0.001"),
        contract(firstId + 1, "ETH", version.collateral(), "3200", "0.01", "0.01"));
  }

  /** A size is signed as a whole number of units of 10 to the minus this power. */
  static int decimals(Contract contract) {
    int stepDecimals = contract.step().stripTrailingZeros().scale();
    // A coin that trades in hundreds needs fewer, or a large order would not fit in 64 bits.
    int usual = contract.underlying().equals("BTC") ? 10 : 9 + Math.clamp(stepDecimals, -9, 0);
    return Math.max(usual, stepDecimals);
  }

  /** Text such as {@code ETH-9}, padded with zeros to 15 bytes. */
  static String syntheticId(Contract contract) {
    String coin = contract.underlying().equals("BTC") ? "BTC2" : contract.underlying();
    byte[] text = (coin + "-" + decimals(contract)).getBytes(UTF_8);
    return "0x" + HexFormat.of().formatHex(Arrays.copyOf(text, 15));
  }

  static Row metadata(Version version, Book book) {
    Stream<Row> baseCoins =
        book.contracts().stream()
            .map(contract ->
                coin(baseCoinId(book, contract), contract.underlying(), contract.step()));
    return new Row()
        .put(
            "global",
            version
                .global(collateralCoin(version, book))
                .put("appName", "edgeX")
                .put("appEnv", "sandbox"))
        .put(
            "coinList", Stream.concat(Stream.of(collateralCoin(version, book)), baseCoins).toList())
        .put(
            "contractList",
            book.contracts().stream().map(contract -> describe(version, book, contract)).toList())
        .put("multiChain", new Row().put("chainList", List.of()));
  }

  private static Row collateralCoin(Version version, Book book) {
    return coin(
            COLLATERAL_COIN_ID, collateral(book), BigDecimal.ONE.movePointLeft(COLLATERAL_DECIMALS))
        .put(version.member("assetId"), COLLATERAL_ASSET_ID)
        .put(
            version.member("resolution"),
            "0x" + BigInteger.TEN.pow(COLLATERAL_DECIMALS).toString(16));
  }

  /** The members that begin every record of the account's. */
  static Row owned(Version version) {
    return new Row()
        .put("userId", USER_ID)
        .put("accountId", version.keys().accountId())
        .put("coinId", COLLATERAL_COIN_ID);
  }

  private static Row coin(String id, String name, BigDecimal step) {
    return new Row()
        .put("coinId", id)
        .put("coinName", name)
        .putEach(step, "stepSize", "showStepSize");
  }

  private static Row describe(Version version, Book book, Contract contract) {
    Market market = book.market(contract);
    Rules rules = contract.rules();
    BigInteger resolution = BigInteger.TEN.pow(decimals(contract));
    Row tier =
        new Row()
            .put("tier", 1)
            .put("positionValueUpperBound", "1000000000")
            .put("maxLeverage", rules.maxLeverage())
            .put("maintenanceMarginRate", rules.maintenanceRate());
    Row row =
        new Row()
            .put("contractId", contract.id())
            .put("contractName", contract.name())
            .put("baseCoinId", baseCoinId(book, contract))
            .put("quoteCoinId", COLLATERAL_COIN_ID)
            .put("tickSize", contract.tick())
            .put("stepSize", contract.step())
            .put("minOrderSize", rules.minQuantity())
            .put("maxOrderSize", SizeCaps.of(book, contract, false))
            .put("maxPositionSize", contract.maxQuantity())
            .put("maxMarketPositionSize", SizeCaps.of(book, contract, true))
            .putEach("0.05", "maxOrderBuyPriceRatio", "minOrderSellPriceRatio")
            .put("riskTierList", List.of(tier))
            .put("defaultTakerFeeRate", rules.takerFeeRate())
            .put("defaultMakerFeeRate", rules.makerFeeRate())
            .put("defaultLeverage", rules.defaultLeverage())
            .put("displayMinLeverage", BigDecimal.ONE)
            .put("displayMaxLeverage", rules.maxLeverage())
            .put("liquidateFeeRate", Contract.LIQUIDATION_FEE_RATE)
            .put("enableDisplay", true)
            .putEach(market.status() != Market.Status.HALTED, "enableTrade", "enableOpenPosition")
            .text("fundingRateIntervalMin", market.funding().interval().toMinutes())
            .put(version.member("syntheticAssetId"), syntheticId(contract))
            .put(
                version.member("resolution"),
                version.number() == 1 ? "0x" + resolution.toString(16) : resolution.toString());
    return version.number() == 2 && market.isStock() ? row.put("isStock", true) : row;
  }

  private static String baseCoinId(Book book, Contract contract) {
    return Integer.toString(FIRST_BASE_COIN_ID + book.markets().indexOf(book.market(contract)));
  }

  /** The next contract in the venue's own naming. */
  static Contract newContract(
      Book book, String coin, BigDecimal price, BigDecimal tick, BigDecimal step) {
    long lastId =
        book.markets().stream()
            .mapToLong(market -> Long.parseLong(market.contract().id()))
            .max()
            .orElseThrow();
    return contract(
        lastId + 1,
        coin,
        collateral(book),
        price.toPlainString(),
        tick.toPlainString(),
        step.toPlainString());
  }

  private static Contract contract(
      long id, String coin, String collateral, String price, String tick, String step) {
    return new Contract(
        Long.toString(id),
        coin + collateral,
        coin,
        collateral,
        collateral,
        coin + collateral,
        false,
        BigDecimal.ONE,
        new BigDecimal(price),
        new BigDecimal(tick),
        new BigDecimal(step),
        new BigDecimal(step).movePointRight(6).max(new BigDecimal("10000")),
        Rules.usual(new BigDecimal(step)));
  }
}
