package dev.perpwire.internal.edgex;

import com.google.gson.JsonObject;
import dev.perpwire.edgex.model.EdgexServerTime;
import dev.perpwire.edgex.model.GetServerTimeRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.http.Signer;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.session.Dialect;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Document;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What the two edgeX versions have in common.
 *
 * @param cautiousLimits edgeX publishes no figures
 */
record EdgexDialect(Document document, @Nullable EdgexKeys keys, List<Limit> cautiousLimits)
    implements Dialect {

  static final List<Limit> V1_LIMITS =
      List.of(
          new Limit(Limit.Kind.WEIGHT, 50, Duration.ofSeconds(10)),
          new Limit(Limit.Kind.ORDERS, 2, Duration.ofSeconds(2)));

  /** Public reads have been seen to pass at 29 a second. */
  static final List<Limit> V2_LIMITS =
      List.of(
          new Limit(Limit.Kind.WEIGHT, 50, Duration.ofSeconds(10)),
          new Limit(Limit.Kind.ORDERS, 10, Duration.ofSeconds(2)),
          new Limit(Limit.Kind.PUBLIC_WEIGHT, 290, Duration.ofSeconds(10)));

  @Override
  public ReplyFormat replies() {
    return new EdgexReplies();
  }

  @Override
  public @Nullable Signer signer() {
    return keys == null ? null : keys.requestSigner();
  }

  @Override
  public JsonObject suppliedFields() {
    JsonObject fields = new JsonObject();
    if (keys != null) {
      fields.addProperty("accountId", keys.accountId);
    }
    return fields;
  }

  @Override
  public CompletableFuture<Long> serverMillis(Session session, CallContext context) {
    return session
        .send(context, GetServerTimeRequest.builder().build())
        .thenApply(EdgexServerTime::timeMillis);
  }
}
