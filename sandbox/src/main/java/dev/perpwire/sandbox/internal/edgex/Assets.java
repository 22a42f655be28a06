package dev.perpwire.sandbox.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Interval;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Preferences;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The contracts and coins, and the metadata that publishes them. */
final class Assets {
  static final String USER_ID = "543429922866069763";
  static final String COLLATERAL_COIN_ID = "1000";
  static final String COLLATERAL_ASSET_ID =
      "0x33bda5c923bae4e84825b74762d5482889b9512465fbffc50d1ae4b82e345c3";
  static final String CONTRACT_ADDRESS = "0xeeb3fb05cca17745cbdf193a9b16537efb68fac8";
  static final int COLLATERAL_DECIMALS = 6;
  static final Interval FUNDING_INTERVAL = Interval.HOUR_4;
  static final String FUNDING_MINUTES = "240";

  private Assets() {}

  static Book book(Version version, Settings settings) {
    return new Book(
        settings,
        contracts(version),
        Map.of(version.collateral(), new BigDecimal("10000000")),
        FUNDING_INTERVAL,
        true);
  }

  /** The contracts that a sandbox starts with. */
  static List<Contract> contracts(Version version) {
    return List.of(
        contract(version, 1, "BTC", "65000", "0.1", "0.001"),
        contract(version, 2, "ETH", "3200", "0.01", "0.01"));
  }

  /** A size is signed as a whole number of units of 10 to the minus this power. */
  static int decimals(Contract contract) {
    return contract.underlying().equals("BTC") ? 10 : 9;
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
            .map(contract -> coin(baseCoinId(contract), contract.underlying(), contract.step()));
    return new Row()
        .put("global", version.global().put("appName", "edgeX").put("appEnv", "sandbox"))
        .put("coinList", Stream.concat(Stream.of(collateralCoin(version)), baseCoins).toList())
        .put(
            "contractList",
            book.contracts().stream().map(contract -> describe(version, book, contract)).toList())
        .put("multiChain", new Row().put("chainList", List.of()));
  }

  static Row collateralCoin(Version version) {
    return coin(
            COLLATERAL_COIN_ID,
            version.collateral(),
            BigDecimal.ONE.movePointLeft(COLLATERAL_DECIMALS))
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
    BigInteger resolution = BigInteger.TEN.pow(decimals(contract));
    Row tier =
        new Row()
            .put("tier", 1)
            .put("positionValueUpperBound", "1000000000")
            .put("maxLeverage", Contract.MAX_LEVERAGE)
            .put("maintenanceMarginRate", Contract.MAINTENANCE_RATE);
    Row row =
        new Row()
            .put("contractId", contract.id())
            .put("contractName", contract.name())
            .put("baseCoinId", baseCoinId(contract))
            .put("quoteCoinId", COLLATERAL_COIN_ID)
            .put("tickSize", contract.tick())
            .putEach(contract.step(), "stepSize", "minOrderSize")
            .put("maxOrderSize", SizeCaps.of(book, contract, false))
            .put("maxPositionSize", contract.maxQuantity())
            .put("maxMarketPositionSize", SizeCaps.of(book, contract, true))
            .putEach("0.05", "maxOrderBuyPriceRatio", "minOrderSellPriceRatio")
            .put("riskTierList", List.of(tier))
            .put("defaultTakerFeeRate", Contract.TAKER_FEE_RATE)
            .put("defaultMakerFeeRate", Contract.MAKER_FEE_RATE)
            .put("defaultLeverage", Preferences.DEFAULT_LEVERAGE)
            .put("displayMinLeverage", BigDecimal.ONE)
            .put("displayMaxLeverage", Contract.MAX_LEVERAGE)
            .put("liquidateFeeRate", Contract.LIQUIDATION_FEE_RATE)
            .put("enableDisplay", true)
            .putEach(market.status() != Market.Status.HALTED, "enableTrade", "enableOpenPosition")
            .put("fundingRateIntervalMin", FUNDING_MINUTES)
            .put(version.member("syntheticAssetId"), syntheticId(contract))
            .put(
                version.member("resolution"),
                version.number() == 1 ? "0x" + resolution.toString(16) : resolution.toString());
    return version.number() == 2 && market.isStock() ? row.put("isStock", true) : row;
  }

  private static String baseCoinId(Contract contract) {
    return "1" + contract.id().substring(contract.id().length() - 3);
  }

  static Contract contract(
      Version version, int place, String coin, String price, String tick, String step) {
    String id = Integer.toString((version.number() == 1 ? 10_000_000 : 30_000_000) + place);
    return new Contract(
        id,
        coin + version.collateral(),
        coin,
        version.collateral(),
        false,
        BigDecimal.ONE,
        new BigDecimal(price),
        new BigDecimal(tick),
        new BigDecimal(step),
        new BigDecimal(step).movePointRight(6).max(new BigDecimal("10000")));
  }
}
