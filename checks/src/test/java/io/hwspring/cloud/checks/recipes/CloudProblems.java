package io.hwspring.cloud.checks.recipes;

import io.hwspring.cloud.core.AmbiguousNameException;
import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.WaitTimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice
class CloudProblems {

    private static final Logger LOG = LoggerFactory.getLogger(CloudProblems.class);

    @ExceptionHandler
    ProblemDetail describe(HuaweiCloudException failure) {
        ProblemDetail problem = ProblemDetail.forStatus(statusOf(failure));
        if (failure instanceof ServiceException refusal) {
            problem.setProperty("cloudCode", refusal.errorCode());
            problem.setProperty("cloudRequestId", refusal.requestId());
        }
        if (problem.getStatus() >= 500) {
            LOG.error("A call to the cloud failed", failure);
        }
        return problem;
    }

    private static HttpStatus statusOf(HuaweiCloudException failure) {
        if (failure instanceof NotFoundException) {
            return HttpStatus.NOT_FOUND;
        } else if (failure instanceof ConflictException || failure instanceof AmbiguousNameException) {
            return HttpStatus.CONFLICT;
        } else if (failure instanceof ThrottledException) {
            return HttpStatus.SERVICE_UNAVAILABLE;
        } else if (failure instanceof TransportException || failure instanceof WaitTimeoutException) {
            return HttpStatus.GATEWAY_TIMEOUT;
        }
        return HttpStatus.BAD_GATEWAY;
    }
}
