package dev.perpwire.internal.system;

import java.io.IOException;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.Response;

/**
 * Hears each WebSocket message before it is read, which OkHttp's own interceptors cannot. The drift
 * check and the command line's doctor add one to the HTTP client that they lend.
 */
public interface MessageTap extends Interceptor {
  /**
   * Runs on the socket's thread.
   *
   * @param url the socket's address, which can hold a listen key
   */
  void received(HttpUrl url, byte[] utf8);

  @Override
  default Response intercept(Chain chain) throws IOException {
    return chain.proceed(chain.request());
  }
}
