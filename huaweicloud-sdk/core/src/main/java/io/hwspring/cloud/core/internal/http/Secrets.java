package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.wire.Json;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Takes secrets out of text that is bound for a log or an exception: by their values, and by their fields' names. */
public final class Secrets {

    public static final String MASK = "***";

    /** Anything shorter would match ordinary words. */
    private static final int SHORTEST = 4;

    private static final List<String> NAME_PARTS = List.of(
            "pass",
            "pwd",
            "secret",
            "token",
            "credential",
            "authorization",
            "cookie",
            "signature",
            "privatekey",
            "userdata",
            "plaintext",
            "randomdata",
            "accesskey",
            "authkey",
            "backupkey",
            "signingkey",
            "apikey",
            "verificationcode",
            "verifycode",
            "verifycontent",
            "authenticationcode",
            "smscode",
            "downloadlink",
            "actionkey",
            "seed",
            "qrcode",
            "personality",
            "samlresponse",
            "bankaccount",
            "verifiednumber",
            "legelidnumber");
    private static final Set<String> NAMES =
            Set.of("ak", "sk", "access", "contents", "totp", "urlauth", "remoteauth", "datakey", "datakeydgst", "pin");

    private static final Set<String> HARMLESS = Set.of("xclienttoken", "httptokens", "hwpassthrough");

    /** After these, the gateway repeats the request that it checked, with the values of its signed headers. */
    private static final List<String> ECHOES =
            List.of("canonicalrequest", "canonical_request", "canonical request", "x-security-token:", "x-sdk-date:");

    private static final Pattern JWT = Pattern.compile("(?<![\\w-])eyJ[\\w-]{8,}+\\.[\\w-]++\\.");

    private static final String BAD_SIGNATURE = "verify aksk signature fail";

    private final List<String> values = new ArrayList<>();

    public static boolean isSecretName(String name) {
        String folded = Property.fold(name);
        return NAMES.contains(folded)
                || (!HARMLESS.contains(folded) && NAME_PARTS.stream().anyMatch(folded::contains));
    }

    /** Whether the text has a JSON Web Token in it, as an ID token is one. */
    public static boolean holdsJwt(String text) {
        return JWT.matcher(text).find();
    }

    public Secrets add(@Nullable String value) {
        if (value != null && value.length() >= SHORTEST) {
            values.add(value);
            // Longest first, or a secret that holds another would be left half visible.
            values.sort(Comparator.comparingInt(String::length).reversed());
        }
        return this;
    }

    /** Adds what a request's body holds under secret names, since an error may quote it. */
    public Secrets addFieldsOf(byte[] json) {
        try (JsonParser in = Json.parser(json, json.length)) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                String name = in.currentName();
                if (token == JsonToken.VALUE_STRING && name != null && (isSecretName(name) || isTokenId(name, in))) {
                    add(in.getString());
                }
            }
            return this;
        } catch (JacksonException e) {
            return this;
        }
    }

    private static boolean isTokenId(String name, JsonParser in) {
        String owner = name.equals("id") ? in.streamReadContext().getParent().currentName() : null;
        return owner != null && owner.endsWith("token");
    }

    /** One line without known secrets, and without the gateway's echo. */
    public String scrub(String text) {
        String clean = text;
        for (String value : values) {
            clean = clean.replace(value, MASK);
        }
        int end = indexOf(clean, BAD_SIGNATURE);
        end = end < clean.length() ? end + BAD_SIGNATURE.length() : end;
        for (String echo : ECHOES) {
            end = Math.min(end, indexOf(clean, echo));
        }
        StringBuilder line = new StringBuilder(end);
        for (int i = 0; i < end; i++) {
            char c = clean.charAt(i);
            line.append(Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : c);
        }
        return line.toString().strip();
    }

    /** Whatever the letter case; the text's length if absent. */
    private static int indexOf(String text, String part) {
        int at = 0;
        while (at < text.length() && !text.regionMatches(true, at, part, 0, part.length())) {
            at++;
        }
        return at;
    }

    /** A body for the log. What is not JSON has no names to go by, so it is not shown at all. */
    public String maskBody(byte[] body, int length, int limit) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        boolean cut = false;
        try (JsonParser in = Json.parser(body, length);
                JsonGenerator out = Json.generator(copy)) {
            JsonToken token = in.nextToken();
            if (token == null || !token.isStructStart()) {
                return notJson(length);
            }
            for (; token != null && !cut; token = in.nextToken()) {
                if (token == JsonToken.PROPERTY_NAME && isSecretName(in.currentName())) {
                    out.writeStringProperty(in.currentName(), MASK);
                    in.nextToken();
                    in.skipChildren();
                } else if (token == JsonToken.VALUE_STRING) {
                    out.writeString(maskValue(in.getString(), limit));
                } else {
                    out.copyCurrentEventExact(in);
                }
                cut = copy.size() > limit;
            }
        } catch (JacksonException e) {
            return notJson(length);
        }
        String text = copy.toString(StandardCharsets.UTF_8);
        return text.length() > limit || cut
                ? text.substring(0, Math.min(limit, text.length())) + "... (" + length + " bytes)"
                : text;
    }

    /** Audit traces nest JSON in strings, and download links and consoles carry their right of access in the query. */
    public String maskValue(String value, int limit) {
        if (value.contains("PRIVATE KEY")) {
            return MASK;
        }
        if (value.startsWith("{") || value.startsWith("[")) {
            byte[] nested = value.getBytes(StandardCharsets.UTF_8);
            return maskBody(nested, nested.length, limit);
        }
        int query = value.contains("://") ? value.indexOf('?') : -1;
        return scrub(query < 0 ? value : value.substring(0, query + 1) + MASK);
    }

    private static String notJson(int length) {
        return "(" + length + " bytes, not JSON)";
    }
}
