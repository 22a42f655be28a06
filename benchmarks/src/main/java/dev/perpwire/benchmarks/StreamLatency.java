package dev.perpwire.benchmarks;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;

/**
 * The time from the server's write of a book's change to the listener, at 1,000 frames a second. A
 * change that our listener skips counts until the book that includes it arrives.
 */
final class StreamLatency {
  /** Sent ten times as fast, so that the JIT compiler is done with both sides. */
  private static final int WARM_UP_FRAMES = 60_000;

  private static final int SETTLING_FRAMES = 2_000;
  private static final int MEASURED_FRAMES = 4_000;
  private static final int FRAMES = WARM_UP_FRAMES + SETTLING_FRAMES + MEASURED_FRAMES;
  private static final long PERIOD_NANOS = 1_000_000;

  private final long[] writtenAt = new long[FRAMES + 1];
  private final AtomicLongArray heardAt = new AtomicLongArray(FRAMES + 1);
  private final CountDownLatch lastHeard = new CountDownLatch(1);
  private int heardUpTo;

  private StreamLatency() {}

  static Sample fork(String side) throws IOException {
    try (Jvm jvm = new Jvm(List.of("-Xms512m", "-Xmx512m"), Map.of(), StreamLatency.class, side)) {
      return new Sample(
          Stream.of(jvm.nextLine().split(" ", -1))
              .map(nanos -> Long.parseLong(nanos) / 1e3)
              .toList());
    }
  }

  /** Takes {@code ours} or {@code peer}, and prints the nanoseconds of each measured frame. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    StreamLatency run = new StreamLatency();
    BookScript script = new BookScript(0);
    List<byte[]> frames =
        Stream.concat(Stream.of(script.snapshot()), Stream.generate(script::nextChange))
            .limit(FRAMES + 1)
            .map(StreamVenue::frame)
            .toList();
    try (StreamVenue venue = new StreamVenue(1)) {
      if (arguments[0].equals("ours")) {
        run.listenWithPerpwire(venue.url());
      } else {
        run.listenWithOkHttp(venue.url());
      }
      try (Socket socket = venue.awaitSubscriber()) {
        run.write(frames, socket.getOutputStream());
        Inputs.requireEqual(run.lastHeard.await(1, TimeUnit.MINUTES), true);
      }
    }
    System.out.println(
        IntStream.rangeClosed(FRAMES - MEASURED_FRAMES + 1, FRAMES)
            .mapToObj(frame -> Long.toString(run.heardAt.get(frame) - run.writtenAt[frame]))
            .collect(joining(" ")));
  }

  private void listenWithPerpwire(String url) {
    StreamVenue.exchange(url)
        .streams()
        .orderBook(
            BookScript.symbol(0),
            BookScript.DEPTH,
            book -> heard(System.nanoTime(), book.bids().get(0).quantity()));
  }

  private void listenWithOkHttp(String url) {
    WebSocketListener listener =
        new WebSocketListener() {
          @Override
          public void onOpen(WebSocket socket, Response response) {
            socket.send("{\"type\":\"subscribe\"}");
          }

          @Override
          public void onMessage(WebSocket socket, String text) {
            JsonObject frame = JsonParser.parseString(text).getAsJsonObject();
            long now = System.nanoTime();
            JsonObject depth =
                frame.getAsJsonObject("content").getAsJsonArray("data").get(0).getAsJsonObject();
            JsonObject bestBid = depth.getAsJsonArray("bids").get(0).getAsJsonObject();
            heard(now, bestBid.get("size").getAsBigDecimal());
          }
        };
    new OkHttpClient().newWebSocket(new Request.Builder().url(url).build(), listener);
  }

  private void write(List<byte[]> frames, OutputStream out) throws IOException {
    long due = System.nanoTime();
    for (int frame = 0; frame <= FRAMES; frame++) {
      due += frame <= WARM_UP_FRAMES ? PERIOD_NANOS / 10 : PERIOD_NANOS;
      StreamVenue.sleepUntil(due);
      writtenAt[frame] = System.nanoTime();
      out.write(frames.get(frame));
    }
  }

  private void heard(long now, BigDecimal bestBidSize) {
    for (int change = BookScript.changeWith(bestBidSize); heardUpTo <= change; heardUpTo++) {
      heardAt.set(heardUpTo, now);
    }
    if (heardUpTo > FRAMES) {
      lastHeard.countDown();
    }
  }
}
