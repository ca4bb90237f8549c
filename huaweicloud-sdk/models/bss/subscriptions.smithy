$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#findBy
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#payload
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt

/// The terms of pre-paid (yearly or monthly) resources. Each goes by the id of its resource.
@accessor(name: "subscriptions")
resource Subscriptions {}

/// Reads the subscription of a resource.
@call(
    method: "POST"
    path: "/v2/orders/suscriptions/resources/query"
    envelope: "resource_ids/[]"
    fixed: { only_main_resource: 1 }
    flags: ["repeatable"]
)
@returns(type: Subscription, at: "data/[]")
operation SubscriptionsGet {
    input := {
        @argument
        @payload
        resourceId: String
    }
}

/// Lists the account's pre-paid resources, in all regions.
@call(method: "POST", path: "/v2/orders/suscriptions/resources/query")
@lists(of: Subscription, at: "data", style: "offset", max: 500, total: "total_count", sentAs: "body")
operation SubscriptionsList {
    input: SubscriptionFilter
}

/// Orders a further term, which is paid only if `autoPay` is set. The call can succeed for some resources alone: read
/// the result's `failures`.
@call(method: "POST", path: "/v2/orders/subscriptions/resources/renew", defaults: { is_auto_pay: 0 })
@returns(type: SubscriptionResult)
operation SubscriptionsRenew {
    input: RenewRequest
}

/// Gives up resources, which are deleted with their data; a handling fee may be kept from the refund. The call can
/// succeed for some resources alone: read the result's `failures`.
@call(method: "POST", path: "/v2/orders/subscriptions/resources/unsubscribe", defaults: { unsubscribe_type: 1 })
@returns(type: SubscriptionResult)
@errorRules([
    // The resource's own service is at other work on it.
    { means: "busy", codes: ["CBC.99003651"] }
    // The resource has been deleted, or billing does not know of it yet.
    { means: "absent", codes: ["CBC.30000067"] }
])
operation SubscriptionsUnsubscribe {
    input: UnsubscribeOptions
}

/// Has a resource renewed, and paid for from the account's balance, whenever its term is about to end.
@call(method: "POST", path: "/v2/orders/subscriptions/resources/autorenew/{resource_id}", flags: ["repeatable"])
operation SubscriptionsEnableAutoRenew {
    input: AutoRenewOptions
}

/// Stops a resource from being renewed by itself.
@call(method: "DELETE", path: "/v2/orders/subscriptions/resources/autorenew/{resource_id}")
operation SubscriptionsDisableAutoRenew {}

/// The term of a pre-paid resource.
structure Subscription with [ProductKind] {
    /// The id that its own service knows it by. It can be absent while the resource is being made.
    @identifier
    resourceId: String

    @findBy
    resourceName: String

    /// An id inside BSS, which no call takes.
    @jsonName("id")
    recordId: String

    status: SubscriptionStatus

    /// False for a part of another resource, such as a server's system disk.
    @jsonName("is_main_resource")
    primary: Boolean

    parentResourceId: String

    @jsonName("region_code")
    regionId: String

    projectId: String
    enterpriseProject: EnterpriseProjectRef
    productId: String

    /// Such as `s6.small.1.linux`.
    @jsonName("resource_spec_code")
    specCode: String

    @jsonName("product_spec_desc")
    specDescription: String

    /// For what is sold by size, in the unit `sizeUnit`.
    @jsonName("spec_size")
    size: BigDecimal

    @jsonName("spec_size_measure_id")
    sizeUnit: SizeUnit

    @jsonName("expire_policy")
    expiryPolicy: ExpiryPolicy

    @jsonName("effective_time")
    effectiveAt: Timestamp

    @jsonName("expire_time")
    expiresAt: Timestamp

    @jsonName("update_time")
    updatedAt: Timestamp
}

/// The state of a pre-paid resource.
intEnum SubscriptionStatus {
    ACTIVE = 2

    @failed
    CLOSED = 3

    FROZEN = 4
    EXPIRED = 5
}

list SubscriptionStatusList {
    member: SubscriptionStatus
}

/// What happens to a resource when its term ends.
intEnum ExpiryPolicy {
    GRACE_PERIOD = 0
    PAY_PER_USE = 1
    DELETE = 2
    AUTO_RENEW = 3
    FREEZE = 4
    DELETE_AFTER_RETENTION = 5
}

/// What the size of a product counts.
intEnum SizeUnit {
    PIECES = 14
    MBPS = 15
    GB = 17
}

/// Narrows a list of subscriptions.
structure SubscriptionFilter {
    /// 50 at most.
    resourceIds: StringList

    orderId: String

    /// Leaves out the parts of other resources. False by default.
    @spelt([1, 0])
    @jsonName("only_main_resource")
    primaryOnly: Boolean

    @singular("status")
    @jsonName("status_list")
    statuses: SubscriptionStatusList

    serviceTypeCode: String

    @jsonName("expire_time_begin")
    expiresFrom: Timestamp

    @jsonName("expire_time_end")
    expiresTo: Timestamp

    /// For a partner: the customer whose resources are meant.
    customerId: String
}

@mixin
structure RenewalTerm {
    /// ten primary resources at most
    @argument
    @singular("resourceId")
    resourceIds: StringList

    /// `MONTH` or `YEAR`.
    @required
    periodType: PeriodType

    /// 1 to 11 months, or 1 to 3 years.
    @required
    @jsonName("period_num")
    periodCount: Integer
}

/// The term to add, and how it is paid.
structure RenewRequest with [RenewalTerm] {
    /// Pays the orders from the account's balance at once. False by default.
    @spelt([1, 0])
    @jsonName("is_auto_pay")
    autoPay: Boolean
}

/// How much is given up, and why.
structure UnsubscribeOptions {
    /// ten primary resources at most. An RDS instance of SQL Server has a second one, its id with `.marketimage` added
    @argument
    @singular("resourceId")
    resourceIds: StringList

    /// `RESOURCE` by default.
    @jsonName("unsubscribe_type")
    scope: UnsubscribeScope

    @jsonName("unsubscribe_reason_type")
    reasonType: UnsubscribeReason

    /// In the customer's own words.
    @jsonName("unsubscribe_reason")
    reason: String
}

/// What an unsubscription gives up.
intEnum UnsubscribeScope {
    /// The resource, and the terms that it was renewed for.
    RESOURCE = 1

    /// Only the renewed terms that have not begun. The resource stays.
    RENEWALS = 2
}

/// Why a resource is given up.
intEnum UnsubscribeReason {
    POOR_PRODUCT = 1
    MISSING_FEATURES = 2
    TOO_COMPLEX = 3
    POOR_SERVICE = 4
    OTHER = 5
}

/// How a resource renews itself.
structure AutoRenewOptions {
    /// From 1 to 99, or 0 for no limit, which is the default.
    @jsonName("auto_renew_times")
    maxRenewals: Integer

    periodType: AutoRenewPeriod
}

/// The term that each automatic renewal adds.
enum AutoRenewPeriod {
    MONTH
    YEAR
}

/// The outcome of a renewal or an unsubscription.
structure SubscriptionResult {
    /// The orders for the resources that were accepted.
    orderIds: StringList

    /// The resources that were refused; empty if none was.
    @jsonName("fail_resource_infos")
    failures: ResourceFailureList
}

/// Why one resource of several was refused.
structure ResourceFailure {
    resourceId: String
    errorCode: String

    @jsonName("error_msg")
    message: String
}

list ResourceFailureList {
    member: ResourceFailure
}
