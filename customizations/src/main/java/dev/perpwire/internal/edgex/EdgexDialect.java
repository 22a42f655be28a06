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
 * @param ordersPerTwoSeconds no figures are published, so this is a cautious one
 */
record EdgexDialect(Document document, @Nullable EdgexKeys keys, int ordersPerTwoSeconds)
    implements Dialect {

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

  @Override
  public List<Limit> cautiousLimits() {
    return List.of(
        new Limit(Limit.Kind.WEIGHT, 50, Duration.ofSeconds(10)),
        new Limit(Limit.Kind.ORDERS, ordersPerTwoSeconds, Duration.ofSeconds(2)));
  }
}
