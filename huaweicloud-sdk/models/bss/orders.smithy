$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#spelt

/// Orders, by which pre-paid resources are bought, renewed, changed and given up.
@accessor(name: "orders")
resource Orders {}

/// Reads an order with its first 100 items.
@call(method: "GET", path: "/v2/orders/customer-orders/details/{order_id}", query: { limit: "100" })
@returns(type: Order, at: "order_info")
operation OrdersGet {
    input: OrderOptions
}

/// Lists orders, without their items.
@call(method: "GET", path: "/v2/orders/customer-orders")
@lists(of: Order, at: "order_infos", style: "offset", max: 100, total: "total_count")
operation OrdersList {
    input: OrderFilter
}

/// Lists all that an order is for.
@call(method: "GET", path: "/v2/orders/customer-orders/details/{order_id}")
@lists(of: OrderItem, at: "order_line_items", style: "offset", max: 100, total: "total_count")
operation OrdersListItems {
    input: OrderOptions
}

/// Pays an unpaid order from the account's balance.
@call(method: "POST", path: "/v3/orders/customer-orders/pay")
@behind("pay")
operation OrdersSendPayment {
    input: PayOptions
}

/// Cancels an unpaid order.
@call(method: "PUT", path: "/v2/orders/customer-orders/cancel", flags: ["notRepeatable"])
operation OrdersCancel {
    input := {
        @argument
        orderId: String
    }
}

/// Lists what an unsubscription or a downgrade gave back, and what it kept.
@call(method: "GET", path: "/v2/orders/customer-orders/refund-orders")
@lists(of: Refund, at: "refund_infos")
operation OrdersListRefunds {
    input: RefundFilter
}

/// A purchase, renewal, change or unsubscription.
structure Order {
    @jsonName("order_id")
    id: String

    status: OrderStatus

    @jsonName("order_type")
    type: OrderType

    @jsonName("source_type")
    source: OrderSource

    customerId: String

    /// Who placed it. Only `get` gives it.
    @jsonName("user_name")
    username: String

    /// Such as `hws.service.type.ec2`.
    serviceTypeCode: String

    serviceTypeName: String

    /// The price before discounts.
    @jsonName("official_amount")
    listAmount: BigDecimal

    /// The price after discounts.
    @jsonName("amount_after_discount")
    amount: BigDecimal

    @jsonName("amount_info")
    breakdown: AmountBreakdown

    @jsonName("measure_id")
    amountUnit: AmountUnit

    /// Such as `CNY` or `USD`.
    currency: String

    contractId: String

    /// Only `get` gives them, and no more than 100: `listItems` gives all.
    @beside
    @jsonName("order_line_items")
    items: OrderItemList

    /// The parts of a combined order.
    @jsonName("sub_order_infos")
    subOrders: OrderList

    /// Only `list` gives them.
    enterpriseProjects: EnterpriseProjectRefList

    /// Only `list` gives it.
    @jsonName("agent_pay_info")
    agentPayment: AgentPayment

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("payment_time")
    paidAt: Timestamp

    /// Until when it can be paid. Only `get` gives it.
    @jsonName("pending_payment_end_time")
    paymentDueAt: Timestamp
}

list OrderList {
    member: Order
}

/// The state of an order.
intEnum OrderStatus {
    IN_REVIEW = 1
    AWAITING_REFUND = 2
    PROCESSING = 3

    @failed
    CANCELLED = 4

    COMPLETED = 5
    AWAITING_PAYMENT = 6
    AWAITING_CONFIRMATION = 9
    AWAITING_SHIPMENT = 10
    AWAITING_RECEIPT = 11
    AWAITING_PICKUP = 12
    EXCHANGING = 13
}

/// What an order does.
intEnum OrderType {
    PURCHASE = 1
    RENEWAL = 2
    CHANGE = 3
    UNSUBSCRIPTION = 4
    TO_PAY_PER_USE = 10
    TO_PREPAID = 11
    TRIAL = 13
    TRIAL_TO_PAID = 14
    PRICE_ADJUSTMENT = 15
}

/// Who or what placed an order.
intEnum OrderSource {
    CUSTOMER = 1
    AGENT = 2
    CONTRACT = 3
    DISTRIBUTOR = 4

    /// A resource was deleted in the console.
    RESOURCE_DELETION = 5

    /// It was recorded after the fact.
    LATE_ENTRY = 6

    COMPENSATION = 7
    SYSTEM = 8
}

/// The discounts, coupons and fees in an amount.
structure AmountBreakdown {
    @alias(["discountList"])
    discounts: DiscountList

    /// Paid with cash coupons.
    @alias(["couponAmount"])
    couponAmount: BigDecimal

    @jsonName("flexipurchase_coupon_amount")
    @alias(["cashcouponAmount"])
    flexiPurchaseCouponAmount: BigDecimal

    @jsonName("stored_card_amount")
    @alias(["cardAmount"])
    storedValueCardAmount: BigDecimal

    /// Only in an unsubscription.
    @jsonName("commission_amount")
    @alias(["commissionAmount"])
    handlingFee: BigDecimal

    /// The worth of the time already used. Only in an unsubscription.
    @alias(["consumedAmount"])
    consumedAmount: BigDecimal
}

/// A reduction of an order's price.
structure Discount {
    @jsonName("discount_type")
    @alias(["discountType"])
    type: DiscountType

    @jsonName("discount_amount")
    @alias(["discountAmount"])
    amount: BigDecimal
}

list DiscountList {
    member: Discount
}

/// Whether another account pays an order.
structure AgentPayment {
    @jsonName("is_agent_pay")
    paidByAgent: Boolean

    @jsonName("paying_agent_id")
    agentId: String
}

@mixin
structure ProductFields {
    productId: String

    @jsonName("product_spec_desc")
    specDescription: String

    /// Its place in the product catalog.
    categoryCode: String

    /// The service that the product belongs to.
    @jsonName("product_owner_service")
    ownerServiceTypeCode: String

    /// The kind of resource that it is sold as.
    @jsonName("commercial_resource")
    commercialResourceTypeCode: String
}

/// Something that can be ordered.
structure Product with [ProductFields] {}

/// One product in an order.
structure OrderItem with [ProductFields] {
    @jsonName("order_line_item_id")
    id: String

    orderId: String
    serviceTypeCode: String
    serviceTypeName: String

    /// In a change: the product before it.
    @jsonName("base_product_info")
    previousProduct: Product

    periodType: PeriodType

    @jsonName("period_num")
    periodCount: Integer

    @jsonName("subscription_num")
    quantity: Integer

    /// The price before discounts.
    @jsonName("official_amount")
    listAmount: BigDecimal

    /// The price after discounts.
    @jsonName("amount_after_discount")
    amount: BigDecimal

    @jsonName("amount_info")
    breakdown: AmountBreakdown

    currency: String

    @jsonName("effective_time")
    effectiveAt: Timestamp

    @jsonName("expire_time")
    expiresAt: Timestamp
}

list OrderItemList {
    member: OrderItem
}

/// One amount in the settlement of an unsubscription or downgrade.
structure Refund {
    @jsonName("id")
    recordId: String

    /// Negative for money given back; positive for time used or a handling fee.
    amount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    /// The order that is refunded.
    @jsonName("base_order_id")
    @alias(["preOrderId"])
    originalOrderId: String

    customerId: String

    /// Only v1 gives it.
    resourceId: String

    @alias(["cloudServiceType"])
    serviceTypeCode: String

    serviceTypeName: String

    @alias(["resourceType"])
    resourceTypeCode: String

    resourceTypeName: String

    @jsonName("region_code")
    @alias(["regionCode"])
    regionId: String
}

/// Whose order is read.
structure OrderOptions with [Reseller] {}

@mixin
structure OrderCriteria {
    @mayBeAbsent
    @jsonName("order_id")
    id: String

    /// For a partner: the customer whose orders are meant.
    customerId: String

    status: OrderStatus

    @jsonName("order_type")
    type: OrderType

    @jsonName("create_time_begin")
    createdFrom: Timestamp

    /// At most a year after `createdFrom`.
    @jsonName("create_time_end")
    createdTo: Timestamp

    @jsonName("payment_time_begin")
    paidFrom: Timestamp

    /// At most a year after `paidFrom`.
    @jsonName("payment_time_end")
    paidTo: Timestamp
}

/// Narrows a list of orders.
structure OrderFilter with [OrderCriteria, Reseller] {
    serviceTypeCode: String

    /// `OWN`, or `MEMBERS` for the orders paid on behalf of member accounts.
    @jsonName("method")
    scope: AccountScope

    @jsonName("order_by")
    sort: OrderSort
}

/// The sequence of a list of orders.
enum OrderSort {
    OLDEST_FIRST = "createTime"
    NEWEST_FIRST = "-createTime"
}

/// Whose refunds are listed.
structure RefundFilter with [Reseller] {
    @argument
    orderId: String

    /// For a partner: the customer who placed the order.
    customerId: String
}

/// Coupons and a discount to pay with. None is used unless it is named here.
structure PayOptions {
    @argument
    orderId: String

    @argument
    @spelt(["YES", "NO"])
    useCoupon: Boolean

    @argument
    @spelt(["YES", "NO"])
    useDiscount: Boolean

    /// Three at most.
    @jsonName("coupon_infos")
    coupons: CouponRefList

    /// One at most.
    @jsonName("discount_infos")
    discounts: DiscountRefList
}

/// Names a coupon.
structure CouponRef {
    @required
    id: String

    @required
    type: CouponType
}

list CouponRefList {
    member: CouponRef
}

/// The kind of a coupon.
intEnum CouponType {
    DISCOUNT_COUPON = 300
    CASH_COUPON = 301
    FLEXI_PURCHASE_COUPON = 302
    STORED_VALUE_CARD = 303
}

/// Names a discount.
structure DiscountRef {
    @required
    id: String

    @required
    @jsonName("type")
    source: DiscountSource
}

list DiscountRefList {
    member: DiscountRef
}

/// Who grants a discount that an order is paid with.
intEnum DiscountSource {
    PROMOTION = 0
    COMMERCIAL_CONTRACT = 2
    PARTNER = 3
}
