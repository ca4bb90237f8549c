package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.internal.service.RequestExecutor;
import org.jspecify.annotations.Nullable;

/** Turns a topic's name into its URN, and back, without a request to SMN. */
final class TopicUrns {

    private static final String PREFIX = "urn:smn:";

    private TopicUrns() {}

    static String of(RequestExecutor executor, @Nullable String topic) {
        String given = required(topic);
        return given.startsWith(PREFIX) ? given : ownPrefix(executor) + given;
    }

    /** For the calls that go by name, which would take another project's topic for the one of that name here. */
    static String ownName(RequestExecutor executor, @Nullable String topic) {
        String given = required(topic);
        if (!given.startsWith(PREFIX)) {
            return given;
        }
        String own = ownPrefix(executor);
        if (!given.startsWith(own)) {
            throw new IllegalArgumentException(
                    "smn: the topic " + given + " is not in this client's region and project");
        }
        return given.substring(own.length());
    }

    /** A subscription's URN is its topic's and an id. */
    static String ofSubscription(@Nullable String subscriptionUrn) {
        if (subscriptionUrn == null || !subscriptionUrn.startsWith(PREFIX)) {
            throw new IllegalArgumentException("smn: subscriptionUrn must begin with " + PREFIX);
        }
        return subscriptionUrn.substring(0, subscriptionUrn.lastIndexOf(':'));
    }

    private static String required(@Nullable String topic) {
        if (topic == null || topic.isBlank()) {
            throw new IllegalArgumentException("smn: topic must not be null or blank");
        }
        return topic;
    }

    private static String ownPrefix(RequestExecutor executor) {
        return PREFIX + executor.regionId() + ":" + executor.projectId() + ":";
    }
}
