package dev.perpwire.virtual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.http.StreamSocket;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Both ends of one WebSocket over a {@link Network}. Each direction keeps its order. */
final class VirtualSocket implements Connector.Link {
  private final VirtualProcess process;
  private final VirtualTime time;
  private final Network network;
  private final Connector.Events client;
  private final VenueEnd venueEnd = new VenueEnd();
  private StreamSocket.@Nullable Listener venue;
  private long lastAtVenue;
  private long lastAtClient;
  private boolean clientOpened;
  private boolean clientEnded;

  VirtualSocket(VirtualProcess process, Network network, Connector.Events client) {
    this.process = process;
    this.network = network;
    this.client = client;
    time = process.time();
    process.onDeath(this::cancel); // Its machine resets the connection.
  }

  void open(okhttp3.Request handshake, Duration timeout) {
    Request request;
    try {
      request = Messages.toSandbox(handshake.newBuilder().header("Upgrade", "websocket").build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Futures.whenDone(
        process.after(timeout),
        (due, cancelled) -> {
          if (!clientOpened) {
            fail(new InterruptedIOException("timeout"), null);
          }
        });
    if (network.connect() == Network.Connection.REFUSED) {
      toClient(() -> fail(new ConnectException("Failed to connect"), null));
    } else {
      network.sent(request);
      toVenue(() -> answer(network.answer(request)));
    }
  }

  @Override
  public void send(String text) {
    toVenue(() -> {
      if (venue != null && venueEnd.isOpen()) {
        network.delivered(/* toVenue= */ true, text);
        venue.onText(text);
      }
    });
  }

  @Override
  public CompletableFuture<?> close() {
    cancel();
    return Futures.done();
  }

  private void cancel() {
    if (!clientEnded) {
      clientEnded = true;
      toVenue(venueEnd::hangUp);
    }
  }

  private void answer(Reply reply) {
    Reply.Upgrade upgrade = reply.upgrade();
    if (upgrade != null) {
      toClient(() -> {
        clientOpened = true;
        client.opened();
      });
      venue = upgrade.open(venueEnd);
    } else if (reply.delivery() == Reply.Delivery.DROPPED) {
      toClient(() -> fail(new EOFException(), null));
    } else if (reply.delivery() != Reply.Delivery.STALLED) {
      toClient(() -> fail(new ProtocolException("Expected HTTP 101"), Messages.toClient(reply)));
    }
  }

  private void fail(IOException cause, @Nullable HttpReply refusal) {
    if (!clientEnded) {
      cancel();
      client.failed(cause, refusal);
    }
  }

  private void toVenue(Runnable arrival) {
    lastAtVenue = Math.max(lastAtVenue, time.nanos() + network.latency().toNanos());
    time.after(Duration.ofNanos(lastAtVenue - time.nanos()), arrival);
  }

  private void toClient(Runnable arrival) {
    lastAtClient = Math.max(lastAtClient, time.nanos() + network.frameLatency().toNanos());
    Runnable unlessEnded =
        () -> {
          if (!clientEnded) {
            arrival.run();
          }
        };
    time.after(Duration.ofNanos(lastAtClient - time.nanos()), () -> process.run(unlessEnded));
  }

  private final class VenueEnd implements StreamSocket {
    private boolean silent;
    private boolean ended;

    @Override
    public boolean isOpen() {
      return !ended;
    }

    @Override
    public boolean isSilent() {
      return silent;
    }

    /** Gzip is undone below the seam, so it is left out. */
    @Override
    public void send(String text, boolean gzip) {
      say(() -> {
        network.delivered(/* toVenue= */ false, text);
        client.received(text.getBytes(UTF_8));
      });
    }

    @Override
    public void sendProtocolPing() {
      say(() -> toVenue(() -> requireNonNull(venue).onProtocolPong()));
    }

    @Override
    public void close(int code) {
      if (!silent) {
        say(() -> client.closed(code, ""));
        ended = true;
      }
    }

    @Override
    public void stall() {
      silent = true;
    }

    @Override
    public void cut() {
      if (!ended) {
        toClient(() -> fail(new EOFException(), null));
        ended = true;
      }
    }

    @Override
    public void drop() {
      cut();
    }

    void hangUp() {
      ended = true;
      if (venue != null) {
        venue.onHangUp();
      }
    }

    private void say(Runnable arrival) {
      if (!silent && !ended) {
        toClient(arrival);
      }
    }
  }
}
