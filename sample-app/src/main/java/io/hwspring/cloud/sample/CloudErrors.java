package io.hwspring.cloud.sample;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import java.util.Set;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Turns what the cloud refused into a problem detail that the page can show. */
@RestControllerAdvice
class CloudErrors extends ResponseEntityExceptionHandler {

    @ExceptionHandler
    ProblemDetail refused(ServiceException error) {
        // A 401 or a 403 is about this application's credentials, not about the browser's request.
        boolean requestsFault = Set.of(400, 404, 409, 429).contains(error.status());
        String detail = requestsFault && error.errorMessage() != null ? error.errorMessage() : error.getMessage();
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(
                requestsFault ? HttpStatusCode.valueOf(error.status()) : HttpStatus.BAD_GATEWAY, detail);
        problem.setTitle("The cloud refused the request");
        problem.setProperty("errorCode", error.errorCode());
        problem.setProperty("requestId", error.requestId());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail failed(HuaweiCloudException error) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.BAD_GATEWAY, error.getMessage());
        problem.setTitle("The call to the cloud failed");
        return problem;
    }

    /** The clients refuse an unusable id before they send anything. */
    @ExceptionHandler
    ProblemDetail invalid(IllegalArgumentException error) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, error.getMessage());
    }
}
