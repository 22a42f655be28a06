package dev.perpwire.internal.http;

import java.io.IOException;
import okhttp3.Request;

/** A dialect's way to authenticate a request. */
public interface Signer {
  /** The request as it is to be sent, byte for byte. */
  Request sign(Request request, long timestampMillis) throws IOException;
}
