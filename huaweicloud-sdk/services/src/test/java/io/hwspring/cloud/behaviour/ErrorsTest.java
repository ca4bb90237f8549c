package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.internal.client.CallBuilder;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.wire.Types;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.testing.ModelledFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest extends ModelledFixture {

    private ServiceException failure(String service, Answer answer) {
        server.next(answer);
        Session session = withKey().retry(retry -> retry.maxAttempts(1)).build();
        return catchThrowableOfType(
                ServiceException.class,
                () -> call(session, request(Operation.of(service, "things.get", "GET", "/v1/x"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"error_code":"A.1","error_msg":"why"}|A.1|why
            {"errorCode":"A.1","error_message":"why"}|A.1|why
            {"error":{"code":400,"message":"why","title":"Bad"}}|400|why
            {"error":{"code":"A.1","message":"why","details":[{"code":"A.2","message":"more"}]}}|A.1|why (A.2 more)
            {"error":{"error_code":"A.1","error_msg":"为什么"}}|A.1|为什么
            {"code":"A.1","message":"why"}|A.1|why
            {"badRequest":{"code":400,"message":"why"}}|400|why
            {"NeutronError":{"type":"InUse","message":"why","detail":""}}|InUse|why
            {"errCode":"A.1","externalMessage":"why"}|A.1|why
            {"code":400,"element":"Bad","message":"why","details":{"details":"more","code":"ces.1"}}|ces.1|why (more)
            {"error_code":"A.1","error_msg":"one\\nline"}|A.1|one line
            {"odd":"shape"}||{"odd":"shape"}
            <html><h1>Bad  Gateway</h1></html>||Bad Gateway
            plain words||plain words
            {"error_code":"cut||
            ''||
            """)
    void readsEveryLayout(String body, String code, String text) {
        ServiceException error = failure("ecs", Answer.of(502, body));
        assertThat(error.status()).isEqualTo(502);
        assertThat(error.errorCode()).isEqualTo(code);
        assertThat(error.errorMessage()).isEqualTo(text);
        assertThat(error.requestId()).isEqualTo("req-1");
        assertThat(error).hasMessageContainingAll("ecs things.get", "502", "req-1");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "HUAWEICLOUD_REFERENCE", matches = ".+")
    void readsEveryPublishedError() throws IOException {
        List<String> lines =
                Files.readAllLines(Path.of(System.getenv("HUAWEICLOUD_REFERENCE"), "examples", "errors.jsonl"));
        assertThat(lines).isNotEmpty().allSatisfy(line -> {
            String body = line.substring(line.indexOf("\"response\":") + 11, line.lastIndexOf(",\"source\""));
            ServiceException error = failure("ecs", Answer.of(400, body));
            assertThat(body).contains(error.errorCode(), error.errorMessage().split(" ")[0]);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "401,X.1,UnauthorizedException",
        "403,X.1,ForbiddenException",
        "404,Ecs.0114,NotFoundException",
        "400,AS.2007,NotFoundException",
        "404,APIGW.0101,ServiceException",
        "409,X.1,ConflictException",
        "429,APIGW.0308,ThrottledException",
        "400,X.1,ServiceException"
    })
    void picksTheException(int status, String code, String type) {
        ServiceException error = failure("ecs", Answer.error(status, code, "why"));
        assertThat(error.getClass().getSimpleName()).isEqualTo(type);
        assertThat(error.status()).isEqualTo(status);
    }

    @Test
    void findsTheRequestIdWhereverItIs() {
        assertThat(failure("ecs", Answer.of(400, "{\"code\":\"A\",\"request_id\":\"own\"}"))
                        .requestId())
                .isEqualTo("own");
        Answer nova = Answer.raw("HTTP/1.1 400 X\r\nx-compute-request-id: nova\r\nContent-Length: 0\r\n\r\n");
        assertThat(failure("ecs", nova).requestId()).isEqualTo("nova");
        Answer cut = Answer.raw("HTTP/1.1 502 X\r\nX-Request-Id: cut\r\nContent-Length: 99\r\n\r\n<h")
                .then(Answer.HANG_UP);
        assertThat(failure("ecs", cut).requestId()).isEqualTo("cut");
    }

    @Test
    void onlyCdnAndBssHideErrorsBesideOtherFields() {
        Answer cdnError = Answer.of(200, "{\"x\":[1],\"error\":{\"error_code\":\"CDN.0103\",\"error_msg\":\"why\"}}");
        assertThat(failure("cdn", cdnError).errorCode()).isEqualTo("CDN.0103");
        assertThat(failure("bss", Answer.error(200, "CBC.0100", "why")).status())
                .isEqualTo(200);
        assertThat(failure("bss", Answer.error(200, "CBC.0000", "success"))).isNull();
        assertThat(failure("bss", Answer.of(200, "{\"rows\":[{\"error_code\":\"CBC.1\"}]}")))
                .isNull();
        assertThat(failure("cdn", Answer.of(200, "{\"error\":null}"))).isNull();
        assertThat(failure("ecs", Answer.of(200, "{\"error_code\":\"Ecs.1\",\"status\":\"FAIL\"}")))
                .isNull();
    }

    @Test
    void namesTheSettingWhereTheCauseIsKnown() {
        assertThat(failure("bss", Answer.error(403, "CBC.0150", "wrong site")))
                .hasMessageContaining("huaweicloud.site");
    }

    @Test
    void aRedirectIsNotFollowedAndACookieNotKept() {
        Session session = withKey().build();
        server.next(Answer.of(307, "", "Location: " + server.url() + "/elsewhere", "Set-Cookie: a=b; Path=/"));
        assertThatThrownBy(() -> get(session)).hasMessageContainingAll("307", "not followed");
        get(session);
        assertThat(server.requests())
                .hasSize(2)
                .allMatch(request -> request.path().endsWith("/s1"));
        assertThat(server.last().header("Cookie")).isNull();
    }

    @Test
    void aHeadWithoutABodyCanBeNotFound() {
        server.next(Answer.raw("HTTP/1.1 404 X\r\nContent-Length: 50\r\n\r\n"));
        assertThatThrownBy(() -> call(withKey().build(), request(Operation.of("iam", "x", "HEAD", "/v3/x"))))
                .isInstanceOf(NotFoundException.class);
    }

    @Test
    void anUndecodableSuccessKeepsStatusAndRequestIdAndQuotesNothing() {
        server.next(Answer.of(200, "{\"adminPass\":MarkerAdmin}"), Answer.of(200, "[".repeat(100_000)));
        Session session = withKey().build();
        Runnable decode = () -> CallBuilder.of(session, CREATE).returning("", Types.DOCUMENT);
        ServiceException error = catchThrowableOfType(ServiceException.class, decode::run);
        assertThat(error.status()).isEqualTo(200);
        assertThat(error.requestId()).isEqualTo("req-1");
        assertThat(error).hasNoCause().hasMessageNotContaining("Marker");
        assertThatThrownBy(decode::run).isInstanceOf(ServiceException.class).hasMessageContainingAll("depth", "100");
    }

    @Test
    void aSuccessThatHoldsNothingButAnErrorIsThrown() {
        Session session = withKey().build();
        server.next(
                Answer.error(200, "Ecs.0005", "no"),
                Answer.of(200, " { \"error\": {\"code\":\"Ecs.0005\",\"message\":\"no\"}}"));
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> get(session))
                    .isInstanceOfSatisfying(
                            ServiceException.class,
                            e -> assertThat(e.errorCode()).isEqualTo("Ecs.0005"));
        }
        for (String success :
                new String[] {"{\"error_code\":\"Ecs.0000\"}", "{\"error_code\":\"Ecs.0005\",\"id\":\"1\"}"}) {
            server.next(Answer.of(200, success));
            assertThat(get(session)).isEqualTo(success);
        }
    }
}
