package dev.perpwire.sandbox.internal.broker;

import static java.util.stream.Collectors.joining;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Keys;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Rules;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.stream.StreamRoutes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** BHEX, ACE and DOEX: one platform's authentication and errors, under three sets of routes. */
public final class BrokerDialect implements Dialect {
  /** The key and the secret are the vendors' published examples, so their vectors apply. */
  static final Keys KEYS =
      new Keys(
          "1611498967211781634",
          "tAQfOrPIZAhym0qHISRt8EFvxPemdBm5j5WMlkm3Ke9aFp0EGWC2CGM8GHV4kCYW",
          "lH3ELTNiFxCQTmi9pPcWWikhsjO04Yoqw3euoHUuOLC3GYBW64ZqzQsiOEHXQS76",
          "unused-passphrase",
          "0x00000000000000000000000000000000000000000000000000000000005eed01");

  private static final int KEY_LENGTH = 64;
  private static final long DEFAULT_WINDOW_MILLIS = 5000;
  private static final long MAX_AHEAD_MILLIS = 1000;
  private static final Duration FUNDING_INTERVAL = Duration.ofHours(8);
  private static final Contract BTC =
      contract("BTC-SWAP-USDT", "BTC", false, "0.001", "65000", "0.1");
  private static final Contract ETH =
      contract("ETH-SWAP-USDT", "ETH", false, "0.01", "3200", "0.01");
  private static final Contract INVERSE_BTC =
      contract("BTC-SWAP", "BTC", true, "1", "65000", "0.1");

  private final Settings settings;
  private final String keyHeader;
  private final Book book;
  private final Routes routes;
  private Optional<StreamRoutes> streams = Optional.empty();

  private BrokerDialect(Settings settings, String keyHeader, String prefix, Book book) {
    this.settings = settings;
    this.keyHeader = keyHeader;
    this.book = book;
    book.contracts().forEach(BrokerDialect::checkListable);
    routes = new Routes(prefix);

    new BrokerMarket(book).register(routes);
  }

  public static Dialect bhex(Settings settings) {
    Book book = new Book(settings, List.of(BTC, ETH, INVERSE_BTC), FUNDING_INTERVAL, false);
    BrokerDialect dialect = new BrokerDialect(settings, "X-BH-APIKEY", "/openapi", book);
    new BrokerInfo(book, settings, Contract::underlying).register(dialect.routes);
    new BrokerOrders(book, BrokerViews::order).register(dialect.routes);
    new BrokerAccount(book).register(dialect.routes);
    dialect.routes.post(
        "/contract/v1/order", call -> BrokerViews.order(new Placement(book, call).bhex()));
    dialect.serveStreams(Duration.ofMinutes(5));
    return dialect;
  }

  public static Dialect ace(Settings settings) {
    Book book = linearBook(settings);
    BrokerDialect dialect = new BrokerDialect(settings, "X-ACE-KEY", "/openapi", book);
    new BrokerInfo(book, settings, contract -> "USDT_MARGINED").register(dialect.routes);
    new BrokerOrders(book, BrokerViews::aceOrder).register(dialect.routes);
    new BrokerAccount(book).register(dialect.routes);
    new AceRoutes(book).register(dialect.routes);
    dialect.serveStreams(Duration.ofMinutes(1));
    return dialect;
  }

  public static Dialect doex(Settings settings) {
    Book book = linearBook(settings);
    BrokerDialect dialect = new BrokerDialect(settings, "X-BH-APIKEY", "/exapi", book);
    new BrokerInfo(book, settings, Contract::underlying).register(dialect.routes);
    new DoexRoutes(book).register(dialect.routes);
    return dialect;
  }

  @Override
  public Keys keys() {
    return KEYS;
  }

  @Override
  public Book book() {
    return book;
  }

  @Override
  public Routes routes() {
    return routes;
  }

  @Override
  public Optional<StreamRoutes> streams() {
    return streams;
  }

  private void serveStreams(Duration idleLimit) {
    streams = Optional.of(new BrokerStreams(book, routes, settings.ids(), idleLimit));
  }

  @Override
  public Contract newContract(String coin, BigDecimal price, BigDecimal tick, BigDecimal lot) {
    return contract(
        coin + "-SWAP-USDT",
        coin,
        false,
        lot.toPlainString(),
        price.toPlainString(),
        tick.toPlainString());
  }

  @Override
  public void authenticate(Call call) {
    String key = call.request().header(keyHeader);
    if (key.length() < KEY_LENGTH) {
      throw BrokerError.KEY_TOO_SHORT.refusal("The header " + keyHeader + " must hold an API key");
    }
    Parameters parameters = call.parameters();
    parameters.requireReadable();
    String signature = parameters.text("signature");
    long timestamp = parameters.whole("timestamp");
    if (call.operation().spendsOrder()) {
      long age = call.now() - timestamp;
      if (age < -MAX_AHEAD_MILLIS
          || age > parameters.positiveOr("recvWindow", DEFAULT_WINDOW_MILLIS)) {
        throw BrokerError.STALE_TIMESTAMP.refusal("The timestamp is outside the receive window");
      }
    }
    if (!key.equals(KEYS.apiKey())
        || (settings.checkSignatures()
            && !signature.equals(Hashes.hmac(KEYS.secret(), signedText(call))))) {
      throw BrokerError.BAD_SIGNATURE.refusal("The signature is not valid");
    }
  }

  /**
   * Trading routes answer without {@code /v1}, and quote routes with or without {@code /contract}.
   */
  @Override
  public List<String> aliasesOf(String path) {
    if (path.contains("/quote/v1/")) {
      String bare = path.replace("/quote/v1/contract/", "/quote/v1/");
      return bare.endsWith("/ping") || bare.endsWith("/time")
          ? List.of(bare.replace("/quote/v1/", "/v1/"))
          : List.of(bare, bare.replace("/quote/v1/", "/quote/v1/contract/"));
    }
    // Source of the second: the vendor's Java SDK.
    return List.of(
        path.replace("/contract/", "/contract/v1/"),
        path.replace("/account/v1/userDataStream", "/v1/userDataStream"));
  }

  @Override
  public Reply success(Call call, Object payload) {
    return Reply.json(200, Row.toJson(payload).toString());
  }

  @Override
  public Reply failure(Call call, Refusal refusal) {
    BrokerError error =
        refusal.reason() instanceof Problem problem
            ? BrokerError.of(problem, call.operation())
            : (BrokerError) refusal.reason();
    return error.reply(refusal.text());
  }

  @Override
  public Reply unrouted(String path, boolean pathExists) {
    if (pathExists) {
      return BrokerError.BAD_REQUEST.reply("This path does not take that method");
    }
    return path.contains("/quote/")
        ? Reply.json(404, "{\"code\":404,\"msg\":\"\"}")
        : Reply.page(404, "Not found");
  }

  /** Like the real server, it drops every query pair in which the word "signature" occurs. */
  private static String signedText(Call call) {
    String query =
        Arrays.stream(call.request().query().split("&", -1))
            .filter(pair -> !pair.contains("signature"))
            .collect(joining("&"));
    return query
        + call.parameters().form().entrySet().stream()
            .filter(field -> !field.getKey().equals("signature"))
            .map(field -> field.getKey() + "=" + field.getValue())
            .collect(joining("&"));
  }

  private static void checkListable(Contract contract) {
    if (!contract.id().equals(contract.name())
        || contract.rules().maxOrder().isPresent()
        || contract.rules().maxMarketOrder().isPresent()) {
      throw new IllegalArgumentException(
          contract.name() + " cannot be listed: only edgeX has ids and largest orders");
    }
  }

  private static Book linearBook(Settings settings) {
    return new Book(settings, List.of(BTC, ETH), FUNDING_INTERVAL, true);
  }

  private static Contract contract(
      String symbol,
      String underlying,
      boolean inverse,
      String multiplier,
      String price,
      String tick) {
    return new Contract(
        symbol,
        symbol,
        underlying,
        "USDT",
        inverse ? underlying : "USDT",
        underlying + "USDT",
        inverse,
        new BigDecimal(multiplier),
        new BigDecimal(price),
        new BigDecimal(tick),
        BigDecimal.ONE,
        Contract.NO_MAX_QUANTITY,
        Rules.usual(BigDecimal.ONE));
  }
}
