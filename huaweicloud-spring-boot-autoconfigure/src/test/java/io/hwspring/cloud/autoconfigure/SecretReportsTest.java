package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.actuate.context.properties.ConfigurationPropertiesReportEndpoint;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.actuate.env.EnvironmentEndpoint;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;

/** What stops a start, and that neither its report nor the actuator shows a value. */
@ExtendWith(OutputCaptureExtension.class)
class SecretReportsTest extends ImportingApplication {

    @ConfigurationProperties("db")
    record Database(String password, Integer pin, String url, List<String> hosts, byte[] key, String name)
            implements Validator {

        public String getLogin() {
            return "app/" + password;
        }

        @Override
        public boolean supports(Class<?> type) {
            return type == Database.class;
        }

        @Override
        public void validate(Object target, Errors errors) {
            if ("MARKER-invalid".equals(password)) {
                errors.rejectValue("password", "weak");
            }
        }
    }

    @EnableConfigurationProperties(Database.class)
    static class Bound {}

    /** The report alone, after checking that no value is in it or in the exception. */
    private String report(CapturedOutput output) {
        StringWriter trace = new StringWriter();
        catchThrowable(this::start).printStackTrace(new PrintWriter(trace));
        assertThat(trace + output.getAll()).doesNotContain("MARKER");
        assertThat(output).contains("APPLICATION FAILED TO START");
        return output.getAll().substring(output.getAll().indexOf("APPLICATION FAILED TO START"));
    }

    @ParameterizedTest
    @CsvSource({
        "403, CSMS.0302",
        "403, CSMS.0109",
        "400, CSMS.0103",
        "400, CSMS.0401",
        "400, KMS.0209",
        "404, KMS.0207",
        "404, APIGW.0101",
        "401, APIGW.0301",
        "500, CSMS.0001"
    })
    void optionalForgivesNothingButAbsence(int status, String code, CapturedOutput output) throws IOException {
        csms.text("earlier", "MARKER-earlier");
        csms.text("shop-db", "MARKER");
        csms.reply("/shop-db/versions/v1", status, CsmsStub.json(Map.of("error_code", code, "error_msg", "No")));
        imports("huaweicloud-secret:earlier,optional:huaweicloud-secret:shop-db");

        assertThat(report(output)).contains("'shop-db'", code, "request-7");
    }

    @Test
    void aTimeoutStopsAnOptionalImport(CapturedOutput output) throws IOException {
        csms.staySilent("/stages/SYSCURRENT");
        imports(
                "optional:huaweicloud-secret:shop-db",
                "huaweicloud.http.read-timeout=50ms",
                "huaweicloud.retry.max-attempts=1");

        assertThat(report(output)).contains("'shop-db'", "huaweicloud.http.read-timeout");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    404 | <html>Not found</html>
                    200 | {"version": {"secret_string": "MARKER
                    200 | {"version": {"secret_string": MARKER}}
                    200 | {"version": {"secret_binary": "MARKER !"}}
                    200 | {"version": {}}
                    200 | MARKER
                    """)
    void aReplyThatIsNotCsmssStopsAnOptionalImport(int status, String body, CapturedOutput output) throws IOException {
        csms.reply("/versions/v1", status, body);
        imports("optional:huaweicloud-secret:shop-db?version=v1");

        assertThat(report(output)).contains("'shop-db', version v1");
    }

    @Test
    void anAbsentSecretStopsARequiredImportEvenBesideAnOptionalOne(CapturedOutput output) throws IOException {
        imports("huaweicloud-secret:shop-db,optional:huaweicloud-secret:shop-db");

        assertThat(report(output)).contains("'shop-db'", "CSMS.0106", "request-7", "write optional:");
    }

    @Test
    void bootsOwnSwitchMakesEveryImportOptional() throws IOException {
        imports("huaweicloud-secret:shop-db");

        assertThat(environment("--spring.config.on-not-found=ignore").getProperty("shop-db"))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "'', does not name a secret",
        "shop/db, does not name a secret",
        "a?prefx=b, unknown option 'prefx'",
        "a?version, one value for version",
        "a?stage=b&stage=c, one value for stage",
        "a?prefix=${unset}, one value for prefix",
        "a?version=v1&stage=b, both a version and a stage",
        "a?region=b.c, no valid region",
        "a?account=nobody, huaweicloud.accounts.nobody is not set"
    })
    void aMistakeInTheLocationIsNamed(String location, String problem, CapturedOutput output) throws IOException {
        imports("optional:huaweicloud-secret:" + location);

        assertThat(report(output)).contains(problem);
        assertThat(csms.requests).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auth.secret-key=${UNSET}", "http.read-timeout=MARKER", "emulator.enabled=perhaps"})
    void aMistakeInTheSettingsIsNamed(String setting, CapturedOutput output) throws IOException {
        imports("optional:huaweicloud-secret:shop-db", "huaweicloud." + setting);

        assertThat(report(output)).contains("'shop-db'", "huaweicloud." + setting.split("=")[0]);
        assertThat(csms.requests).isEmpty();
    }

    @Test
    void aSecretCannotChooseProfiles(CapturedOutput output) throws IOException {
        csms.text("shop", "{\"spring\": {\"profiles\": {\"active\": \"MARKER\"}}}");
        imports("huaweicloud-secret:shop");

        assertThat(report(output)).contains("'shop'", "spring.profiles.active");
    }

    @ParameterizedTest
    @CsvSource({"db.pin, MARKER, db.pin", "other, MARKER, db.pin", "db.password, MARKER-invalid, db.password"})
    void aValueThatDoesNotFitItsBeanIsNotShown(String member, String value, String property, CapturedOutput output)
            throws IOException {
        csms.text("shop", CsmsStub.json(Map.of(member, value)));
        imports("huaweicloud-secret:shop", "db.pin=${other:1}");
        beans.add(Bound.class);

        catchThrowable(this::start);

        assertThat(output).contains(property, "the secret 'shop'").doesNotContain("MARKER");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theActuatorShowsNoValue(boolean emulated, CapturedOutput output) throws IOException {
        String json = "{\"db\": {\"password\": \"MARKER-password\", \"hosts\": \"MARK1,MARK2\"}, \"pinCode\": 8675309}";
        csms.text("shop", json);
        csms.text("shadowed", "{\"db.password\": \"MARKER-shadowed\"}");
        csms.version("key", "SYSCURRENT", "v1", Map.of("secret_binary", "MARKERAA"));
        imports(
                "huaweicloud-secret:shadowed,huaweicloud-secret:shop,huaweicloud-secret:key?prefix=db",
                "huaweicloud.emulator.enabled=" + emulated,
                "huaweicloud.emulator.secrets.shop=" + json,
                "huaweicloud.emulator.secrets.shadowed.db.password=MARKER-shadowed",
                "huaweicloud.emulator.secrets.key=base64:MARKERAA",
                "db.name=public-name",
                "db.pin=${pinCode}",
                "db.url=jdbc:${indirect}",
                "indirect=${db.hosts}");
        beans.add(Bound.class);

        ConfigurableApplicationContext context = start();

        Collection<SanitizingFunction> masks =
                context.getBeansOfType(SanitizingFunction.class).values();
        ConfigurationPropertiesReportEndpoint configprops =
                new ConfigurationPropertiesReportEndpoint(masks, Show.ALWAYS);
        configprops.setApplicationContext(context);
        EnvironmentEndpoint env = new EnvironmentEndpoint(context.getEnvironment(), masks, Show.ALWAYS);
        assertThat(context.getBean(Database.class).url()).isEqualTo("jdbc:MARK1,MARK2");
        assertThat(List.of(configprops.configurationProperties(), env.environment(null)))
                .map(CsmsStub::json)
                .allSatisfy(shown -> assertThat(shown)
                        .contains("public-name", "the secret 'shop'")
                        .doesNotContain("MARK", "8675309"));
        assertThat(CsmsStub.json(env.environmentEntry("db.password"))
                        + context.getBean(HuaweiCloudProperties.class)
                        + SecretPropertySource.in(context.getEnvironment())
                        + output)
                .doesNotContain("MARK");
    }
}
