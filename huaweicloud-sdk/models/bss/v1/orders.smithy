$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#query
use io.hwspring.cloud.traits#returns

/// Orders, through the retired API.
@accessor(name: "orders", parent: BssV1)
@deprecated(message: "Use `bss.orders()`.")
resource V1Orders {}

/// Reads an order with its first 50 items.
@call(method: "GET", path: "/v1.0/{domain_id}/common/order-mgr/orders/{order_id}", query: { offset: "1", limit: "50" })
@returns(type: V1Order, at: "orderInfo")
operation V1OrdersGet {}

/// Lists orders, without their items.
@call(method: "GET", path: "/v1.0/{domain_id}/common/order-mgr/orders/detail")
@lists(
    of: V1Order
    at: "data/orderInfos"
    style: "page"
    cursor: "page_index"
    size: "page_size"
    max: 100
    total: "data/totalSize"
)
operation V1OrdersList {
    input: V1OrderFilter
}

/// Lists all that an order is for.
@call(method: "GET", path: "/v1.0/{domain_id}/common/order-mgr/orders/{order_id}")
@lists(of: V1OrderItem, at: "orderlineItems", style: "page", cursor: "offset", max: 50, total: "count")
operation V1OrdersListItems {}

/// Pays an unpaid order. The call is never repeated once it may have arrived.
@call(method: "POST", path: "/v1.0/{domain_id}/customer/order-mgr/order/pay")
@returns(type: V1PaymentResult)
operation V1OrdersPay {
    input: V1PayOptions
}

/// Cancels an unpaid order.
@call(
    method: "PUT"
    path: "/v1.0/{domain_id}/customer/order-mgr/orders/actions"
    query: { action_id: "cancel" }
    flags: ["notRepeatable"]
)
operation V1OrdersCancel {
    input := {
        @argument
        @jsonName("orderId")
        orderId: String
    }
}

/// Gives up what an order bought, and returns the ids of the orders that do so.
@call(method: "DELETE", path: "/v1.0/{domain_id}/customer/order-mgr/orders/{order_id}", flags: ["notRepeatable"])
@returns(type: StringList, at: "unsub_order_ids")
@deprecated(message: "Use `bss.subscriptions().unsubscribe`, with the ids of the order's resources.")
operation V1OrdersUnsubscribe {
    input: V1UnsubscribeOrderRequest
}

/// Lists what an unsubscription or a downgrade gave back, and what it kept.
@call(method: "GET", path: "/v1.0/{domain_id}/common/order-mgr/orders/refund-order")
@lists(of: Refund, at: "resource_info_list", total: "total_count")
operation V1OrdersListRefunds {
    input := {
        @argument
        orderId: String
    }
}

/// Lists the resources that an order makes.
@call(method: "GET", path: "/v1.0/{domain_id}/common/order-mgr/orders-resource/{order_id}")
@lists(of: V1OrderResource, at: "resources", style: "page", cursor: "offset", max: 50, total: "totalSize")
@deprecated(message: "Use `bss.orders().follow`, or `bss.subscriptions().list` with the order's id.")
operation V1OrdersListResources {}

@mixin
@camelCase
structure V1OrderAmounts {
    /// The price before discounts.
    @jsonName("currencyOfficial")
    listAmount: BigDecimal

    /// Another price before discounts. How it differs from `listAmount` is unconfirmed.
    @jsonName("currency")
    originalAmount: BigDecimal

    /// The price after discounts.
    @jsonName("currencyAfterDiscount")
    amount: BigDecimal

    @jsonName("amountInfo")
    breakdown: AmountBreakdown

    /// Such as `CNY` or `USD`.
    @jsonName("currencyType")
    currency: String
}

/// A purchase, renewal, change or unsubscription.
@camelCase
structure V1Order with [V1OrderAmounts] {
    @jsonName("orderId")
    id: String

    status: OrderStatus

    @jsonName("orderType")
    type: OrderType

    @jsonName("sourceType")
    source: OrderSource

    @jsonName("baseOrderId")
    originalOrderId: String

    customerId: String

    /// The Huawei company that sold it.
    @jsonName("beId")
    businessEntityId: String

    @jsonName("serviceType")
    serviceTypeCode: String

    @jsonName("measureId")
    amountUnit: AmountUnit

    @jsonName("measureName")
    amountUnitName: String

    @jsonName("needAudit")
    needsReview: Boolean

    contractId: String

    /// Only `get` gives them, and no more than 50: `listItems` gives all.
    @beside
    @jsonName("orderlineItems")
    items: V1OrderItemList

    @jsonName("createTime")
    createdAt: Timestamp

    @jsonName("paymentTime")
    paidAt: Timestamp

    @jsonName("lastUpdateTime")
    updatedAt: Timestamp
}

/// One product in an order.
@camelCase
structure V1OrderItem with [V1OrderAmounts] {
    @jsonName("orderLineItemId")
    id: String

    @jsonName("cloudServiceType")
    serviceTypeCode: String

    productId: String

    @jsonName("productSpecDesc")
    specDescription: String

    /// Its place in the product catalog.
    categoryCode: String

    periodType: PeriodType

    @jsonName("periodNum")
    periodCount: Integer

    @jsonName("subscriptionNum")
    quantity: Integer

    @jsonName("validTime")
    effectiveAt: Timestamp

    @jsonName("expireTime")
    expiresAt: Timestamp
}

list V1OrderItemList {
    member: V1OrderItem
}

/// A resource that an order makes.
@camelCase
structure V1OrderResource {
    resourceId: String
    status: V1OrderResourceStatus

    @jsonName("cloudServiceType")
    serviceTypeCode: String

    @jsonName("resourceType")
    resourceTypeCode: String

    @jsonName("regionCode")
    regionId: String

    @jsonName("resourceSpecCode")
    specCode: String

    /// For what is sold by size, in the unit `sizeUnit`.
    @jsonName("resourceSize")
    size: BigDecimal

    @jsonName("resouceSizeMeasureId")
    sizeUnit: SizeUnit
}

/// Whether an ordered resource has been made. The numbers of the other states are unconfirmed.
intEnum V1OrderResourceStatus {
    READY = 1
}

/// Narrows a list of orders.
structure V1OrderFilter with [OrderCriteria] {
    @jsonName("service_type")
    serviceTypeCode: String

    sort: OrderSort
}

/// What an order is paid with.
@camelCase
structure V1PayOptions {
    @argument
    orderId: String

    couponIds: StringList

    /// The service's number for the kind of account that pays: the customer's or a partner's.
    @jsonName("payAccountType")
    payerType: Integer

    /// The partner that pays.
    @jsonName("bpId")
    partnerId: String
}

/// The outcome of a payment.
@camelCase
structure V1PaymentResult {
    @jsonName("tradeNo")
    tradeId: String

    @jsonName("quotaInfos")
    quotaChecks: V1QuotaCheckList

    @jsonName("enterpriseProjectAuthResult")
    fundChecks: V1FundCheckList
}

/// Whether there is quota for an ordered resource.
@camelCase
structure V1QuotaCheck {
    @jsonName("cloudServiceType")
    serviceTypeCode: String

    @jsonName("resourceType")
    resourceTypeCode: String

    @jsonName("resourceSpecCode")
    specCode: String

    @jsonName("regionCode")
    regionId: String

    @jsonName("availableZoneId")
    availabilityZone: String

    /// Its meanings are unconfirmed.
    @jsonName("authResult")
    resultCode: Integer
}

list V1QuotaCheckList {
    member: V1QuotaCheck
}

/// Whether an enterprise project has the funds for an order.
@camelCase
structure V1FundCheck {
    enterpriseProjectId: String
    enterpriseProjectName: String

    /// Its meanings are unconfirmed.
    @jsonName("authStatus")
    resultCode: Integer
}

list V1FundCheckList {
    member: V1FundCheck
}

/// How an order is given up, and why.
structure V1UnsubscribeOrderRequest {
    /// The service's number for the kind of unsubscription. Huawei's own sample sends 4; the others are unconfirmed.
    @required
    @query
    @jsonName("unsub_type")
    typeCode: Integer

    @query
    @jsonName("unsubscribe_reason_type")
    reasonType: UnsubscribeReason

    /// In the customer's own words.
    @query
    @jsonName("unsubscribe_reason")
    reason: String
}
