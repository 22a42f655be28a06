package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNull;

import dev.perpwire.ClientBuilder;
import dev.perpwire.broker.model.GetBrokerInfoRequest;
import dev.perpwire.internal.broker.BrokerDialect;
import dev.perpwire.internal.generated.AceDocument;
import dev.perpwire.internal.system.OkHttpWire;
import dev.perpwire.internal.wire.Operation;
import dev.perpwire.wire.ApiRequest;
import java.time.Clock;
import java.util.List;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import retrofit2.Retrofit;

/** What {@link Transport} does with an ACE reply once OkHttp has it: limits, verdict and codec. */
public final class ReplyPath<R> {
  private static final Request UNSENT = new Request.Builder().url("http://127.0.0.1/").build();

  private final ServerClock clock = new ServerClock(Clock.systemUTC());
  private final ReplyInterpreter interpreter;
  private final Operation<?, R> operation;

  public ReplyPath(ApiRequest<R> request) {
    AceDocument document = new AceDocument();
    GetBrokerInfoRequest info = GetBrokerInfoRequest.builder().build();
    BrokerDialect dialect =
        new ClientBuilder<>(
                settings -> new BrokerDialect(settings, document, info, /* hasTimeCall= */ true))
            .build();
    interpreter = new ReplyInterpreter(dialect.replies(), new Redactor(List.of()));
    operation = document.operation(request, new Retrofit.Builder().baseUrl(UNSENT.url()).build());
  }

  public R decode(byte[] body) {
    Response response =
        new Response.Builder()
            .request(UNSENT)
            .protocol(Protocol.HTTP_1_1)
            .code(200)
            .message("OK")
            .body(ResponseBody.create(body, null))
            .build();
    return requireNonNull(
        interpreter.valueOf(operation, Reply.of(OkHttpWire.read(response), clock)));
  }
}
