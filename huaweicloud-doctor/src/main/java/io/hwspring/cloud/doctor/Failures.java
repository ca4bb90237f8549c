package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.doctor.Outcome.Obstacle;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.springframework.core.NestedExceptionUtils;

/** Puts an exception into words of our own. Its message is never used: that can quote the cloud, a host or a file. */
final class Failures {

    /** Causes can form a ring. */
    private static final int DEEPEST_CAUSE = 30;

    private final Redaction redaction;

    Failures(Redaction redaction) {
        this.redaction = redaction;
    }

    static String ofStartUp(Throwable failure) {
        return cause(failure, ConfigurationException.class)
                .map(SettingErrors::describe)
                .orElseGet(() -> nameAndPlace(failure)
                        + ". Its text is not shown, since it can quote a setting. Check the syntax of application.yml,"
                        + " and that the files which it names exist.");
    }

    Outcome of(String call, RuntimeException failure) {
        if (failure instanceof ServiceException error) {
            return ofReply(call, error);
        } else if (failure instanceof TransportException) {
            return Outcome.of(call, Verdict.FAILED, whyNoReply(failure), Obstacle.NO_REPLY);
        } else if (failure instanceof ConfigurationException setting) {
            Optional<ServiceException> reply = cause(setting, ServiceException.class);
            return Outcome.of(
                    call,
                    setting.getCause() instanceof ForbiddenException ? Verdict.NOT_PERMITTED : Verdict.FAILED,
                    reply.map(error -> statusAndCode(error) + "; ").orElse("") + SettingErrors.describe(setting),
                    Obstacle.SETTING);
        }
        return Outcome.of(call, Verdict.FAILED, "the client could not use the reply: " + nameAndPlace(failure));
    }

    private Outcome ofReply(String call, ServiceException error) {
        String note = statusAndCode(error);
        int status = error.status();
        if (error instanceof ForbiddenException) {
            return Outcome.of(call, Verdict.NOT_PERMITTED, note);
        } else if (error instanceof UnauthorizedException) {
            return Outcome.of(call, Verdict.FAILED, note + "; the credentials were refused", Obstacle.REFUSAL);
        } else if (error instanceof ThrottledException) {
            return Outcome.of(call, Verdict.FAILED, note + "; throttled", Obstacle.OVERLOAD);
        } else if (status >= 502 && status <= 504) {
            return Outcome.of(call, Verdict.FAILED, note, Obstacle.OVERLOAD);
        } else if (status == 501) {
            return Outcome.of(call, Verdict.NOT_OFFERED, note);
        } else if (status == 404 && String.valueOf(error.errorCode()).matches("APIGW?\\.0101")) {
            return Outcome.of(call, Verdict.NOT_OFFERED, note, Obstacle.UNKNOWN_PATH);
        }
        boolean unreadable = status < 300 && error.errorCode() == null;
        return Outcome.of(call, Verdict.FAILED, unreadable ? note + "; not the reply that we expect" : note);
    }

    private String statusAndCode(ServiceException error) {
        String code = error.errorCode();
        return "HTTP " + error.status() + (code == null ? "" : " " + redaction.errorCode(code));
    }

    private static String whyNoReply(Throwable failure) {
        if (cause(failure, UnknownHostException.class).isPresent()) {
            return "the host's name does not resolve; check the region and any endpoint or proxy";
        } else if (cause(failure, SSLException.class).isPresent()) {
            return "TLS failed; a private certificate authority needs huaweicloud.ssl-bundle";
        } else if (cause(failure, ConnectException.class).isPresent()) {
            return "no connection could be made; check any endpoint or proxy";
        }
        return cause(failure, InterruptedIOException.class).isPresent()
                ? "no reply came in time"
                : "no whole reply came";
    }

    /** Both are facts of the program, not of the account. */
    private static String nameAndPlace(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        return root.getClass().getSimpleName()
                + Arrays.stream(root.getStackTrace())
                        .filter(frame -> frame.getClassName().matches("io\\.hwspring\\.cloud\\.(?!doctor).*"))
                        .findFirst()
                        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("");
    }

    private static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
