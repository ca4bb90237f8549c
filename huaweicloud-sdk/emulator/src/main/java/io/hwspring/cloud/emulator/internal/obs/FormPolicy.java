package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the signer of a browser's form allowed it to send. */
final class FormPolicy {
    private static final Set<String> FREE_FIELDS =
            Set.of("accesskeyid", "awsaccesskeyid", "policy", "signature", "token", "bucket");

    private FormPolicy() {}

    static void check(String base64, Form form, String bucket, Instant now) {
        Obj policy = read(base64);
        if (!(policy.get("expiration") instanceof String expiration)
                || !(policy.get("conditions") instanceof List<?> conditions)) {
            throw invalid("A policy needs expiration and conditions");
        }
        if (now.isAfter(time(expiration))) {
            throw ObsError.denied("The form's policy has expired");
        }
        Map<String, String> values = new HashMap<>(form.fields());
        values.put("bucket", bucket);
        Set<String> covered = new HashSet<>(FREE_FIELDS);
        for (Object condition : conditions) {
            if (condition instanceof Obj exact) {
                exact.keys().forEach(name -> covered.add(match("eq", name, exact.get(name), values)));
            } else if (!(condition instanceof List<?> terms) || terms.size() != 3) {
                throw invalid("A condition is an object, or a list of three");
            } else if ("content-length-range".equals(terms.get(0))) {
                checkSize(form.file().size(), bound(terms.get(1)), bound(terms.get(2)));
            } else if (terms.get(1) instanceof String name && name.startsWith("$")) {
                covered.add(match(String.valueOf(terms.get(0)), name.substring(1), terms.get(2), values));
            } else {
                throw invalid("A condition names its field as $field");
            }
        }
        for (String name : form.fields().keySet()) {
            if (!covered.contains(name) && !name.startsWith("x-ignore-")) {
                throw ObsError.denied("The policy has no condition for the field " + name);
            }
        }
    }

    /** Returns the field's name in lower case. */
    private static String match(String operator, String field, @Nullable Object wanted, Map<String, String> values) {
        String name = field.toLowerCase(Locale.ROOT);
        String value = values.getOrDefault(name, "");
        boolean holds = switch (operator) {
            case "eq" -> value.equals(String.valueOf(wanted));
            case "starts-with" -> value.startsWith(String.valueOf(wanted));
            default -> throw invalid("'" + operator + "' is not eq, starts-with or content-length-range");
        };
        if (!holds) {
            throw ObsError.denied("The field " + field + " does not meet the policy's condition");
        }
        return name;
    }

    private static void checkSize(long size, long min, long max) {
        if (size > max) {
            throw ObsError.tooLarge(max);
        }
        if (size < min) {
            throw new ObsError(400, "EntityTooSmall", "The policy asks for at least " + min + " bytes");
        }
    }

    private static long bound(@Nullable Object term) {
        return term instanceof Long number
                ? number
                : WireText.number("content-length-range", String.valueOf(term), 0, Long.MAX_VALUE);
    }

    private static Obj read(String base64) {
        try {
            if (Json.read(Base64.getDecoder().decode(base64)) instanceof Obj policy) {
                return policy;
            }
        } catch (IllegalArgumentException | ApiError e) {
            throw invalid("The policy is not the Base64 of JSON");
        }
        throw invalid("The policy is not a JSON object");
    }

    private static Instant time(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException e) {
            throw invalid("'" + text + "' is not a time such as 2026-01-15T09:00:00Z");
        }
    }

    private static ObsError invalid(String message) {
        return new ObsError(400, "InvalidPolicyDocument", message);
    }
}
