$version: "2"

namespace io.hwspring.cloud.smn

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Who gets a topic's messages. A topic is given by its name or its URN.
@accessor(name: "subscriptions")
resource Subscriptions {}

/// Subscribes an endpoint, and gives the subscription's URN.
@call(method: "POST", path: "/v2/{project_id}/notifications/topics/{topic_urn}/subscriptions", flags: ["repeatable"])
@returns(type: String, at: "subscription_urn")
@behind("create")
operation SubscriptionsCreateByUrn {
    input: CreateSubscriptionRequest
}

/// Lists the subscriptions of all the project's topics.
@call(method: "GET", path: "/v2/{project_id}/notifications/subscriptions")
@lists(of: Subscription, at: "subscriptions", style: "offset", max: 100, total: "subscription_count")
operation SubscriptionsList {
    input: SubscriptionFilter
}

/// Lists one topic's subscriptions.
@call(method: "GET", path: "/v2/{project_id}/notifications/topics/{topic_urn}/subscriptions")
@lists(of: Subscription, at: "subscriptions", style: "offset", max: 100, total: "subscription_count")
@behind("listByTopic")
operation SubscriptionsListByUrn {
    input: TopicSubscriptionFilter
}

/// Changes a subscription's remark.
@call(method: "PUT", path: "/v2/{project_id}/notifications/topics/{topic_urn}/subscriptions/{subscription_urn}")
@behind("setRemark")
operation SubscriptionsSetRemarkByUrn {
    input := {
        @argument
        remark: String
    }
}

/// Ends a subscription.
@call(method: "DELETE", path: "/v2/{project_id}/notifications/subscriptions/{subscription_urn}")
operation SubscriptionsDelete {}

/// An endpoint that gets a topic's messages.
structure Subscription {
    @identifier
    @jsonName("subscription_urn")
    urn: String

    topicUrn: String
    protocol: DeliveryProtocol
    endpoint: String
    remark: String
    status: SubscriptionStatus

    /// The project of the topic's owner.
    @jsonName("owner")
    projectId: String

    @jsonName("filter_polices")
    filterPolicies: FilterPolicyList
}

/// The state of a subscription.
intEnum SubscriptionStatus {
    /// It gets no messages until its endpoint confirms, for which that has 48 hours.
    UNCONFIRMED = 0

    CONFIRMED = 1

    NO_CONFIRMATION_NEEDED = 2

    CANCELLED = 3

    @gone
    DELETED = 4
}

/// How messages reach an endpoint.
enum DeliveryProtocol {
    /// For templates only: every protocol that has no variant of its own.
    DEFAULT = "default"

    EMAIL = "email"

    SMS = "sms"

    HTTP = "http"

    HTTPS = "https"

    /// A FunctionGraph function.
    FUNCTION = "functionstage"

    /// A FunctionGraph workflow.
    WORKFLOW = "functiongraph"

    VOICE_CALL = "callnotify"

    WECHAT = "wechat"

    DINGTALK = "dingding"

    DINGTALK_BOT = "dingTalkBot"

    FEISHU = "feishu"

    WELINK = "welink"
}

/// An endpoint to subscribe.
structure CreateSubscriptionRequest {
    @required
    protocol: DeliveryProtocol

    /// An e-mail address, a phone number, a function's URN, or a URL that can be reached from the internet.
    @required
    endpoint: String

    /// Up to 128 bytes.
    remark: String

    @jsonName("extension")
    settings: EndpointSpec
}

/// What some protocols need beside the endpoint.
structure EndpointSpec {
    /// For HTTP and HTTPS: up to 10 headers for each callback, whose names begin with `x-` but not `x-smn`.
    @jsonName("header")
    headers: CallbackHeaders

    /// For WeLink.
    clientId: String

    /// For WeLink.
    clientSecret: Secret

    /// For a Feishu or DingTalk robot that checks a keyword.
    keyword: String

    /// For a Feishu or DingTalk robot that checks a signature.
    signSecret: Secret

    /// For `DINGTALK_BOT`.
    appKey: String

    /// For `DINGTALK_BOT`.
    appSecret: Secret

    /// For `DINGTALK_BOT`.
    robotCode: String
}

/// They often hold the web hook's credentials.
@sensitive
map CallbackHeaders {
    key: String
    value: String
}

/// Narrows a list of subscriptions.
structure SubscriptionFilter {
    protocol: DeliveryProtocol
    status: SubscriptionStatus
    endpoint: String

    @jsonName("fuzzy_remark")
    remarkContains: String
}

/// Narrows a list of one topic's subscriptions.
structure TopicSubscriptionFilter {
    @jsonName("fuzzy_remark")
    remarkContains: String
}
