package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.smn.model.CreateSubscriptionRequest;
import io.hwspring.cloud.smn.model.Subscription;
import io.hwspring.cloud.smn.model.SubscriptionStatus;
import io.hwspring.cloud.smn.model.TopicSubscriptionFilter;
import java.util.Optional;

/** The hand-written methods of {@link Subscriptions}. */
final class SubscriptionsExtension {

    private SubscriptionsExtension() {}

    /**
     * Subscribes an endpoint to a topic, and gives the subscription's URN. If it is subscribed already, the URN is
     * that subscription's. Most endpoints get no messages until they have confirmed.
     */
    static String create(Subscriptions subscriptions, String topic, CreateSubscriptionRequest request) {
        return subscriptions.createByUrn(TopicUrns.of(subscriptions.executor(), topic), request);
    }

    /** Lists one topic's subscriptions. */
    static Pager<Subscription> listByTopic(Subscriptions subscriptions, String topic) {
        return listByTopic(
                subscriptions, topic, TopicSubscriptionFilter.builder().build());
    }

    /** Lists one topic's subscriptions. */
    static Pager<Subscription> listByTopic(Subscriptions subscriptions, String topic, TopicSubscriptionFilter filter) {
        return subscriptions.listByUrn(TopicUrns.of(subscriptions.executor(), topic), filter);
    }

    /** The one with this URN, or nothing. It reads the list of its topic. */
    static Optional<Subscription> find(Subscriptions subscriptions, String subscriptionUrn) {
        return Absence.orEmpty(() -> subscriptions.listByUrn(TopicUrns.ofSubscription(subscriptionUrn)).stream()
                        .filter(each -> subscriptionUrn.equals(each.urn()))
                        .filter(each -> !SubscriptionStatus.DELETED.equals(each.status()))
                        .findFirst())
                .orElse(Optional.empty());
    }

    /** Changes the remark of one of a topic's subscriptions. It can have 128 bytes. */
    static void setRemark(Subscriptions subscriptions, String topic, String subscriptionUrn, String remark) {
        subscriptions.setRemarkByUrn(TopicUrns.of(subscriptions.executor(), topic), subscriptionUrn, remark);
    }
}
