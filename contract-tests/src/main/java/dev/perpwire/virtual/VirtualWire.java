package dev.perpwire.virtual;

import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.platform.Wire;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.util.concurrent.CompletableFuture;

/**
 * HTTP over a {@link Network}. Like OkHttp if left alone, it tries once more when a connection
 * drops.
 */
final class VirtualWire implements Wire {
  private final VirtualProcess process;
  private final Network network;

  VirtualWire(VirtualProcess process, Network network) {
    this.process = process;
    this.network = network;
  }

  @Override
  public CompletableFuture<HttpReply> send(Outgoing outgoing) {
    RoundTrip trip = new RoundTrip(outgoing);
    Runnable cancel = () -> trip.fail(new IOException("Canceled"));
    // A real exchange ends on its own thread, and not inside the abort.
    Runnable abort = () -> process.workers().execute(cancel);
    outgoing.onAbort(abort);
    Futures.whenDone(trip.result, (reply, failure) -> outgoing.offAbort(abort));
    trip.next(trip::begin);
    return trip.result;
  }

  @Override
  public void close() {}

  private interface Step {
    void run() throws IOException;
  }

  private final class RoundTrip {
    final CompletableFuture<HttpReply> result = new CompletableFuture<>();
    private final Outgoing outgoing;
    private boolean repeated;

    RoundTrip(Outgoing outgoing) {
      this.outgoing = outgoing;
    }

    void begin() throws IOException {
      CompletableFuture<Void> timeOut = process.after(outgoing.begin());
      Futures.whenDone(timeOut, (due, cancelled) -> fail(new InterruptedIOException("timeout")));
      Futures.whenDone(result, (reply, failure) -> timeOut.cancel(false));
      Request signed = Messages.toSandbox(outgoing.sign(outgoing.request()));
      next(() -> write(signed));
    }

    private void write(Request request) throws IOException {
      Network.Connection connection = network.connect();
      if (connection == Network.Connection.REFUSED || outgoing.isAborted()) {
        throw new ConnectException("Failed to connect");
      }
      claim();
      if (connection == Network.Connection.STALE && outgoing.isWrite()) {
        outgoing.unclaim();
        next(() -> write(request));
      } else if (connection == Network.Connection.RESET) {
        outgoing.refusedByPeer();
        throw new IOException("stream was reset: REFUSED_STREAM");
      } else {
        network.sent(request);
        process.time().after(network.latency(), () -> answer(request));
      }
    }

    private void claim() throws IOException {
      try {
        outgoing.claim();
      } catch (IOException denied) {
        if (repeated) {
          network.repeatRefused(outgoing.isWrite());
          throw new EOFException("unexpected end of stream");
        }
        throw denied;
      }
    }

    private void answer(Request request) {
      Reply reply = network.answer(request);
      if (reply.delivery() != Reply.Delivery.STALLED) {
        process.time().after(network.latency(), () -> next(() -> read(request, reply)));
      }
    }

    private void read(Request request, Reply reply) throws IOException {
      if (reply.delivery() != Reply.Delivery.DROPPED) {
        network.received(request, reply);
        result.complete(Messages.toClient(reply));
      } else if (repeated) {
        throw new EOFException("unexpected end of stream");
      } else {
        repeated = true;
        write(request);
      }
    }

    /** Takes the next step on a thread of the process, unless the exchange has ended. */
    void next(Step step) {
      process
          .workers()
          .execute(() -> {
            try {
              if (!result.isDone()) {
                step.run();
              }
            } catch (IOException e) {
              fail(e);
            }
          });
    }

    void fail(IOException cause) {
      result.completeExceptionally(cause);
    }
  }
}
