package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.internal.wire.Json;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The body of a callback: well formed, but not to be believed before {@link #isSignedBy} says so. */
final class Callback {

    private final Map<String, @Nullable Object> fields;

    /** Signed in the order of their names. */
    private final Map<String, String> signed = new TreeMap<>();

    private final SmnMessage message;
    private final byte[] signature;
    private final String certificateUrl;

    /** @throws InvalidSmnMessageException if it is not a message of a known type and signature version */
    Callback(byte[] body) {
        fields = Json.fields(body, body.length);
        SmnMessage.Type type = switch (signedLine("type")) {
            case "Notification" -> SmnMessage.Type.NOTIFICATION;
            case "SubscriptionConfirmation" -> SmnMessage.Type.SUBSCRIPTION_CONFIRMATION;
            case "UnsubscribeConfirmation" -> SmnMessage.Type.UNSUBSCRIBE_CONFIRMATION;
            default -> throw new InvalidSmnMessageException("its type is unknown");
        };
        if (!text("signature_version").equalsIgnoreCase("v1")) {
            throw new InvalidSmnMessageException("its signature_version is not v1");
        }
        boolean notification = type == SmnMessage.Type.NOTIFICATION;
        try {
            message = new SmnMessage(
                    type,
                    signedLine("message_id"),
                    signedLine("topic_urn"),
                    notification ? subject() : null,
                    signedText("message"),
                    OffsetDateTime.parse(signedLine("timestamp")).toInstant(),
                    notification ? null : signedLine("subscribe_url"));
        } catch (DateTimeParseException e) {
            throw new InvalidSmnMessageException("its timestamp is not a time");
        }
        try {
            signature = Base64.getDecoder().decode(text("signature").replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new InvalidSmnMessageException("its signature is not Base64");
        }
        certificateUrl = text("signing_cert_url");
    }

    private String text(String name) {
        // Half of a surrogate pair would be signed as a question mark, and could stand in for one.
        if (fields.get(name) instanceof String text
                && StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            return text;
        }
        throw new InvalidSmnMessageException("it is not a JSON object with a text in " + name);
    }

    private String signedText(String name) {
        String text = text(name);
        signed.put(name, text);
        return text;
    }

    /** Only line breaks part the signed fields. With one inside it, a field could swallow the next and keep the signature. */
    private String signedLine(String name) {
        String text = signedText(name);
        if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidSmnMessageException("its " + name + " is not one line of text");
        }
        return text;
    }

    private @Nullable String subject() {
        String subject = fields.get("subject") == null ? "" : text("subject");
        if (("\n" + subject + "\n").contains("\nmessage_id\n") && subject.contains("\n")) {
            throw new InvalidSmnMessageException("its subject holds another field");
        }
        return subject.isEmpty() ? null : signedText("subject");
    }

    SmnMessage message() {
        return message;
    }

    String certificateUrl() {
        return certificateUrl;
    }

    boolean isSignedBy(PublicKey key) {
        if (verifies(signed, key)) {
            return true;
        }
        // Huawei's documentation leaves an empty subject out, and its sample code signs it.
        Map<String, String> withEmptySubject = new TreeMap<>(signed);
        return message.type() == SmnMessage.Type.NOTIFICATION
                && withEmptySubject.putIfAbsent("subject", "") == null
                && verifies(withEmptySubject, key);
    }

    private boolean verifies(Map<String, String> covered, PublicKey key) {
        StringBuilder text = new StringBuilder();
        covered.forEach(
                (name, value) -> text.append(name).append('\n').append(value).append('\n'));
        try {
            Signature check = Signature.getInstance("SHA256withRSA");
            check.initVerify(key);
            check.update(text.toString().getBytes(StandardCharsets.UTF_8));
            return check.verify(signature);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }
}
