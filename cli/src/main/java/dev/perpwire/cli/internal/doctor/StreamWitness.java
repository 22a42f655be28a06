package dev.perpwire.cli.internal.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.perpwire.AccountListener;
import dev.perpwire.Order;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.edgex.model.EdgexAccountPush;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.internal.system.MessageTap;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import okhttp3.HttpUrl;

/**
 * Tells whether the account's stream has brought one order. The live account alone cannot, since it
 * also learns of orders by REST.
 */
final class StreamWitness implements MessageTap, AccountListener {
  private static final Gson GSON = new Gson();

  private final String clientId;
  private final Set<String> pushedIds = ConcurrentHashMap.newKeySet();
  private final CountDownLatch pushed = new CountDownLatch(1);
  private final CountDownLatch heard = new CountDownLatch(1);

  StreamWitness(String clientId) {
    this.clientId = clientId;
  }

  @Override
  public void received(HttpUrl url, byte[] utf8) {
    String text = new String(utf8, UTF_8);
    if (text.contains(clientId)) {
      pushedIds.addAll(orderIdsIn(text));
      pushed.countDown();
    }
  }

  @Override
  public void onOrder(Order order) {
    if (order.clientOrderId().filter(clientId::equals).isPresent()) {
      heard.countDown();
    }
  }

  boolean awaitPush(Duration wait) throws InterruptedException {
    return pushed.await(wait.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Whether a push that named the order could be read, and gave it this id. */
  boolean wasPushedAs(String orderId) {
    return pushedIds.contains(orderId);
  }

  boolean awaitInLiveAccount(Duration wait) throws InterruptedException {
    return heard.await(wait.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** The brokers push a list of events, and edgeX one object. */
  private List<String> orderIdsIn(String text) {
    try {
      JsonElement push = JsonParser.parseString(text);
      if (push instanceof JsonArray events) {
        return events.asList().stream()
            .filter(event -> event.toString().contains(clientId))
            .map(event -> String.valueOf(GSON.fromJson(event, OrderEvent.class).orderId()))
            .toList();
      }
      return GSON.fromJson(push, EdgexAccountPush.class).content().data().order().stream()
          .map(EdgexOrder::id)
          .toList();
    } catch (JsonParseException unreadable) {
      return List.of();
    }
  }
}
