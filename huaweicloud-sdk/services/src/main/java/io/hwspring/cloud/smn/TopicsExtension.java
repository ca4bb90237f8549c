package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.job.StatusWait;
import io.hwspring.cloud.smn.model.CreateTopicRequest;
import io.hwspring.cloud.smn.model.PublishRequest;
import io.hwspring.cloud.smn.model.Topic;
import io.hwspring.cloud.smn.model.TopicAttributeName;
import io.hwspring.cloud.smn.model.TopicAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The hand-written methods of {@link Topics}. */
final class TopicsExtension {

    private static final Pattern ID = Pattern.compile("[0-9a-fA-F-]{32,36}");

    private TopicsExtension() {}

    /**
     * Creates a topic and reads it back. If one of this name exists, that is the result.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static Topic create(Topics topics, CreateTopicRequest request) {
        return Lookup.readBack("smn topics.create", topics.createTopic(request), topics::get);
    }

    /** Reads a topic. */
    static Topic get(Topics topics, String topic) {
        return topics.getByUrn(urn(topics, topic));
    }

    /** The one with this name, URN or id, or nothing. */
    static Optional<Topic> find(Topics topics, String idOrName) {
        return Lookup.find(
                "smn topics",
                idOrName,
                topics::get,
                unused -> ID.matcher(idOrName).matches()
                        ? topics.list(filter -> filter.id(idOrName))
                        : Pager.of(List.of()),
                Topic::id,
                Topic::name,
                topic -> true);
    }

    /** Changes the sender's name in a topic's e-mails. */
    static void setDisplayName(Topics topics, String topic, String displayName) {
        topics.setDisplayNameByUrn(urn(topics, topic), displayName);
    }

    /** Deletes a topic and its subscriptions. */
    static void delete(Topics topics, String topic) {
        topics.deleteByUrn(urn(topics, topic));
    }

    /** As {@code delete}, but the result is false if there was nothing to delete. */
    static boolean deleteIfExists(Topics topics, String topic) {
        return Lookup.unlessAbsent(() -> delete(topics, topic));
    }

    /** Polls until it is gone, for 30 minutes at most. */
    static void waitUntilDeleted(Topics topics, String topic) {
        waitUntilDeleted(topics, topic, StatusWait.DEFAULT_TIMEOUT);
    }

    /** Polls until it is gone. */
    static void waitUntilDeleted(Topics topics, String topic, Duration timeout) {
        new StatusWait<>(topics.executor(), "smn", "topics", topic, () -> get(topics, topic), found -> "present")
                .untilDeleted(timeout);
    }

    /** Publishes a text in one request, and gives the message's id. It never creates the topic. */
    static String publish(Topics topics, String topic, String message) {
        return publish(topics, topic, PublishRequest.builder().message(message).build());
    }

    /**
     * Publishes a message in one request, and gives its id. It never creates the topic. A request whose outcome is
     * unknown is not sent again, since subscribers could get the message twice.
     */
    static String publish(Topics topics, String topic, PublishRequest request) {
        if (request.message() == null && request.messageStructure().isEmpty() && request.templateName() == null) {
            throw new IllegalArgumentException(
                    "smn topics.publish: message, messageStructure or templateName is required");
        }
        return topics.publishByUrn(urn(topics, topic), request);
    }

    /** Reads a topic's access policy and introduction. */
    static TopicAttributes getAttributes(Topics topics, String topic) {
        return topics.getAttributesByUrn(urn(topics, topic));
    }

    /** Sets a topic's access policy, as JSON, or its introduction. */
    static void setAttribute(Topics topics, String topic, TopicAttributeName name, String value) {
        topics.setAttributeByUrn(urn(topics, topic), name, value);
    }

    /** Deletes a topic's access policy or its introduction. */
    static void deleteAttribute(Topics topics, String topic, TopicAttributeName name) {
        topics.deleteAttributeByUrn(urn(topics, topic), name);
    }

    /** Reads a topic's tags. */
    static Map<String, String> getTags(Topics topics, String topic) {
        return topics.getTagsByName(name(topics, topic));
    }

    /** Adds tags to a topic, replacing the values of keys that it already has. */
    static void addTags(Topics topics, String topic, Map<String, String> tags) {
        topics.addTagsByName(name(topics, topic), tags);
    }

    /** Removes one tag from a topic. */
    static void removeTags(Topics topics, String topic, String key) {
        topics.removeTagsByName(name(topics, topic), key);
    }

    /** Removes tags from a topic. */
    static void removeTags(Topics topics, String topic, List<String> keys) {
        topics.removeTagsByName(name(topics, topic), keys);
    }

    /** Removes tags from a topic, given with their present values. */
    static void removeTags(Topics topics, String topic, Map<String, String> tags) {
        topics.removeTagsByName(name(topics, topic), tags);
    }

    private static String urn(Topics topics, String topic) {
        return TopicUrns.of(topics.executor(), topic);
    }

    private static String name(Topics topics, String topic) {
        return TopicUrns.ownName(topics.executor(), topic);
    }
}
