$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt

/// The terms of pre-paid resources, through the retired API.
@accessor(name: "subscriptions", parent: BssV1)
@deprecated(message: "Use `bss.subscriptions()`.")
resource V1Subscriptions {}

/// Lists the account's pre-paid resources.
@call(method: "GET", path: "/v1.0/{domain_id}/common/order-mgr/resources/detail")
@lists(
    of: V1Subscription
    at: "data"
    style: "page"
    cursor: "page_no"
    size: "page_size"
    max: 100
    total: "total_count"
)
operation V1SubscriptionsList {
    input: V1SubscriptionFilter
}

/// Orders a further term, which is paid only if `autoPay` is set.
@call(method: "POST", path: "/v1.0/{domain_id}/common/order-mgr/resources/renew", defaults: { isAutoPay: 0 })
@returns(type: V1RenewalResult)
operation V1SubscriptionsRenew {
    input: V1RenewRequest
}

/// Gives up resources, which are deleted with their data, and returns the ids of the orders that do so.
@call(method: "POST", path: "/v1.0/{domain_id}/common/order-mgr/resources/delete", defaults: { unSubType: 1 })
@returns(type: StringList, at: "orderIds")
@errorRules([
    // The resource's own service is at other work on it.
    { means: "busy", codes: ["CBC.99003651"] }
    // The resource has been deleted, or billing does not know of it yet.
    { means: "absent", codes: ["CBC.30000067"] }
])
operation V1SubscriptionsUnsubscribe {
    input: V1UnsubscribeOptions
}

/// Has a resource renewed, and paid for from the account's balance, whenever its term is about to end.
@call(
    method: "POST"
    path: "/v1.0/{domain_id}/common/order-mgr/resources/{resource_id}/actions"
    query: { action_id: "autorenew" }
    flags: ["repeatable"]
)
operation V1SubscriptionsEnableAutoRenew {}

/// Stops a resource from being renewed by itself.
@call(
    method: "DELETE"
    path: "/v1.0/{domain_id}/common/order-mgr/resources/{resource_id}/actions"
    query: { action_id: "autorenew" }
)
operation V1SubscriptionsDisableAutoRenew {}

/// The term of a pre-paid resource.
structure V1Subscription {
    resourceId: String
    resourceName: String

    /// An id inside BSS, which no call takes.
    @jsonName("id")
    recordId: String

    status: V1SubscriptionStatus

    /// False for a part of another resource, such as a server's system disk.
    @jsonName("is_main_resource")
    primary: Boolean

    @jsonName("main_resource_id")
    parentResourceId: String

    @jsonName("region_code")
    regionId: String

    @jsonName("project_code")
    projectId: String

    @jsonName("cloud_service_type_code")
    serviceTypeCode: String

    resourceTypeCode: String
    productId: String

    @jsonName("resource_spec_code")
    specCode: String

    @jsonName("next_operation_policy")
    expiryPolicy: ExpiryPolicy

    @jsonName("valid_time")
    effectiveAt: Timestamp

    @jsonName("expire_time")
    expiresAt: Timestamp
}

/// The state of a pre-paid resource. That the other states have the numbers of `SubscriptionStatus` is unconfirmed.
intEnum V1SubscriptionStatus {
    ACTIVE = 2
}

list V1SubscriptionStatusList {
    member: V1SubscriptionStatus
}

/// Narrows a list of subscriptions.
structure V1SubscriptionFilter {
    @joined(",")
    resourceIds: StringList

    orderId: String

    /// Leaves out the parts of other resources. False by default.
    @spelt([1, 0])
    @jsonName("only_main_resource")
    primaryOnly: Boolean

    @singular("status")
    @joined(",")
    @jsonName("status_list")
    statuses: V1SubscriptionStatusList

    /// For a partner: the customer whose resources are meant.
    customerId: String
}

/// The term to add, and how it is paid.
structure V1RenewRequest with [RenewalTerm] {
    @required
    @jsonName("expire_mode")
    expiryPolicy: ExpiryPolicy

    /// Pays the orders from the account's balance at once. False by default.
    @spelt([1, 0])
    @jsonName("isAutoPay")
    autoPay: Boolean
}

/// The outcome of a renewal.
structure V1RenewalResult {
    orderIds: StringList

    /// The resources that could not be renewed because they have expired.
    @jsonName("expiredResourceIds")
    expiredResourceIds: StringList
}

/// How much is given up, and why.
@camelCase
structure V1UnsubscribeOptions {
    /// ten primary resources at most
    @argument
    @singular("resourceId")
    resourceIds: StringList

    /// `RESOURCE` by default.
    @jsonName("unSubType")
    scope: UnsubscribeScope

    @jsonName("unsubscribeReasonType")
    reasonType: UnsubscribeReason

    /// In the customer's own words.
    @jsonName("unsubscribeReason")
    reason: String
}
