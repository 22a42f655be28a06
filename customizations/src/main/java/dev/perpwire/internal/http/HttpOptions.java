package dev.perpwire.internal.http;

import dev.perpwire.CallListener;
import java.time.Duration;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for each HTTP exchange.
 *
 * @param lent a client to borrow the proxy, TLS and interceptors from
 */
public record HttpOptions(
    Duration timeout, @Nullable OkHttpClient lent, @Nullable CallListener listener) {}
