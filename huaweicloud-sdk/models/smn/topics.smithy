$version: "2"

namespace io.hwspring.cloud.smn

use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns

/// Topics. Every call takes a topic's name or its URN.
@accessor(name: "topics")
resource Topics {}

/// Creates a topic, and gives its URN.
@call(method: "POST", path: "/v2/{project_id}/notifications/topics", defaults: { display_name: "" }, flags: ["repeatable"])
@returns(type: String, at: "topic_urn")
@behind("create")
operation TopicsCreateTopic {
    input: CreateTopicRequest
}

/// Reads a topic.
@call(method: "GET", path: "/v2/{project_id}/notifications/topics/{topic_urn}")
@returns(type: Topic)
@behind("get")
operation TopicsGetByUrn {}

/// Lists the project's topics, the newest first.
@call(method: "GET", path: "/v2/{project_id}/notifications/topics")
@lists(of: Topic, at: "topics", style: "offset", max: 100, total: "topic_count")
operation TopicsList {
    input: TopicFilter
}

/// Changes a topic's display name.
@call(method: "PUT", path: "/v2/{project_id}/notifications/topics/{topic_urn}")
@behind("setDisplayName")
operation TopicsSetDisplayNameByUrn {
    input := {
        @argument
        displayName: String
    }
}

/// Deletes a topic.
@call(method: "DELETE", path: "/v2/{project_id}/notifications/topics/{topic_urn}")
@behind("delete")
operation TopicsDeleteByUrn {}

/// Publishes a message, and gives its id.
@call(method: "POST", path: "/v2/{project_id}/notifications/topics/{topic_urn}/publish")
@returns(type: String, at: "message_id")
@behind("publish")
operation TopicsPublishByUrn {
    input: PublishRequest
}

/// Reads a topic's attributes.
@call(method: "GET", path: "/v2/{project_id}/notifications/topics/{topic_urn}/attributes")
@returns(type: TopicAttributes, at: "attributes|?")
@behind("getAttributes")
operation TopicsGetAttributesByUrn {}

/// Sets one attribute.
@call(method: "PUT", path: "/v2/{project_id}/notifications/topics/{topic_urn}/attributes/{name}", labels: { name: TopicAttributeName })
@behind("setAttribute")
operation TopicsSetAttributeByUrn {
    input := {
        @argument
        value: String
    }
}

/// Deletes one attribute.
@call(method: "DELETE", path: "/v2/{project_id}/notifications/topics/{topic_urn}/attributes/{name}", labels: { name: TopicAttributeName })
@behind("deleteAttribute")
operation TopicsDeleteAttributeByUrn {}

/// Reads a topic's tags.
@call(method: "GET", path: "/v2/{project_id}/smn_topic/{topic_name}/tags", headers: { "X-SMN-RESOURCEID-TYPE": "name" })
@returns(type: Tags, at: "tags")
@behind("getTags")
operation TopicsGetTagsByName {}

/// Adds tags to a topic, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v2/{project_id}/smn_topic/{topic_name}/tags/action"
    fixed: { action: "create" }
    headers: { "X-SMN-RESOURCEID-TYPE": "name" }
    flags: ["repeatable"]
)
@behind("addTags")
operation TopicsAddTagsByName {
    input: TagsToAdd
}

/// Removes tags from a topic.
@call(
    method: "POST"
    path: "/v2/{project_id}/smn_topic/{topic_name}/tags/action"
    fixed: { action: "delete" }
    headers: { "X-SMN-RESOURCEID-TYPE": "name" }
    flags: ["repeatable"]
)
@behind("removeTags")
operation TopicsRemoveTagsByName {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's topics.
@call(method: "GET", path: "/v2/{project_id}/smn_topic/tags")
@lists(of: TagValues, at: "tags")
operation TopicsListTags {}

/// A channel for messages.
structure Topic {
    /// `urn:smn:<region>:<project id>:<name>`, by which other services name it.
    @identifier
    @jsonName("topic_urn")
    urn: String

    @mayBeAbsent
    @jsonName("topic_id")
    id: String

    name: String

    /// The sender's name in e-mails.
    displayName: String

    pushPolicy: PushPolicy
    enterpriseProjectId: String

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("update_time")
    updatedAt: Timestamp
}

/// What becomes of a message that cannot be delivered.
intEnum PushPolicy {
    KEEP = 0
    DISCARD = 1
}

/// A topic to create.
structure CreateTopicRequest {
    /// Up to 255 letters, digits, `-` and `_`, of which the first is a letter or a digit.
    @required
    name: String

    /// The sender's name in e-mails, of up to 192 bytes.
    displayName: String

    enterpriseProjectId: String
}

/// Narrows a list of topics.
structure TopicFilter {
    @jsonName("topic_id")
    id: String

    /// The whole name.
    name: String

    @jsonName("fuzzy_name")
    nameContains: String

    @jsonName("fuzzy_display_name")
    displayNameContains: String

    enterpriseProjectId: String
}

/// A topic's attributes.
structure TopicAttributes {
    /// JSON that says which other accounts and services may use the topic.
    accessPolicy: JsonText

    introduction: String

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("update_time")
    updatedAt: Timestamp
}

/// An attribute that can be set.
enum TopicAttributeName {
    ACCESS_POLICY = "access_policy"
    INTRODUCTION = "introduction"
}

/// A message to publish. It needs `messageStructure`, `templateName` or `message`, and the first of these counts.
structure PublishRequest {
    /// Up to 512 bytes.
    subject: String

    /// Up to 256 KB, of which a text message shows 490 characters.
    message: String

    /// A text for each protocol, such as `email` or `sms`. One for `default` is needed.
    @asString
    messageStructure: StringMap

    @jsonName("message_template_name")
    templateName: String

    /// What fills the template's `{name}` places.
    @jsonName("tags")
    templateValues: StringMap

    /// How long delivery is tried: 3,600 by default, and 86,400 at most.
    @asString
    @jsonName("time_to_live")
    timeToLiveSeconds: Integer

    /// What subscriptions' filter policies test. Subscribers do not get them.
    @jsonName("message_attributes")
    attributes: MessageAttributeList

    /// The language of what the cloud adds to the message, such as `en-us`.
    locale: String
}

/// A property of a message, which decides who gets it.
structure MessageAttribute {
    /// Up to 32 lower-case letters, digits and `_`.
    @required
    name: String

    @required
    type: MessageAttributeType

    /// A string for `STRING`, and otherwise a list of strings. Each has up to 32 letters, digits, Chinese characters
    /// and `_`, so no hyphen or dot.
    @required
    value: Document
}

list MessageAttributeList {
    member: MessageAttribute
}

/// What an attribute holds.
enum MessageAttributeType {
    STRING

    STRING_ARRAY

    /// The protocols whose subscribers get the message.
    PROTOCOL
}
