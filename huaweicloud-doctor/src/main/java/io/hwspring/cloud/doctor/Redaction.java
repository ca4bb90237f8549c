package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.internal.service.ServiceDescription;
import java.net.URI;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lets text of the cloud or of the settings into the report only if it has a form that is the same for everyone. */
final class Redaction {

    private static final String REGION =
            "[a-z]{2}-((north|south)?(east|west)?|central|ad|brazil|kualalumpur|mexico" + "|moscow|santiago)-\\d{1,3}";
    private static final Pattern PUBLIC_HOST =
            Pattern.compile("([a-z0-9-]+)(\\." + REGION + ")?\\.myhuaweicloud\\.(com|eu|cn)");
    private static final Pattern ERROR_CODE = Pattern.compile("([A-Za-z]+)\\.\\d{3,9}");

    /** What codes begin with, apart from the ids of services. */
    private static final Set<String> CODE_PREFIXES =
            Set.of("apig", "apigw", "cbc", "common", "dbs", "eip", "emulator", "img", "sys");

    /** OBS's codes are words, which could be anything, so only those that a read can meet are shown. */
    private static final Set<String> OBS_CODES = Set.of(
            "AccessDenied",
            "Forbidden",
            "InternalError",
            "InvalidAccessKeyId",
            "InvalidArgument",
            "NoSuchBucket",
            "NotFound",
            "PermanentRedirect",
            "RequestTimeTooSkewed",
            "ServiceUnavailable",
            "SignatureDoesNotMatch",
            "SlowDown",
            "TemporaryRedirect",
            "VirtualHostDomainRequired");

    /** Words, perhaps after an OpenStack namespace, which alone may have hyphens. Names and hosts have them anywhere. */
    private static final Pattern FIELD_NAME = Pattern.compile("([A-Za-z][\\w-]*:)?[A-Za-z_][\\w:]*");

    /** Many digits, no small letter, or nothing but hexadecimal digits and colons. */
    private static final Pattern LIKE_AN_ID =
            Pattern.compile(".*\\d{4}.*|(.*\\d\\D){2}.*\\d.*|[^a-z]*|[\\p{XDigit}:]{7,}|.*[A-Za-z\\d]{33}.*");

    private static final int LONGEST_FIELD_NAME = 64;

    private final Set<String> codePrefixes = new HashSet<>(CODE_PREFIXES);
    private final Set<String> hostLabels = new HashSet<>();
    private final Predicate<String> isAccountValue;

    /** @param isAccountValue whether a text has been seen as a name, an id or a key in the account */
    Redaction(Collection<ServiceDescription> services, Predicate<String> isAccountValue) {
        this.isAccountValue = isAccountValue;
        for (ServiceDescription service : services) {
            codePrefixes.add(service.id());
            Stream.of(
                            service.host().label(),
                            service.host().international(),
                            service.host().europe())
                    .filter(Objects::nonNull)
                    .forEach(name -> hostLabels.add(name.split("\\.", 2)[0]));
        }
    }

    String errorCode(String code) {
        Matcher parts = ERROR_CODE.matcher(code);
        boolean numbered =
                parts.matches() && codePrefixes.contains(parts.group(1).toLowerCase(Locale.ROOT));
        return numbered || OBS_CODES.contains(code) ? code : "<code not shown>";
    }

    /** For a name that the models lack, which may be the key of a map that they take for an object. */
    String fieldName(String name) {
        boolean plain = name.length() <= LONGEST_FIELD_NAME
                && FIELD_NAME.matcher(name).matches()
                && !LIKE_AN_ID.matcher(name).matches()
                && !isAccountValue.test(name);
        return plain ? name : "<name not shown>";
    }

    String region(String region) {
        return region.matches(REGION) ? region : "set, and not shown since it is not like a public one";
    }

    String host(URI address) {
        // A bucket's name stands before OBS's host.
        String host = String.valueOf(address.getHost()).toLowerCase(Locale.ROOT).replaceFirst("^.+\\.(?=obs\\.)", "");
        String security = "https".equals(address.getScheme()) ? "" : " without TLS";
        Matcher parts = PUBLIC_HOST.matcher(host);
        if (parts.matches() && hostLabels.contains(parts.group(1))) {
            return host + security;
        }
        return host.matches("localhost|127(\\.\\d+){3}|\\[::1]") ? "this machine" : "a custom host" + security;
    }
}
