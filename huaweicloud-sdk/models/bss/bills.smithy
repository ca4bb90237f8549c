$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#Date
use io.hwspring.cloud.common#Month
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#wrapped

/// What was spent. Months and days are those of UTC+8.
@accessor(name: "bills")
resource Bills {}

/// Reads a month's totals, with the first 100 of the costs that make them up.
@call(method: "GET", path: "/v2/bills/customer-bills/monthly-sum", query: { limit: "100" })
@returns(type: MonthlySummary)
operation BillsGetMonthlySummary {
    input: MonthlyCostFilter
}

/// Lists a month's costs by kind of resource.
@call(method: "GET", path: "/v2/bills/customer-bills/monthly-sum")
@lists(of: MonthlyCost, at: "bill_sums", style: "offset", max: 100, total: "total_count")
operation BillsListMonthlyCosts {
    input: MonthlyCostFilter
}

/// Lists what each resource cost in a month.
@call(method: "POST", path: "/v2/bills/customer-bills/res-records/query")
@lists(of: ResourceCost, at: "monthly_records", style: "offset", max: 100, total: "total_count", sentAs: "body")
operation BillsListResourceCosts {
    input: ResourceCostFilter
}

/// Lists a month's single charges and refunds, with their usage and unit prices.
@call(method: "GET", path: "/v2/bills/customer-bills/res-fee-records")
@lists(of: FeeRecord, at: "fee_records", style: "offset", max: 1000, total: "total_count")
operation BillsListFeeRecords {
    input: FeeRecordFilter
}

/// Reads what a partner owes for a month. Only on the international and European sites.
@call(method: "GET", path: "/v2/bills/partner-bills/postpaid-bill-summary")
@returns(type: PartnerBill)
operation BillsGetPartnerBill {
    input := {
        @argument
        @jsonName("bill_cycle")
        month: Month
    }
}

@mixin
structure Settlement {
    /// The part paid from the cash balance.
    cashAmount: BigDecimal

    /// The part paid on credit.
    creditAmount: BigDecimal

    /// The part paid with cash coupons.
    couponAmount: BigDecimal

    @jsonName("flexipurchase_coupon_amount")
    flexiPurchaseCouponAmount: BigDecimal

    /// The part that is still owed.
    debtAmount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit
}

@mixin
structure MonthlyAmounts with [Settlement] {
    /// What is due after discounts, however it was paid.
    @jsonName("consume_amount")
    amount: BigDecimal

    storedValueCardAmount: BigDecimal

    /// Debt that was written off.
    @jsonName("writeoff_amount")
    writeOffAmount: BigDecimal
}

/// The totals of a month.
structure MonthlySummary with [MonthlyAmounts] {
    /// Such as `CNY` or `USD`.
    currency: String

    /// No more than 100: `listMonthlyCosts` gives all.
    @jsonName("bill_sums")
    costs: MonthlyCostList

    /// How many costs there are in all.
    @jsonName("total_count")
    costCount: Integer
}

/// What one kind of resource cost in a month.
structure MonthlyCost with [ProductKind, MonthlyAmounts] {
    @jsonName("bill_cycle")
    month: Month

    @jsonName("bill_type")
    category: BillCategory

    chargingMode: ChargingMode

    /// The price before discounts.
    @jsonName("official_amount")
    listAmount: BigDecimal

    @jsonName("official_discount_amount")
    discountAmount: BigDecimal

    /// What was rounded away.
    truncatedAmount: BigDecimal

    /// Absent inside a `MonthlySummary`, which has it itself.
    @beside
    currency: String

    customerId: String

    @jsonName("account_name")
    domainName: String
}

list MonthlyCostList {
    member: MonthlyCost
}

/// Which way money moved.
intEnum BillCategory {
    EXPENDITURE = 1
    REFUND = 2
    ADJUSTMENT = 3
}

/// How a resource is billed.
intEnum ChargingMode {
    PREPAID = 1
    POSTPAID = 3
    RESERVED_INSTANCE = 10
    SAVINGS_PLAN = 11
}

/// What a charge or a refund is for.
intEnum BillType {
    PURCHASE = 1
    RENEWAL = 2
    CHANGE = 3
    UNSUBSCRIPTION_REFUND = 4
    USAGE = 5
    AUTO_RENEWAL = 8
    COMPENSATION = 9
    SUPPORT_PLAN = 14
    DEDUCTION = 16
    MONTHLY_PAYMENT = 18
    CHANGE_REFUND = 20
    SAVINGS_PLAN = 23
    TO_PAY_PER_USE_REFUND = 24
    ROUNDING = 25
    YEARLY_PAYMENT = 103
}

/// The unit of time that a charge is reckoned in.
intEnum BillPeriodType {
    ONE_OFF = 5
    YEAR = 19
    MONTH = 20
    DAY = 24
    HOUR = 25
}

@mixin
structure Charge with [Settlement] {
    /// Absent where records are added up.
    @jsonName("id")
    recordId: String

    @jsonName("bill_date")
    date: Date

    @jsonName("bill_type")
    type: BillType

    @jsonName("charge_mode")
    chargingMode: ChargingMode

    /// The id of the order or of the transaction.
    tradeId: String

    customerId: String

    @jsonName("account_name")
    domainName: String

    @jsonName("region")
    regionId: String
    regionName: String

    /// Such as `hws.service.type.ec2`.
    @jsonName("cloud_service_type")
    serviceTypeCode: String

    @jsonName("cloud_service_type_name")
    serviceTypeName: String

    resourceTypeName: String
    resourceName: String

    /// The resource's tags, as one text.
    resourceTag: String

    skuCode: String

    @jsonName("product_spec_desc")
    specDescription: String

    enterpriseProjectId: String
    enterpriseProjectName: String

    /// This and the other `sub…` members describe the part of a bundled resource that is charged.
    subResourceId: String

    subResourceName: String
    subServiceTypeCode: String
    subServiceTypeName: String
    subResourceTypeCode: String
    subResourceTypeName: String
    periodType: BillPeriodType

    /// It can be a fraction.
    @jsonName("period_num")
    periodCount: BigDecimal

    /// The price before discounts.
    @jsonName("official_amount")
    listAmount: BigDecimal

    discountAmount: BigDecimal

    @jsonName("stored_card_amount")
    storedValueCardAmount: BigDecimal

    bonusAmount: BigDecimal

    /// Debt that was written off.
    @jsonName("adjustment_amount")
    writeOffAmount: BigDecimal

    /// Such as `CNY` or `USD`.
    @beside
    currency: String

    @jsonName("effective_time")
    effectiveAt: Timestamp

    @jsonName("expire_time")
    expiresAt: Timestamp

    @jsonName("consume_time")
    consumedAt: Timestamp
}

/// What one resource cost.
structure ResourceCost with [Charge] {
    @jsonName("cycle")
    month: Month

    @jsonName("res_instance_id")
    resourceId: String

    /// Such as `hws.resource.type.vm`.
    @jsonName("resource_Type_code")
    @alias(["resource_type_code"])
    resourceTypeCode: String

    /// What is due after discounts, however it was paid.
    @jsonName("consume_amount")
    amount: BigDecimal

    parentResourceId: String
    rootResourceId: String

    @jsonName("extend_params")
    relations: ResourceRelations

    @jsonName("pre_order_id")
    originalOrderId: String

    @wrapped("az_code")
    @jsonName("az_code_infos")
    availabilityZones: StringList

    payerAccountId: String

    /// The Huawei company that sold it.
    @jsonName("be_id")
    businessEntityId: String

    /// Whether it is a spot instance, in the service's own words, which are not published.
    @jsonName("is_spot")
    spot: String

    promotionType: String
    paymentType: String
}

/// The resources that a charged one belongs to.
structure ResourceRelations {
    @jsonName("self_resource_id")
    resourceId: String

    @jsonName("relation_infos")
    related: RelatedResourceList
}

/// A resource above a charged one.
structure RelatedResource {
    @jsonName("relative_resource_id")
    resourceId: String

    @jsonName("relative_type")
    relation: ResourceRelation
}

list RelatedResourceList {
    member: RelatedResource
}

/// Where a resource stands above another.
enum ResourceRelation {
    PARENT
    ROOT
}

/// One charge or refund.
structure FeeRecord with [Charge] {
    resourceId: String

    /// Such as `hws.resource.type.vm`.
    @jsonName("resource_type")
    resourceTypeCode: String

    /// What is due after discounts, however it was paid.
    amount: BigDecimal

    /// How the amount was worked out.
    formula: String

    unitPrice: BigDecimal

    /// What `unitPrice` is for, in words.
    @jsonName("unit")
    priceUnit: String

    orderId: String

    @jsonName("relative_order_id")
    relatedOrderId: String

    productId: String
    productName: String

    /// For what is sold by size, in the unit `sizeUnit`.
    @jsonName("spec_size")
    size: BigDecimal

    @jsonName("spec_size_measure_id")
    sizeUnit: SizeUnit

    usageType: String

    /// Absent for a pre-paid resource.
    usage: BigDecimal

    /// The number of a unit in Huawei's table of measures.
    @jsonName("usage_measure_id")
    usageUnitId: Integer

    /// The usage that a resource package covered.
    @jsonName("free_resource_usage")
    packageUsage: BigDecimal

    @jsonName("free_resource_measure_id")
    packageUsageUnitId: Integer

    /// The usage that a reserved instance covered.
    @jsonName("ri_usage")
    reservedUsage: BigDecimal

    @jsonName("ri_usage_measure_id")
    reservedUsageUnitId: Integer

    @jsonName("trade_time")
    tradedAt: Timestamp
}

/// What a partner owes for a month.
structure PartnerBill {
    @jsonName("bill_cycle")
    month: Month

    /// The sum of expenditure, refunds and adjustments.
    @jsonName("initial_amount_due")
    dueAmount: BigDecimal

    @jsonName("consume_amount")
    expenditureAmount: BigDecimal

    @jsonName("refunds")
    refundAmount: BigDecimal

    @jsonName("adjustments")
    adjustmentAmount: BigDecimal

    taxAmount: BigDecimal
    currency: String
}
