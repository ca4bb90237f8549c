package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.autoconfigure.HuaweiCloudProperties.Account;
import io.hwspring.cloud.core.internal.http.Secrets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.util.StringUtils;

/** Masks a secret by its name, and by its value where it also stands in a placeholder's variable or a command line. */
final class SecretMask implements SanitizingFunction {

    private static final Pattern SECRET_NAME = Pattern.compile(
            "huaweicloud.*(access.?key|secret.?key|security.?token|id.?token|password|sdk.[as]k)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern USER_INFO = Pattern.compile(":[^/]*@");

    private final List<String> secrets;

    SecretMask(HuaweiCloudProperties properties) {
        Stream<String> ofAccounts = Stream.concat(
                        Stream.of(properties.defaultAccount()), properties.accounts().values().stream())
                .map(Account::auth)
                .flatMap(auth -> Stream.of(
                        auth.accessKey(),
                        auth.secretKey(),
                        auth.securityToken(),
                        auth.password(),
                        misplacedToken(auth.oidc().idTokenFile())));
        this.secrets = Stream.concat(
                        ofAccounts, Stream.ofNullable(properties.http().proxy().password()))
                .filter(StringUtils::hasText)
                .map(String::strip)
                .toList();
    }

    private static @Nullable String misplacedToken(@Nullable String path) {
        return path != null && Secrets.holdsJwt(path) ? path : null;
    }

    @Override
    public SanitizableData apply(SanitizableData data) {
        if (data.getValue() == null) {
            return data;
        }
        String value = data.getValue().toString();
        boolean secret = SECRET_NAME.matcher(data.getKey()).matches()
                || secrets.stream().anyMatch(value::contains)
                || (data.getLowerCaseKey().startsWith(HuaweiCloudProperties.PREFIX)
                        && (USER_INFO.matcher(value).find() || Secrets.holdsJwt(value)));
        return secret ? data.withSanitizedValue() : data;
    }
}
