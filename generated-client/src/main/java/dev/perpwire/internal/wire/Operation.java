package dev.perpwire.internal.wire;

import com.google.gson.JsonObject;
import dev.perpwire.wire.ApiRequest;
import java.util.function.BiFunction;
import okhttp3.ResponseBody;
import org.jspecify.annotations.Nullable;
import retrofit2.Call;

/**
 * What the spec says about one operation.
 *
 * @param takesIdentity whether a public read may also name the account and be signed
 * @param newCall makes the HTTP call from a request and the fields that the client supplies
 */
public record Operation<Q extends ApiRequest<R>, R>(
    String id,
    int weight,
    boolean spendsOrder,
    boolean readOnly,
    boolean signed,
    boolean takesIdentity,
    BiFunction<Q, JsonObject, Call<ResponseBody>> newCall,
    Codec<R> reply,
    @Nullable Paging<R, ?> paging) {
  /** The form of a public read that names the account. */
  public Operation<Q, R> asSigned() {
    return new Operation<>(
        id, weight, spendsOrder, readOnly, true, takesIdentity, newCall, reply, paging);
  }
}
