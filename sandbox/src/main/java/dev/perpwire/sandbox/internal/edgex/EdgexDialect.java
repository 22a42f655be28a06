package dev.perpwire.sandbox.internal.edgex;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Keys;
import dev.perpwire.sandbox.internal.Limit;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.stream.StreamRoutes;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** edgeX's authentication and envelope, for either version. */
public final class EdgexDialect implements Dialect {
  private static final long MAX_SKEW_MILLIS = 60_000;

  /** 150 a second by default: V2 has been measured to bear 135. */
  private static final long PUBLIC_CALLS_PER_SIGNED = 30;

  private static final Pattern TIMESTAMP = Pattern.compile("[0-9]{1,18}");

  private final Version version;
  private final Settings settings;
  private final Book book;
  private final Routes routes;
  private final StreamRoutes streams;
  private final EdgexPlacement placement;
  private final AtomicLong traces = new AtomicLong();

  private EdgexDialect(Version version, Settings settings) {
    this.version = version;
    this.settings = settings;
    book = Assets.book(version, settings);
    routes = new Routes("/api/v" + version.number());
    EdgexAccount account = new EdgexAccount(version, book, settings.startedAt());
    placement = new EdgexPlacement(version, book, account, settings.checkSignatures());
    account.register(routes);
    Journal journal = new Journal(book.account());
    book.listen(journal);
    new EdgexLedger(version, book, journal).register(routes);
    streams = new EdgexStreams(version, settings.ids(), book, account, journal, this::authenticate);
    routes.post("/private/order/createOrder", placement::place);
    new EdgexOrders(version, book).register(routes);
    new EdgexMarket(version, book).register(routes);
  }

  public static Dialect v1(Settings settings) {
    return new EdgexDialect(new Version1(), settings);
  }

  public static Dialect v2(Settings settings) {
    return new EdgexDialect(new Version2(), settings);
  }

  @Override
  public Keys keys() {
    return version.keys();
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
    return Optional.of(streams);
  }

  @Override
  public Contract newContract(String coin, BigDecimal price, BigDecimal tick, BigDecimal lot) {
    return Assets.newContract(book, coin, price, tick, lot);
  }

  @Override
  public boolean hasStocks() {
    return true;
  }

  @Override
  public Limit publicLimit(Limit signed) {
    long calls = Math.min(signed.amount() * PUBLIC_CALLS_PER_SIGNED, Integer.MAX_VALUE);
    return new Limit((int) calls, signed.window());
  }

  @Override
  public void authenticate(Call call) {
    Request request = call.request();
    String signature = version.requestSignature(request);
    String timestamp = Version.header(request, version.timestampHeader());
    if (!TIMESTAMP.matcher(timestamp).matches()
        || Math.abs(call.now() - Long.parseLong(timestamp)) > MAX_SKEW_MILLIS) {
      throw EdgexError.INVALID_TIMESTAMP.refusal(
          "The timestamp is more than 60 s from the server's time");
    }
    call.parameters().requireReadable();
    if (settings.checkSignatures()
        && Canonical.readings(timestamp, request, call.parameters().json()).stream()
            .noneMatch(text -> version.signedRequest(text, signature))) {
      // Source of V1's code, and of its echo: a real V1 reply.
      throw version.number() == 1
          ? EdgexError.INVALID_SIGNATURE.refusal(
              "The request's signature is not valid: " + signature)
          : EdgexError.SIGNATURE_ERROR.refusal("The request's signature is not valid");
    }
    boolean findsAccounts = call.operation().path().endsWith("/getAccountPage");
    if ((!findsAccounts || call.parameters().has("accountId"))
        && !call.parameters().text("accountId").equals(keys().accountId())) {
      throw EdgexError.INVALID_ACCOUNT_ID.refusal("The key does not belong to that account");
    }
  }

  /** V2 reads an identity on market data, but not on metadata or the time. */
  @Override
  public void authenticateIfNamed(Call call) {
    if (version.number() == 2
        && call.parameters().has("accountId")
        && !call.operation().path().contains("/meta/")) {
      authenticate(call);
    }
  }

  @Override
  public void inspect(Call call) {
    if (call.operation().spendsOrder()) {
      placement.verify(call);
    } else {
      version.inspectOther(call, settings.checkSignatures());
    }
  }

  @Override
  public Object payloadOf(JsonElement example) {
    return example.getAsJsonObject().get("data");
  }

  @Override
  public Reply success(Call call, Object payload) {
    return envelope(
        call,
        200,
        new Row()
            .put("code", "SUCCESS")
            .put("data", payload)
            .putEach(JsonNull.INSTANCE, "msg", "errorParam"));
  }

  @Override
  public Reply failure(Call call, Refusal refusal) {
    EdgexError error =
        refusal.reason() instanceof Problem problem
            ? EdgexError.of(problem, settings.matching())
            : (EdgexError) refusal.reason();
    if (error == EdgexError.GATEWAY_TIMEOUT) {
      return Reply.page(error.status(), "Gateway time-out");
    }
    Object details =
        error == EdgexError.INVALID_SIGNATURE
            ? new Row().put("signature", version.requestSignature(call.request()))
            : JsonNull.INSTANCE;
    return envelope(
        call,
        error.status(),
        new Row().put("code", error.name()).put("msg", refusal.text()).put("errorParam", details));
  }

  /** V1 gives no reason. Source: its users' reports. */
  @Override
  public Reply refusedHandshake(Call handshake, Refusal refusal) {
    return settings.strict() && version.number() == 1
        ? Reply.json(400, "")
        : failure(handshake, refusal);
  }

  @Override
  public Reply unrouted(String path, boolean pathExists) {
    return pathExists ? Reply.page(405, "Method not allowed") : Reply.page(404, "Not found");
  }

  private Reply envelope(Call call, int status, Row row) {
    row.putEach(Long.toString(call.now()), "requestTime", "responseTime")
        .put("traceId", "0".repeat(16) + HexFormat.of().toHexDigits(traces.incrementAndGet()));
    return Reply.json(status, Row.toJson(row).toString());
  }
}
