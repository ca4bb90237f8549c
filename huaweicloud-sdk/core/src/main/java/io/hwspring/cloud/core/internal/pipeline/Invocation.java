package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.error.ErrorReader;
import io.hwspring.cloud.core.internal.error.ErrorRules;
import io.hwspring.cloud.core.internal.error.SiteAdvice;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.HttpResponse;
import io.hwspring.cloud.core.internal.http.NoReplyException;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.retry.Attempts;
import io.hwspring.cloud.core.internal.retry.RetryAfter;
import io.hwspring.cloud.core.internal.retry.RetryReason;
import io.hwspring.cloud.core.internal.service.AuthScope;
import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.ResponseHandler;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.micrometer.observation.Observation;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;

/**
 * One call from start to end: find the endpoint, then per attempt address, authenticate, send and classify, and last
 * decode. All of it is one observation.
 */
final class Invocation {

    private final Pipeline pipeline;
    private final AccountContext account;
    private final Protocol protocol;
    private final OperationRequest request;
    private final Operation operation;
    private final ServiceDescription service;
    private final Deadline deadline;
    private final Attempts attempts;
    private final boolean repeatable;

    /** Null for a call that brings its own authentication, or needs none. */
    private final @Nullable AuthScope scope;

    /** Where the next attempt goes, if the name of the call's own host did not resolve. */
    private @Nullable Endpoint fallback;

    private boolean clockCorrected;
    private boolean credentialsRenewed;
    private boolean outcomeUnknown;
    private @Nullable ServiceException lastError;

    Invocation(
            Pipeline pipeline, AccountContext account, Protocol protocol, OperationRequest request, Deadline deadline) {
        this.pipeline = pipeline;
        this.account = account;
        this.protocol = protocol;
        this.request = request;
        this.operation = request.operation();
        this.service = pipeline.services().get(operation.service());
        this.deadline = deadline;
        this.attempts = pipeline.retries().begin(operation, account.regionTag(), deadline);
        this.repeatable = isRepeatable(request);
        this.scope = scopeOf(request, service);
    }

    <T> T run(ResponseHandler<T> handler) {
        protocol.addressStyle().check(request);
        request.headers().forEach(HttpRequest::checkHeader);
        CallObservation observation = new CallObservation(
                pipeline.observations(),
                operation,
                account.regionTag(),
                () -> account.endpoint(service, operation, null, deadline));
        try (Observation.Scope ignored = observation.openScope()) {
            Endpoint endpoint = account.endpoint(service, operation, scope, deadline);
            while (true) {
                HttpRequest addressed = address(fallback != null ? fallback : endpoint);
                observation.goesTo(addressed.endpoint());
                Authenticator authenticator = scope == null
                        ? Authenticator.ANONYMOUS
                        : account.authenticator(request, scope, protocol.signing(), deadline);
                Exchange exchange = new Exchange(addressed, authenticator, deadline)
                        .trustConnection(repeatable && attempts.isFirstOfSeveral())
                        .streamResponse(operation.has(Operation.Flag.STREAMS_RESPONSE));
                HttpResponse response = attempt(exchange, authenticator);
                if (response != null) {
                    T result = decode(response, handler, exchange);
                    observation.succeeded(response);
                    return result;
                }
            }
        } catch (RuntimeException | Error e) {
            observation.failed(e);
            throw e;
        } finally {
            observation.stop(attempts.retries());
        }
    }

    private HttpRequest address(Endpoint endpoint) {
        HttpRequest addressed = protocol.addressStyle().address(request, endpoint, account, deadline);
        addressed.addHeaders(service.headers());
        addressed.addHeaders(request.headers());
        return addressed;
    }

    /** Gives a successful reply, or null once it is time for another attempt, or throws. */
    private @Nullable HttpResponse attempt(Exchange exchange, Authenticator authenticator) {
        Lockout lockout = authenticator.lockout();
        boolean holdsPlace = lockout != null && lockout.enter(deadline);
        HttpResponse response = null;
        CloudError error = null;
        NoReplyException failure = null;
        boolean clockMended = false;
        try {
            response = pipeline.transport().send(exchange);
            error = classify(response, exchange, authenticator);
            clockMended = error != null && mendClock(error, response);
            if (lockout != null && !clockMended) {
                report(lockout, authenticator, error);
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
            deadline.restart();
        }
        if (failure != null) {
            recover(failure, exchange);
        } else if (clockMended && exchange.canResend()) {
            attempts.repeatAtOnce(RetryReason.CLOCK);
        } else if (response != null && error != null) {
            response.close();
            recover(error, response, exchange, authenticator);
        } else {
            return response;
        }
        return null;
    }

    private @Nullable CloudError classify(HttpResponse response, Exchange exchange, Authenticator authenticator) {
        if (response.status() == 300 && operation.has(Operation.Flag.MULTIPLE_CHOICES)) {
            return null;
        }
        ErrorReader reader = protocol.errorReader();
        if (response.status() < 300
                && (operation.has(Operation.Flag.DESCRIBES_JOB) || !reader.isHiddenIn(response, service))) {
            return null;
        }
        CloudError read = reader.read(response, exchange).withDetail("Retry-After", response.header("Retry-After"));
        CloudError error = ErrorRules.apply(read, operation, pipeline.services());
        if (error.advice() != null) {
            return error;
        }
        String advice =
                !error.refusesCredentials() || refusesOurCredentials(error) ? authenticator.advice(error) : null;
        return error.withAdvice(mayBeWrongSite(error) ? SiteAdvice.after(advice) : advice);
    }

    private boolean mayBeWrongSite(CloudError error) {
        return SiteAdvice.appliesTo(error, service) && account.assumesSite();
    }

    /** Once per call, so that a gateway which blames the clock for ever cannot keep us in a loop. */
    private boolean mendClock(CloudError error, HttpResponse response) {
        if (clockCorrected || error.kind() != ErrorKind.CLOCK_SKEW) {
            return false;
        }
        clockCorrected =
                pipeline.clock().correct(Objects.requireNonNullElse(error.text(), ""), response.header("Date"));
        return clockCorrected;
    }

    private void report(Lockout lockout, Authenticator authenticator, @Nullable CloudError error) {
        if (error == null || (!error.refusesCredentials() && error.showsAcceptance())) {
            lockout.accepted();
        } else if (refusesOurCredentials(error)
                && authenticator.countsTowardLockout(error)
                && (error.refusesSignature() || !mayBeWrongSite(error))) {
            lockout.refused(exception(error));
        }
    }

    private void recover(CloudError error, HttpResponse response, Exchange exchange, Authenticator authenticator) {
        ServiceException exception = exception(error);
        lastError = exception;
        if (refusesOurCredentials(error)) {
            // Like a wrong clock, this was turned away untouched, so mending it takes none of the attempts.
            if (credentialsRenewed
                    || error.kind() == ErrorKind.CLOCK_SKEW
                    || error.refusesScope()
                    || !authenticator.renew(deadline)
                    || !exchange.canResend()) {
                throw exception;
            }
            credentialsRenewed = true;
            attempts.repeatAtOnce(RetryReason.CREDENTIALS);
            return;
        }
        RetryReason reason = RetryReason.of(error.kind(), repeatable);
        if (reason == null || !exchange.canResend()) {
            throw exception;
        }
        Duration asked =
                RetryAfter.read(response.header("Retry-After"), pipeline.clock().millis());
        attempts.pauseOrThrow(reason, asked, orInDoubt(exception));
    }

    private void recover(NoReplyException failure, Exchange exchange) {
        if (failure.isHostUnknown()) {
            // If neither name resolves, the fault is the network's, and a retry starts with the first again.
            fallback = fallback == null ? account.fallbackEndpoint(service, operation, deadline) : null;
            if (fallback != null) {
                return;
            }
        }
        boolean harmless = repeatable || !exchange.sent();
        if (failure.kind() == NoReplyException.Kind.OUT_OF_TIME
                && harmless
                && (lastError instanceof ThrottledException || lastError instanceof ConflictException)) {
            throw orInDoubt(lastError);
        }
        outcomeUnknown |= exchange.sent() && !operation.has(Operation.Flag.AUXILIARY);
        TransportException exception = new TransportException(
                describe() + " failed: " + exchange.secrets().scrub(String.valueOf(failure.getMessage()))
                        + (isInDoubt() ? ". The cloud may have carried it out: look before repeating it" : ""),
                outcomeUnknown,
                failure.getCause());
        if (failure.kind() != NoReplyException.Kind.PASSING || !harmless || !exchange.canResend()) {
            throw exception;
        }
        attempts.pauseOrThrow(RetryReason.TRANSPORT, null, exception);
    }

    /** Whether a request that was sent and not answered makes it unsafe for the caller to make the call again. */
    private boolean isInDoubt() {
        // A client token guards this call's attempts only: the caller's next call gets another.
        return outcomeUnknown && (!repeatable || request.hasHeader("X-Client-Token"));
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

    private <T> T decode(HttpResponse response, ResponseHandler<T> handler, Exchange exchange) {
        String defect = response.defect();
        if (defect != null) {
            throw exception(CloudError.unreadable(response, defect));
        }
        boolean handled = false;
        try {
            T result = handler.handle(response);
            handled = true;
            return result;
        } catch (HuaweiCloudException e) {
            throw e;
        } catch (RuntimeException e) {
            throw exception(CloudError.unreadable(response, whyUnreadable(e, response, exchange)));
        } finally {
            pipeline.transport().release(response, handled);
        }
    }

    /** A parser's message quotes the body, which may hold a secret, so only its limits are passed on. */
    private static String whyUnreadable(RuntimeException failure, HttpResponse response, Exchange exchange) {
        Throwable parser = failure.getCause() instanceof JacksonException ? failure.getCause() : failure;
        if (parser instanceof StreamConstraintsException limit) {
            return limit.getOriginalMessage();
        }
        return parser instanceof JacksonException
                ? "it is not the JSON that was expected (" + response.length() + " bytes)"
                : exchange.secrets().scrub(Objects.toString(failure.getMessage(), failure.toString()));
    }

    private ServiceException exception(CloudError error) {
        CloudError detailed = error;
        for (Map.Entry<String, String> part :
                protocol.addressStyle().subject(request).entrySet()) {
            detailed = detailed.withDetail(part.getKey(), part.getValue());
        }
        return detailed.toException(describe(), account.properties());
    }

    private String describe() {
        Map<String, String> subject = protocol.addressStyle().subject(request);
        return subject.isEmpty()
                ? request.toString()
                : request + " of " + new Secrets().scrub(String.join("/", subject.values()));
    }

    private boolean refusesOurCredentials(CloudError error) {
        return error.refusesCredentials() && (error.fromGateway() || !operation.has(Operation.Flag.CHECKS_PASSWORD));
    }

    static @Nullable AuthScope scopeOf(OperationRequest request, ServiceDescription service) {
        Operation operation = request.operation();
        if (operation.has(Operation.Flag.ANONYMOUS) || request.hasHeader("X-Auth-Token")) {
            return null;
        } else if (operation.has(Operation.Flag.UNSCOPED)) {
            return AuthScope.ANY;
        }
        return operation.has(Operation.Flag.DOMAIN_SCOPE) ? AuthScope.DOMAIN : service.scope();
    }

    private static boolean isRepeatable(OperationRequest request) {
        Operation operation = request.operation();
        if (operation.has(Operation.Flag.REPEATABLE) || request.hasHeader("X-Client-Token")) {
            return true;
        }
        return !operation.has(Operation.Flag.NOT_REPEATABLE)
                && switch (operation.method()) {
                    case "GET", "HEAD", "PUT", "DELETE" -> true;
                    default -> false;
                };
    }
}
