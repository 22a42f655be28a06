package dev.perpwire.drift;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;

/**
 * Lets only the document's reads and the given sockets out, and keeps the raw text of each one's
 * latest reply.
 */
final class ReadOnlyTap implements Interceptor {
  record Reply(int status, String body) {}

  private record Route(String method, HttpUrl url) {}

  /** The client's own limit. A longer reply is cut here, and then does not pass for JSON. */
  private static final long MAX_BYTES = 8 << 20;

  private final List<String> sockets;
  private final Map<Route, String> operations = new HashMap<>();
  private final Map<String, Reply> replies = new ConcurrentHashMap<>();

  ReadOnlyTap(HttpUrl baseUrl, List<Read> reads, List<String> sockets) {
    this.sockets = sockets;
    for (Read read : reads) {
      HttpUrl url = baseUrl.newBuilder().addPathSegments(read.path().substring(1)).build();
      operations.put(new Route(read.method(), url), read.id());
    }
  }

  @Override
  public Response intercept(Chain chain) throws IOException {
    Request request = chain.request();
    HttpUrl url = request.url().newBuilder().query(null).build();
    if (request.method().equals("GET") && sockets.stream().anyMatch(url.encodedPath()::endsWith)) {
      return chain.proceed(request);
    }
    String operation = operations.get(new Route(request.method(), url));
    if (operation == null) {
      throw new IOException(request.method() + " " + url.encodedPath() + " is not a read");
    }
    replies.remove(operation);
    Response response = chain.proceed(request);
    try {
      replies.put(operation, new Reply(response.code(), response.peekBody(MAX_BYTES).string()));
    } catch (IOException cutOff) {
      response.close();
      throw cutOff;
    }
    return response;
  }

  Optional<Reply> takeReply(Read read) {
    return Optional.ofNullable(replies.remove(read.id()));
  }
}
