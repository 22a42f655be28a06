package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.broker.model.BrokerInfo;
import dev.perpwire.broker.model.ContractInfo;
import dev.perpwire.broker.model.GetServerTimeRequest;
import dev.perpwire.broker.model.RateLimitInterval;
import dev.perpwire.broker.model.RateLimitRule;
import dev.perpwire.broker.model.RateLimitType;
import dev.perpwire.broker.model.ServerTime;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.http.Signer;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.session.Dialect;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Document;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What BHEX, ACE and DOEX have in common. */
public final class BrokerDialect implements Dialect {
  private static final Map<RateLimitInterval, Duration> UNITS =
      Map.of(
          RateLimitInterval.SECOND, Duration.ofSeconds(1),
          RateLimitInterval.MINUTE, Duration.ofMinutes(1),
          RateLimitInterval.DAY, Duration.ofDays(1));
  private static final Map<RateLimitType, Limit.Kind> KINDS =
      Map.of(
          RateLimitType.REQUEST_WEIGHT, Limit.Kind.WEIGHT, RateLimitType.ORDERS, Limit.Kind.ORDERS);

  private final Document document;
  private final @Nullable Signer signer;
  private final ApiRequest<BrokerInfo> infoRequest;
  private final boolean hasTimeCall;

  /** From a {@code brokerInfo} fetched for its contracts, to save fetching it again. */
  private final AtomicReference<@Nullable List<Limit>> unreadLimits = new AtomicReference<>();

  public BrokerDialect(
      Settings settings,
      Document document,
      ApiRequest<BrokerInfo> infoRequest,
      boolean hasTimeCall) {
    this.document = document;
    this.infoRequest = infoRequest;
    this.hasTimeCall = hasTimeCall;
    BrokerKeys keys = settings.keysAs(BrokerKeys.class, "hmac");
    String keyHeader = requireNonNullElse(settings.keyHeader(), document.keyHeader());
    signer = keys == null ? null : new BrokerSigner(keyHeader, keys);
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public ReplyFormat replies() {
    return new BrokerReplies();
  }

  @Override
  public @Nullable Signer signer() {
    return signer;
  }

  @Override
  public CompletableFuture<Long> serverMillis(Session session, CallContext context) {
    return hasTimeCall
        ? session
            .send(context, GetServerTimeRequest.builder().build())
            .thenApply(ServerTime::serverTime)
        : session
            .send(context, infoRequest)
            .thenApply(info -> required(info.serverTime(), "serverTime"));
  }

  /** The lowest figures that any of these venues is known to have. */
  @Override
  public List<Limit> cautiousLimits() {
    return List.of(
        new Limit(Limit.Kind.WEIGHT, 600, Duration.ofMinutes(1)),
        new Limit(Limit.Kind.ORDERS, 30, Duration.ofSeconds(30)));
  }

  @Override
  public CompletableFuture<List<Limit>> publishedLimits(Session session, CallContext context) {
    List<Limit> known = unreadLimits.getAndSet(null);
    return known != null
        ? completedFuture(known)
        : session.send(context, infoRequest).thenApply(BrokerDialect::limitsOf);
  }

  CompletableFuture<List<ContractInfo>> contracts(Session session, CallContext context) {
    return session
        .send(context, infoRequest)
        .thenApply(info -> {
          unreadLimits.set(limitsOf(info));
          return info.contracts();
        });
  }

  private static List<Limit> limitsOf(BrokerInfo info) {
    List<Limit> limits = new ArrayList<>();
    for (RateLimitRule rule : info.rateLimits()) {
      Limit.Kind kind = optional(rule.rateLimitType()).map(KINDS::get).orElse(null);
      Duration unit = optional(rule.interval()).map(UNITS::get).orElse(null);
      int amount = requireNonNullElse(rule.limit(), 0);
      if (kind != null && unit != null && amount > 0) {
        Duration window =
            unit.multipliedBy(Math.max(1, requireNonNullElse(rule.intervalUnit(), 1)));
        if (window.compareTo(Limit.LONGEST_WINDOW) <= 0) {
          limits.add(new Limit(kind, amount, window));
        }
      }
    }
    return limits;
  }
}
