package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.endpoint.Endpoint;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.NoReplyException;
import io.hwspring.cloud.core.internal.http.Response;
import io.hwspring.cloud.core.internal.text.PercentEncoding;
import io.micrometer.observation.Observation;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;

/**
 * One call from start to end: resolve the endpoint, encode, then per attempt authenticate, send and classify the
 * reply, and last decode. All of it is one observation.
 */
final class Invocation {

    /** An attempt with less time than this would only turn a clear error into an unknown outcome. */
    private static final Duration SHORTEST_ATTEMPT = Duration.ofMillis(100);

    private final Project project;
    private final Engine engine;
    private final Request request;
    private final Operation operation;
    private final Budget budget;
    private final @Nullable Errand errand;
    private final Project.@Nullable Scope scope;
    private final boolean repeatable;

    private int attempt = 1;
    private boolean clockCorrected;
    private boolean credentialsRenewed;
    private boolean outcomeUnknown;
    private @Nullable ServiceException lastError;

    /** A login or look-up made for another call, which must not take this one's failure for its own. */
    private record Errand(Endpoint endpoint, Supplier<Pass> passes) {}

    /** @param scope null for a call that brings its own authentication, or needs none */
    private Invocation(
            Project project, Request request, Budget budget, Project.@Nullable Scope scope, @Nullable Errand errand) {
        this.project = project;
        this.engine = project.account.engine;
        this.request = request;
        this.operation = request.operation();
        this.budget = budget;
        this.scope = scope;
        this.errand = errand;
        this.repeatable = isRepeatable(request);
    }

    static Invocation of(Project project, Request request, Budget budget) {
        return new Invocation(project, request, budget, scopeOf(request), null);
    }

    static Invocation errand(
            Project project, Request request, Budget budget, Endpoint endpoint, Supplier<Pass> passes) {
        return new Invocation(project, request, budget, null, new Errand(endpoint, passes));
    }

    <T> T run(Function<Reply, T> decoder) {
        RequestText.check(request);
        Observation observation = CallObservation.start(engine.observations, operation, region());
        try (Observation.Scope ignored = observation.openScope()) {
            Endpoint endpoint = errand != null
                    ? errand.endpoint
                    : project.endpoint(operation.service(), operation.path(), scope, budget);
            String path = RequestText.path(request, endpoint, project, budget);
            String query = PercentEncoding.query(request.query());
            while (true) {
                Pass pass = authenticate();
                Exchange exchange = new Exchange(RequestText.message(request, endpoint, path, query), pass, budget)
                        .trustConnection(repeatable && attempt == 1 && budget.maxAttempts() > 1);
                Response response = attempt(exchange, pass);
                if (response != null) {
                    T result = decode(response, decoder, exchange);
                    CallObservation.succeeded(observation, response.status());
                    return result;
                }
            }
        } catch (RuntimeException | Error e) {
            CallObservation.failed(observation, e);
            throw e;
        } finally {
            observation.stop();
        }
    }

    private Pass authenticate() {
        if (errand != null) {
            return errand.passes.get();
        }
        return scope == null ? Pass.NONE : project.pass(scope, budget);
    }

    /** Gives a successful reply, or null once it is time for another attempt, or throws. */
    private @Nullable Response attempt(Exchange exchange, Pass pass) {
        Lockout lockout = pass.lockout();
        boolean holdsPlace = lockout != null && lockout.enter(budget);
        Response response = null;
        CloudError error = null;
        NoReplyException failure = null;
        boolean clockMended = false;
        try {
            response = engine.transport.send(exchange);
            error = classify(response, exchange);
            clockMended = error != null && mendClock(error, response);
            if (lockout != null && !clockMended) {
                report(lockout, pass, error);
            }
        } catch (NoReplyException e) {
            failure = e;
        } finally {
            if (holdsPlace && lockout != null) {
                lockout.leave();
            }
        }
        if (request.upload() != null) {
            // However long the upload took, it does not count against the deadline.
            budget.restart();
        }
        if (failure != null) {
            recover(failure, exchange);
        } else if (clockMended && exchange.canResend()) {
            announce("clock");
        } else if (response != null && error != null) {
            recover(error, response, exchange, pass);
        } else {
            return response;
        }
        return null;
    }

    private @Nullable CloudError classify(Response response, Exchange exchange) {
        if (response.status() == 300 && operation.has(Operation.Flag.MULTIPLE_CHOICES)) {
            return null;
        }
        boolean failed = response.status() >= 300
                || (!operation.has(Operation.Flag.DESCRIBES_JOB) && CloudError.hidesIn(response, operation.service()));
        return failed ? CloudError.read(response, exchange.secrets()) : null;
    }

    /** Once per call, so that a gateway which blames the clock for ever cannot keep us in a loop. */
    private boolean mendClock(CloudError error, Response response) {
        if (clockCorrected || !error.blamesClock()) {
            return false;
        }
        clockCorrected = engine.clock.correct(Objects.requireNonNullElse(error.text(), ""), response.header("Date"));
        return clockCorrected;
    }

    private void report(Lockout lockout, Pass pass, @Nullable CloudError error) {
        if (error == null || (!error.refusesCredentials() && error.showsAcceptance())) {
            lockout.accepted();
        } else if (refusesOurCredentials(error) && pass.countsAgainstUs(error)) {
            lockout.refused(exception(error, pass));
        }
    }

    private void recover(CloudError error, Response response, Exchange exchange, Pass pass) {
        ServiceException exception = exception(error, pass);
        lastError = exception;
        if (refusesOurCredentials(error)) {
            // Like a wrong clock, this was turned away untouched, so mending it takes none of the attempts.
            if (credentialsRenewed || error.blamesClock() || !pass.renew(budget) || !exchange.canResend()) {
                throw exception;
            }
            credentialsRenewed = true;
            announce("credentials");
        } else if (exchange.canResend()
                && (error.isThrottling() || error.isBusy() || (error.isPassingFault() && repeatable))) {
            String reason = error.isThrottling() ? "throttled" : error.isBusy() ? "busy" : "server";
            backOff(reason, response.header("Retry-After"), orInDoubt(exception));
        } else {
            throw exception;
        }
    }

    private void recover(NoReplyException failure, Exchange exchange) {
        boolean harmless = repeatable || !exchange.sent();
        if (failure.kind() == NoReplyException.Kind.OUT_OF_TIME
                && harmless
                && lastError instanceof ThrottledException) {
            throw orInDoubt(lastError);
        }
        outcomeUnknown |= exchange.sent() && errand == null;
        TransportException exception = new TransportException(
                request + " failed: " + exchange.secrets().scrub(String.valueOf(failure.getMessage()))
                        + (isInDoubt() ? ". The cloud may have carried it out: look before repeating it" : ""),
                outcomeUnknown,
                failure.getCause());
        if (failure.kind() != NoReplyException.Kind.PASSING || !harmless || !exchange.canResend()) {
            throw exception;
        }
        backOff("transport", null, exception);
    }

    private void backOff(String reason, @Nullable String retryAfter, HuaweiCloudException otherwise) {
        Duration delay = engine.retries.delayAfter(attempt, retryAfter, engine.clock);
        if (attempt >= budget.maxAttempts()
                || delay.compareTo(Duration.ofNanos(budget.remainingNanos()).minus(SHORTEST_ATTEMPT)) > 0) {
            throw otherwise;
        }
        try {
            budget.pause(delay, engine.time);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            otherwise.addSuppressed(e);
            throw otherwise;
        }
        attempt++;
        announce(reason);
    }

    /** Whether a request that was sent and not answered makes it unsafe for the caller to make the call again. */
    private boolean isInDoubt() {
        // A client token guards this call's attempts only: the caller's next call gets another.
        return outcomeUnknown && (!repeatable || RequestText.hasHeader(request, "X-Client-Token"));
    }

    /** A later attempt that was turned away must not hide that an earlier one may have been carried out. */
    private HuaweiCloudException orInDoubt(ServiceException refusal) {
        return isInDoubt()
                ? new TransportException(
                        refusal.getMessage() + ". An earlier attempt got no reply, and the cloud may have carried it"
                                + " out: look before repeating it",
                        true,
                        refusal)
                : refusal;
    }

    private void announce(String reason) {
        for (RetryListener listener : engine.retryListeners) {
            listener.retrying(operation.service(), operation.name(), region(), reason);
        }
    }

    private <T> T decode(Response response, Function<Reply, T> decoder, Exchange exchange) {
        String defect = response.defect();
        if (defect != null) {
            throw unreadable(response, defect);
        }
        try {
            return decoder.apply(response);
        } catch (HuaweiCloudException e) {
            throw e;
        } catch (RuntimeException e) {
            // A parser's message quotes the body, which may hold a secret, so only its limits are passed on.
            Throwable parser = e.getCause() instanceof JacksonException ? e.getCause() : e;
            if (parser instanceof JacksonException problem) {
                throw unreadable(
                        response,
                        problem instanceof StreamConstraintsException
                                ? problem.getOriginalMessage()
                                : "it is not the JSON that was expected (" + response.length() + " bytes)");
            }
            throw unreadable(response, exchange.secrets().scrub(Objects.toString(e.getMessage(), e.toString())));
        } finally {
            engine.transport.recycle(response);
        }
    }

    private ServiceException unreadable(Response response, String why) {
        return new CloudError(response.status(), null, "the reply could not be read: " + why, response.requestId())
                .toException(request.toString(), null, false);
    }

    private ServiceException exception(CloudError error, Pass pass) {
        String advice = error.advice(project.account.root.name());
        if (advice == null && refusesOurCredentials(error)) {
            advice = pass.advice();
        }
        return error.toException(request.toString(), advice, errand == null);
    }

    private boolean refusesOurCredentials(CloudError error) {
        return error.refusesCredentials() && (error.isFromGateway() || !operation.has(Operation.Flag.CHECKS_PASSWORD));
    }

    private String region() {
        return project.region == null ? "none" : project.region;
    }

    static Project.@Nullable Scope scopeOf(Request request) {
        Operation operation = request.operation();
        if (operation.has(Operation.Flag.ANONYMOUS) || RequestText.hasHeader(request, "X-Auth-Token")) {
            return null;
        }
        return operation.has(Operation.Flag.DOMAIN_SCOPE) || ServiceNames.isGlobal(operation.service())
                ? Project.Scope.DOMAIN
                : Project.Scope.PROJECT;
    }

    private static boolean isRepeatable(Request request) {
        Operation operation = request.operation();
        if (operation.has(Operation.Flag.REPEATABLE) || RequestText.hasHeader(request, "X-Client-Token")) {
            return true;
        }
        return !operation.has(Operation.Flag.NOT_REPEATABLE)
                && switch (operation.method()) {
                    case "GET", "HEAD", "PUT", "DELETE" -> true;
                    default -> false;
                };
    }
}
