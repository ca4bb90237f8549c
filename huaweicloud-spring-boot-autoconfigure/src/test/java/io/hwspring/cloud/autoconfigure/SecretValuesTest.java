package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;

/** What the kinds of secret give. */
class SecretValuesTest extends ImportingApplication {

    @ConfigurationProperties("db")
    record Database(String password, String url, byte[] key) {}

    @EnableConfigurationProperties(Database.class)
    static class Injected {

        @Value("${db.password}")
        String password;

        @Value("${db.url}")
        String url;

        @Value("#{6 * 7}")
        int expression;
    }

    @EnableConfigurationProperties(Database.class)
    static class Binary {

        @Value("${db.key}")
        byte[] key;
    }

    static class InAnExpression {

        @Value("#{'${db.password}'.trim()}")
        String password;
    }

    @Test
    void aJsonObjectGivesItsMembersInTheirOwnText() throws IOException {
        csms.text("shop-db", """
                {"pin": "0123", "price": 1.10, "big": 1e3, "on": true, "none": null, "empty": [], "名": " 值 ",
                 "pool": {"maxSize": 5, "hosts": ["a", {"name": "b"}], "[x.y]": "z"}}""");
        imports("huaweicloud-secret:shop-db", "none=kept");

        Environment environment = environment();

        assertThat(List.of("pin", "price", "big", "on", "none", "empty", "名", "pool.max-size", "pool.hosts[0]"))
                .map(environment::getProperty)
                .containsExactly("0123", "1.10", "1e3", "true", "kept", "", " 值 ", "5", "a");
        assertThat(environment.getProperty("pool.hosts[1].name")).isEqualTo("b");
        assertThat(environment.getProperty("pool[x.y]")).isEqualTo("z");
        assertThat(environment.getProperty("shop-db")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-----BEGIN PRIVATE KEY-----\nMIIE\r\nvQIB\n-----END PRIVATE KEY-----\n",
                "123",
                "0123",
                "{not json",
                "{\"a\": 1",
                "{\"a\": 1} and more",
                "{\"a\": 1}{\"b\": 2}",
                "{\"a\": 0123}",
                "[1, 2]",
                "\"quoted\"",
                "null",
                ""
            })
    void anyOtherTextIsOnePropertyNamedAfterTheSecret(String text) throws IOException {
        csms.text("Shop_key", text);
        imports("huaweicloud-secret:Shop_key");

        Environment environment = environment();

        assertThat(environment.getProperty("Shop_key")).isEqualTo(text);
        assertThat(environment.getProperty("a")).isNull();
    }

    @Test
    void aBinarySecretGivesItsBytes() throws IOException {
        csms.version("key", "SYSCURRENT", "v1", Map.of("secret_binary", "AP+AJHs="));
        imports("huaweicloud-secret:key?prefix=db.");
        beans.add(Binary.class);

        ApplicationContext context = start();

        byte[] bytes = {0, -1, -128, '$', '{'};
        assertThat(context.getEnvironment().getProperty("db.key", byte[].class)).isEqualTo(bytes);
        assertThat(context.getBean(Database.class).key()).isEqualTo(bytes);
        assertThat(context.getBean(Binary.class).key).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({"db., db.password", "db, db.password", "db-, db-password"})
    void aPrefixGoesBeforeEachName(String prefix, String name) throws IOException {
        csms.text("shop", "{\"password\": \"x\"}");
        imports("huaweicloud-secret:shop?prefix=" + prefix);

        assertThat(environment().getProperty(name)).isEqualTo("x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0123",
                "pa${ss",
                "pa${unset}ss",
                "${user.name}",
                "${a:b}",
                "${db.password}",
                "${a${b}}c}${",
                "a\\${b}",
                "a\\\\${b:\\:}$$${{",
                "pa#{ss",
                "#{1 + 1}",
                "#{${user.name}}"
            })
    void aPasswordReachesTheBeanUnchanged(String password) throws IOException {
        csms.text("shop-db", CsmsStub.json(Map.of("password", password)));
        imports("huaweicloud-secret:shop-db?prefix=db.", "db.url=<${db.password}>");
        beans.add(Injected.class);

        ApplicationContext context = start();

        Injected injected = context.getBean(Injected.class);
        Database bound = context.getBean(Database.class);
        Environment environment = context.getEnvironment();
        Map<String, String> asMap = Binder.get(environment)
                .bind("db", Bindable.mapOf(String.class, String.class))
                .get();
        assertThat(List.of(
                        injected.password,
                        bound.password(),
                        environment.getProperty("db.password"),
                        asMap.get("password")))
                .containsOnly(password);
        assertThat(List.of(injected.url, bound.url(), environment.getProperty("db.url")))
                .containsOnly("<" + password + ">");
        assertThat(injected.expression).isEqualTo(42);
    }

    @Test
    void whereItCannotStartUpSaysWhy() throws IOException {
        csms.text("shop-db", "{\"password\": \"MARKER#{\"}");
        imports("huaweicloud-secret:shop-db?prefix=db.");
        beans.add(InAnExpression.class);

        assertThatThrownBy(this::start)
                .rootCause()
                .hasMessageContainingAll("'shop-db'", "together with an expression")
                .hasMessageNotContaining("MARKER");
    }
}
