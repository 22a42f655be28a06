package dev.perpwire.sandbox.internal.edgex;

import static java.math.BigDecimal.ZERO;

import com.google.gson.JsonNull;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.engine.Rules;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The account's collateral, positions and settings. A short position's amounts are negative. */
final class EdgexAccount {
  private static final String PATH = "/private/account/";
  private static final String ACCOUNT_DEFAULT = "0";

  private final Version version;
  private final Book book;
  private final Account account;
  private final String asset;
  private final long createdAt;
  private final Map<String, BigDecimal> leverageByContractId = new TreeMap<>();

  /** Only these appear in the map of margin modes. */
  private final Set<Contract> switchedModes = new LinkedHashSet<>();

  EdgexAccount(Version version, Book book, long createdAt) {
    this.version = version;
    this.book = book;
    this.createdAt = createdAt;
    account = book.account();
    asset = Assets.collateral(book);
  }

  void register(Routes routes) {
    routes.get(PATH + "getAccountAsset", call -> assets());
    routes.get(PATH + "getAccountById", call -> profile());
    routes.get(
        PATH + "getAccountPage",
        call -> new Page(call.parameters(), 100).of(Stream.of(profile()), row -> 0, row -> row));
    routes.get(
        PATH + "getPositionByContractId",
        call -> positions(call.parameters().list("contractIdList")));
    routes.get(
        PATH + "getCollateralByCoinId", call -> collaterals(call.parameters().list("coinIdList")));
    routes.post(PATH + "updateLeverageSetting", call -> setLeverage(call.parameters()));
    routes.post(PATH + "setMarginMode", call -> setMarginMode(call.parameters()));
    routes.post("/private/order/getMaxCreateOrderSize", call -> maxOrderSize(call.parameters()));
  }

  BigDecimal leverage(Contract contract) {
    return leverageByContractId
        .getOrDefault(
            contract.id(),
            leverageByContractId.getOrDefault(ACCOUNT_DEFAULT, contract.rules().defaultLeverage()))
        .min(contract.rules().maxLeverage());
  }

  private JsonNull setLeverage(Parameters parameters) {
    String id = parameters.text("contractId");
    List<Contract> affected =
        id.equals(ACCOUNT_DEFAULT) ? book.contracts() : List.of(book.contract(id));
    BigDecimal leverage = parameters.decimal("leverage");
    // The account's default may be as high as any contract allows.
    affected.stream()
        .map(Contract::rules)
        .max(Comparator.comparing(Rules::maxLeverage))
        .ifPresent(rules -> rules.checkLeverage(leverage));
    if (affected.stream().anyMatch(book::hasOpenOrders)) {
      throw EdgexError.ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER.refusal(
          "Leverage cannot change while orders are open");
    }
    leverageByContractId.put(id, leverage);
    return JsonNull.INSTANCE;
  }

  private JsonNull setMarginMode(Parameters parameters) {
    Contract contract = book.contract(parameters.text("contractId"));
    book.preferences(contract).crossMargin =
        parameters.oneOf("marginMode", EdgexError.GATEWAY_INVALID_REQUEST, "0", "1").equals("0");
    switchedModes.add(contract);
    return JsonNull.INSTANCE;
  }

  private Row maxOrderSize(Parameters parameters) {
    Contract contract = book.contract(parameters.text("contractId"));
    BigDecimal price =
        parameters.decimal("price").signum() > 0
            ? parameters.decimal("price")
            : book.market(contract).price();
    BigDecimal affordable =
        account
            .available(asset)
            .max(ZERO)
            .multiply(leverage(contract))
            .divide(price, MathContext.DECIMAL128)
            .divideToIntegralValue(contract.step())
            .multiply(contract.step());
    BigDecimal held =
        account
            .positions()
            .filter(position -> position.contract().equals(contract))
            .map(position -> signed(position, position.quantity()))
            .reduce(ZERO, BigDecimal::add);
    return new Row()
        .put(
            "maxBuySize",
            affordable.subtract(held.min(ZERO)).min(SizeCaps.of(book, contract, false)))
        .put("maxSellSize", affordable.add(held.max(ZERO)).min(SizeCaps.of(book, contract, false)))
        .put("ask1Price", book.market(contract).ask())
        .put("bid1Price", book.market(contract).bid());
  }

  private Row assets() {
    Row totals =
        Assets.owned(version)
            .put(
                "totalEquity",
                account.balance(asset).add(account.total(asset, Position::unrealized)))
            .put("availableAmount", account.available(asset))
            .put("totalPositionValueAbs", account.total(asset, Position::value))
            .put("initialMarginRequirement", account.total(asset, Position::margin))
            .put(version.member("riskValue"), account.total(asset, Position::maintenanceMargin))
            .put("orderFrozenAmount", account.orderMargin(asset))
            .putEach(ZERO, "pendingWithdrawAmount", "pendingTransferOutAmount");
    return new Row()
        .put("account", profile())
        .put("collateralList", collaterals(List.of()))
        .put("positionList", positions(List.of()))
        .text("version", book.version())
        .put("positionAssetList", account.positions().map(this::valuation).toList())
        .put("collateralAssetModelList", List.of(totals))
        .put("oraclePriceList", List.of());
  }

  Row profile() {
    Row byContract = new Row();
    book.contracts().stream()
        .filter(contract -> leverageByContractId.containsKey(contract.id()))
        .forEach(contract ->
            byContract.put(
                contract.id(),
                setting(contract.id())
                    .put("isSetFeeRate", false)
                    .putEach("", "takerFeeRate", "makerFeeRate")));
    Rules first = book.markets().getFirst().contract().rules();
    Row defaults =
        setting(ACCOUNT_DEFAULT)
            .put(
                "isSetFeeRate",
                book.contracts().stream().allMatch(contract -> contract.rules().hasFeesOf(first)))
            .put("takerFeeRate", first.takerFeeRate())
            .put("makerFeeRate", first.makerFeeRate());
    Row profile = version.accountKey();
    if (version.number() == 2) {
      Row modes = new Row();
      switchedModes.forEach(contract -> modes.put(contract.id(), isCross(contract) ? "0" : "1"));
      profile.put("contractIdToMarginMode", modes);
    }
    return profile
        .put("id", version.keys().accountId())
        .put("userId", Assets.USER_ID)
        .put("clientAccountId", "main")
        .put("defaultTradeSetting", defaults)
        .put("contractIdToTradeSetting", byContract)
        .put("maxLeverageLimit", ZERO)
        .putEach(0, "createOrderPerMinuteLimit", "createOrderDelayMillis")
        .put("status", "NORMAL")
        .putEach(false, "isSystemAccount", "isLiquidating")
        .putEach(Long.toString(createdAt), "createdTime", "updatedTime");
  }

  private Row setting(String contractId) {
    return new Row()
        .put("isSetFeeDiscount", false)
        .putEach(ZERO, "takerFeeDiscount", "makerFeeDiscount")
        .put("isSetMaxLeverage", leverageByContractId.containsKey(contractId))
        .put("maxLeverage", leverageByContractId.getOrDefault(contractId, ZERO));
  }

  /** As on edgeX, buying takes a position's whole cost out of {@code amount}. */
  List<Row> collaterals(List<String> coinIds) {
    if (!coinIds.isEmpty() && !coinIds.contains(Assets.COLLATERAL_COIN_ID)) {
      return List.of();
    }
    BigDecimal spent = account.total(asset, position -> signed(position, position.cost()));
    return List.of(
        Assets.owned(version)
            .put("amount", account.balance(asset).subtract(spent))
            .put("legacyAmount", account.balance(asset))
            .text("createdTime", createdAt));
  }

  List<Row> positions(List<String> contractIds) {
    List<Contract> contracts = contractIds.stream().map(book::contract).toList();
    return account
        .positions()
        .filter(position -> contracts.isEmpty() || contracts.contains(position.contract()))
        .map(this::position)
        .toList();
  }

  private boolean isCross(Contract contract) {
    return book.preferences(contract).crossMargin;
  }

  Row position(Position position) {
    Row row = Assets.owned(version);
    if (version.number() == 2) {
      row.put("marginMode", isCross(position.contract()) ? "CROSS" : "ISOLATED");
    }
    return row.put("contractId", position.contract().id())
        .put("openSize", signed(position, position.quantity()))
        .put("openValue", signed(position, position.cost()))
        .put("openFee", position.fees().negate())
        .put("fundingFee", position.funding())
        .text("createdTime", position.createdAt())
        .text("updatedTime", position.updatedAt());
  }

  private Row valuation(Position position) {
    return Assets.owned(version)
        .put("contractId", position.contract().id())
        .put("positionValue", signed(position, position.value()))
        .put("maxLeverage", leverage(position.contract()))
        .put("initialMarginRequirement", position.margin())
        .put(version.member("riskRate"), position.contract().rules().maintenanceRate())
        .put(version.member("riskValue"), position.maintenanceMargin())
        .put("avgEntryPrice", position.entryPrice())
        .put("liquidatePrice", account.liquidationPrice(position))
        .put("unrealizePnl", position.unrealized())
        .putEach(position.realized(), "termRealizePnl", "totalRealizePnl");
  }

  private static BigDecimal signed(Position position, BigDecimal amount) {
    return position.isLong() ? amount : amount.negate();
  }
}
