package dev.perpwire.drift;

import static java.util.Comparator.comparingInt;

import com.google.gson.JsonElement;
import dev.perpwire.AuthenticationException;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;

/** One run: calls each read of a venue and judges its reply, and then its streams. */
final class DriftCheck {
  private static final Set<Integer> NO_SUCH_OPERATION = Set.of(404, 405, 410);

  private final Target target;
  private final Document document;
  private final ReplyRedactor redactor;
  private final Arguments arguments;
  private final StreamCheck streams;
  private final ReadOnlyTap tap;
  private boolean anyCompared;
  private boolean banned;

  private DriftCheck(Target target) {
    this.target = target;
    document = Document.of(target.venue());
    redactor = new ReplyRedactor(target.variables().values());
    arguments = new Arguments(document);
    streams = new StreamCheck(target, redactor);
    tap = new ReadOnlyTap(target.baseUrl(), document.reads(), streams.addresses());
  }

  static Report run(Target target) {
    DriftCheck check = new DriftCheck(target);
    OkHttpClient http =
        new OkHttpClient.Builder().addInterceptor(check.tap).addInterceptor(check.streams).build();
    ClientBuilder<Exchange> builder = target.client().httpClient(http);
    try (Exchange exchange = builder.build()) {
      return check.checkAll(new TypedClient(exchange));
    } finally {
      http.connectionPool().evictAll();
    }
  }

  private Report checkAll(TypedClient client) {
    List<Read> reads = document.reads();
    Map<String, List<Finding>> findings = new LinkedHashMap<>();
    reads.forEach(read -> findings.put(read.id(), List.of()));
    for (Read read : reads.stream().sorted(comparingInt(DriftCheck::turn)).toList()) {
      findings.put(read.id(), check(client, read));
    }
    if (!anyCompared) {
      findings.replaceAll((operation, found) ->
          Report.verdictOf(found) == Verdict.GONE
              ? unchecked("not found, and nothing else answered: is the base URL right?")
              : found);
    }
    if (!banned) {
      findings.putAll(streams.check(client, arguments));
    }
    return new Report(findings);
  }

  private static int turn(Read read) {
    int index = Arguments.SOURCES.indexOf(read.id());
    return index < 0 ? Arguments.SOURCES.size() : index;
  }

  private List<Finding> check(TypedClient client, Read read) {
    if (read.signed() && !target.hasKeys()) {
      return List.of(new Finding(Verdict.SKIPPED, "needs keys"));
    }
    if (banned) {
      return unchecked("not asked: the venue has banned this address");
    }
    PerpwireException failure;
    try {
      failure = client.call(read, arguments.of(read)).orElse(null);
    } catch (Arguments.NothingToAskFor e) {
      return e.accountIsNew
          ? List.of(new Finding(Verdict.SKIPPED, "the account has nothing to look up"))
          : unchecked("nothing to look up: " + e.getMessage());
    }
    Optional<ReadOnlyTap.Reply> reply = tap.takeReply(read);
    if (failure != null && !(failure instanceof UnreadableReplyException)) {
      return refused(failure);
    }
    Optional<JsonElement> json = reply.flatMap(raw -> Json.parse(raw.body()));
    if (json.isEmpty()) {
      return unchecked("the reply is not JSON, or is too large");
    }
    anyCompared = true;
    arguments.learn(read, json.get());
    List<Finding> found = Comparison.of(document, redactor, read.replySchema(), json.get());
    if (failure != null && Report.verdictOf(found).compareTo(Verdict.WRONG_TYPE) < 0) {
      Finding unreadable = new Finding(Verdict.WRONG_TYPE, "$ cannot be read by the Java client");
      return Stream.concat(Stream.of(unreadable), found.stream()).toList();
    }
    return found;
  }

  /** The failure's message quotes the venue, so only its type, status and code are used. */
  private List<Finding> refused(PerpwireException failure) {
    banned = failure instanceof RateLimitException limit && limit.isBan();
    if (failure.httpStatus().isEmpty()) {
      return unchecked(failure instanceof RateLimitException ? "rate limited" : "no reply");
    }
    int status = failure.httpStatus().getAsInt();
    String answer = redactor.answer(failure);
    if (failure instanceof OrderNotFoundException) {
      return unchecked("the order to look up was not found" + answer);
    }
    if (failure instanceof AuthenticationException) {
      return unchecked("access refused" + answer);
    }
    if (failure instanceof RateLimitException) {
      return unchecked("rate limited" + answer);
    }
    if (NO_SUCH_OPERATION.contains(status)) {
      return List.of(new Finding(Verdict.GONE, "the operation" + answer));
    }
    return unchecked(
        (failure instanceof UnavailableException ? "unavailable" : "refused") + answer);
  }

  private static List<Finding> unchecked(String reason) {
    return List.of(new Finding(Verdict.COULD_NOT_CHECK, reason));
  }
}
