package io.hwspring.cloud.smn;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A message that SMN has sent to a subscriber. It has only what the signature covers. */
public final class SmnMessage {

    /** What a message is for. A listener gets only notifications. */
    public enum Type {
        NOTIFICATION,
        SUBSCRIPTION_CONFIRMATION,
        UNSUBSCRIBE_CONFIRMATION
    }

    private final Type type;
    private final String id;
    private final String topicUrn;
    private final @Nullable String subject;
    private final String body;
    private final Instant timestamp;
    private final @Nullable String subscribeUrl;

    SmnMessage(
            Type type,
            String id,
            String topicUrn,
            @Nullable String subject,
            String body,
            Instant timestamp,
            @Nullable String subscribeUrl) {
        this.type = type;
        this.id = Objects.requireNonNull(id, "id");
        this.topicUrn = Objects.requireNonNull(topicUrn, "topicUrn");
        this.subject = subject == null || subject.isEmpty() ? null : subject;
        this.body = Objects.requireNonNull(body, "body");
        this.timestamp = Objects.requireNonNull(timestamp, "timestamp");
        this.subscribeUrl = subscribeUrl;
    }

    /** A notification, for a test that calls a listener itself. */
    public static SmnMessage notification(
            String id, String topicUrn, @Nullable String subject, String body, Instant timestamp) {
        return new SmnMessage(Type.NOTIFICATION, id, topicUrn, subject, body, timestamp, null);
    }

    public Type type() {
        return type;
    }

    /** The same each time that SMN sends this message. */
    public String id() {
        return id;
    }

    public String topicUrn() {
        return topicUrn;
    }

    /** Null if there is none, or an empty one. */
    public @Nullable String subject() {
        return subject;
    }

    /** The text that was published. */
    public String body() {
        return body;
    }

    /** When SMN first tried to deliver it. */
    public Instant timestamp() {
        return timestamp;
    }

    @Nullable
    String subscribeUrl() {
        return subscribeUrl;
    }

    /** Leaves out the subject and the body. */
    @Override
    public String toString() {
        return "SmnMessage[" + type + " " + id + " of " + topicUrn + "]";
    }
}
