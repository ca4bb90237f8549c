package io.hwspring.cloud.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.time.Duration;
import java.util.function.Consumer;

/** A call, and the error with which the cloud turns it away. */
public record RefusedCall(int status, String code, String text, Consumer<HuaweiCloud> call) {

    public static RefusedCall refused(int status, String code, Consumer<HuaweiCloud> call) {
        return new RefusedCall(status, code, "refused", call);
    }

    public RefusedCall saying(String otherText) {
        return new RefusedCall(status, code, otherText, call);
    }

    /** The call outlasts a minute of this error, and ends in the exception if the error never ends. */
    public void assertIsOutwaited(CannedCloud canned, String success, Class<? extends ServiceException> atLast) {
        canned.otherwise(request ->
                canned.time().slept().toSeconds() < 60 ? error() : new Answer(200, success.replace('\'', '"')));
        call.accept(canned.cloud());
        assertThat(canned.time().slept()).isBetween(Duration.ofSeconds(60), Duration.ofSeconds(80));

        canned.otherwise(request -> error());
        assertThatThrownBy(() -> call.accept(canned.cloud())).isExactlyInstanceOf(atLast);
    }

    /** The call is sent once, and ends in exactly this exception. */
    public void assertThrowsAtOnce(CannedCloud canned, Class<? extends ServiceException> exception) {
        canned.otherwise(request -> error());

        assertThatThrownBy(() -> call.accept(canned.cloud()))
                .isExactlyInstanceOf(exception)
                .hasMessageContaining(code);
        assertThat(canned.sent()).hasSize(1);
    }

    private Answer error() {
        return new Answer(status, "{\"error\":{\"code\":\"" + code + "\",\"message\":\"" + text + "\"}}");
    }

    @Override
    public String toString() {
        return status + " " + code;
    }
}
