package dev.perpwire.internal.http;

import kotlin.jvm.functions.Function0;
import kotlin.reflect.KClass;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.EventListener;
import okhttp3.Request;
import okhttp3.Response;
import okio.Timeout;

/** What Retrofit gets in place of an OkHttp call, since it only builds our requests. */
public record UnsentCall(Request request) implements Call {
  @Override
  public Response execute() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void enqueue(Callback callback) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void cancel() {}

  @Override
  public boolean isExecuted() {
    return false;
  }

  @Override
  public boolean isCanceled() {
    return false;
  }

  @Override
  public Timeout timeout() {
    return Timeout.NONE;
  }

  @Override
  public void addEventListener(EventListener listener) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T tag(KClass<T> type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T tag(Class<? extends T> type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T tag(KClass<T> type, Function0<? extends T> ifAbsent) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T tag(Class<T> type, Function0<? extends T> ifAbsent) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Call clone() {
    return new UnsentCall(request);
  }
}
