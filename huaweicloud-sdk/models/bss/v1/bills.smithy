$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#Date
use io.hwspring.cloud.common#Month
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// What was spent, through the retired API. Amounts can be in hundredths: read `amountUnit`.
@accessor(name: "bills", parent: BssV1)
@deprecated(message: "Use `bss.bills()`.")
resource V1Bills {}

/// Reads a month's totals, with the costs that make them up.
@call(method: "GET", path: "/v1.0/{domain_id}/customer/account-mgr/bill/monthly-sum")
@returns(type: V1MonthlySummary)
operation V1BillsGetMonthlySummary {
    input: V1MonthlyCostFilter
}

/// Lists what each resource cost in a month.
@call(method: "GET", path: "/v1.0/{domain_id}/customer/account-mgr/bill/res-records")
@lists(of: V1ResourceCost, at: "monthlyRecords", style: "page", cursor: "offset", max: 100, total: "totalCount")
operation V1BillsListResourceCosts {
    input: V1ResourceCostFilter
}

/// Lists the single charges and refunds of some days in one month.
@call(method: "GET", path: "/v1.0/{domain_id}/customer/account-mgr/bill/res-fee-records")
@lists(of: V1FeeRecord, at: "feeRecords", style: "page", cursor: "offset", max: 100, total: "totalCount")
operation V1BillsListFeeRecords {
    input: V1FeeRecordFilter
}

/// Reads what a partner owes for a month. Only on the international site.
@call(method: "GET", path: "/v1.0/{domain_id}/partner/account-mgr/postpaid-bill-summary")
@returns(type: V1PartnerBill)
operation V1BillsGetPartnerBill {
    input := {
        @argument
        @jsonName("consume_month")
        month: Month
    }
}

/// The totals of a month.
structure V1MonthlySummary {
    @jsonName("total_amount")
    amount: BigDecimal

    /// The part paid from the cash balance.
    @jsonName("debit_amount")
    cashAmount: BigDecimal

    /// The part paid on credit.
    creditAmount: BigDecimal

    /// The part paid with cash coupons.
    couponAmount: BigDecimal

    @jsonName("cashcoupon_amount")
    flexiPurchaseCouponAmount: BigDecimal

    @jsonName("storedcard_amount")
    storedValueCardAmount: BigDecimal

    /// The part that is still owed.
    debtAmount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    currency: String

    @jsonName("bill_sums")
    costs: V1MonthlyCostList

    @jsonName("total_count")
    costCount: Integer
}

/// What one kind of resource cost in a month.
structure V1MonthlyCost {
    @jsonName("consume_time")
    month: Month

    customerId: String

    @jsonName("cloud_service_type_code")
    serviceTypeCode: String

    resourceTypeCode: String

    @jsonName("region_code")
    regionId: String

    @jsonName("enterpriseProjectId")
    enterpriseProjectId: String

    @jsonName("pay_method")
    chargingMode: V1ChargingMode

    /// The service's number for expenditure or refund, which is not that of `BillCategory`.
    @jsonName("bill_type")
    categoryCode: Integer

    @jsonName("consume_amount")
    amount: BigDecimal

    @jsonName("debt")
    debtAmount: BigDecimal

    @jsonName("discount")
    discountAmount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    @jsonName("account_details")
    deductions: V1DeductionList

    @jsonName("discount_detail_infos")
    discounts: V1DiscountList
}

list V1MonthlyCostList {
    member: V1MonthlyCost
}

/// What was taken from one kind of funds.
structure V1Deduction {
    /// Such as `BALANCE_TYPE_DEBIT`, `BALANCE_TYPE_CREDIT` or `BALANCE_TYPE_BONUS`.
    @jsonName("balance_type_id")
    balanceType: String

    @jsonName("deduct_amount")
    amount: BigDecimal
}

list V1DeductionList {
    member: V1Deduction
}

/// A reduction of a month's cost.
structure V1Discount {
    promotionId: String
    promotionType: String

    @jsonName("discount_amount")
    amount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit
}

list V1DiscountList {
    member: V1Discount
}

@mixin
@camelCase
structure V1ChargeCriteria {
    @jsonName("cloudServiceTypeCode")
    serviceTypeCode: String

    @jsonName("regionCode")
    regionId: String

    enterpriseProjectId: String
}

@mixin
@camelCase
structure V1Charge with [V1ChargeCriteria] {
    resourceTypeCode: String
    resourceName: String

    @jsonName("payMethod")
    chargingMode: V1ChargingMode

    /// The price before discounts.
    @jsonName("officialAmount")
    listAmount: BigDecimal

    @jsonName("measureId")
    amountUnit: AmountUnit

    @beside
    currency: String
}

/// What one resource cost.
@camelCase
structure V1ResourceCost with [V1Charge] {
    @jsonName("cycle")
    month: Month

    @jsonName("resInstanceId")
    resourceId: String

    /// The resource's tags, as one text.
    resourceTag: String

    @jsonName("consumeAmount")
    amount: BigDecimal
}

/// One charge or refund.
@camelCase
structure V1FeeRecord with [V1Charge] {
    @jsonName("feeId")
    recordId: String

    resourceId: String

    /// The resource's tags, as one text.
    @jsonName("resourcetag")
    resourceTag: String

    amount: BigDecimal
    orderId: String
    productId: String
    productName: String

    @jsonName("projectID")
    projectId: String

    projectName: String

    /// The service's number for what caused it. Its meanings are unconfirmed.
    @jsonName("feeSourceOperation")
    sourceCode: Integer

    periodType: BillPeriodType

    /// Whether it is a spot instance, in the service's own words, which are not published.
    spot: String

    @jsonName("usageAmount")
    usage: BigDecimal

    /// The number of a unit in Huawei's table of measures.
    @jsonName("usageMeasureId")
    usageUnitId: Integer

    /// The usage that a resource package covered.
    @jsonName("freeResourceAmount")
    packageUsage: BigDecimal

    @jsonName("freeResourceMeasureId")
    packageUsageUnitId: Integer

    /// The usage that a reserved instance covered.
    @jsonName("rIAmount")
    reservedUsage: BigDecimal

    @jsonName("rIMeasureId")
    reservedUsageUnitId: Integer

    @jsonName("createTime")
    createdAt: Timestamp

    @jsonName("effectiveTime")
    effectiveAt: Timestamp

    @jsonName("expireTime")
    expiresAt: Timestamp
}

/// What a partner owes for a month.
@camelCase
structure V1PartnerBill {
    @jsonName("billCycle")
    month: Month

    @jsonName("creditDebtAmount")
    dueAmount: BigDecimal

    @jsonName("consumeAmount")
    expenditureAmount: BigDecimal

    @jsonName("unsubscribeAmount")
    refundAmount: BigDecimal

    /// Debt that was written off.
    @jsonName("writeoffdebt")
    writeOffAmount: BigDecimal

    taxAmount: BigDecimal

    @jsonName("unclearedAmount")
    unpaidAmount: BigDecimal

    @jsonName("measureId")
    amountUnit: AmountUnit

    currency: String
    dueDate: Date

    @jsonName("billList")
    items: V1PartnerBillItemList
}

/// What a partner owes for one kind of resource.
@camelCase
structure V1PartnerBillItem {
    /// The service's code for expenditure, refund or adjustment.
    @jsonName("billType")
    typeCode: String

    @jsonName("cloudServiceTypeCode")
    serviceTypeCode: String

    resourceTypeCode: String

    /// Its place in the product catalog.
    categoryCode: String

    @jsonName("payMethod")
    chargingMode: V1ChargingMode

    periodType: PeriodType

    @jsonName("periodNum")
    periodCount: Integer

    @jsonName("creditDebtAmount")
    dueAmount: BigDecimal

    /// What the customers owe.
    @jsonName("customerAmountDue")
    customerAmount: BigDecimal

    /// Its meanings are unconfirmed.
    @jsonName("settlementType")
    settlementTypeCode: Integer

    /// The share of the customers' amount that the partner pays, such as 0.75.
    partnerRatio: BigDecimal

    partnerAmount: BigDecimal
}

list V1PartnerBillItemList {
    member: V1PartnerBillItem
}

/// Narrows a month's costs.
structure V1MonthlyCostFilter {
    @argument
    @jsonName("cycle")
    month: Month

    @jsonName("cloud_service_type_code")
    serviceTypeCode: String

    /// The service's code for a kind of account. Huawei's own sample sends `0`; the others are unconfirmed.
    @jsonName("type")
    typeCode: String

    @jsonName("enterpriseProjectId")
    enterpriseProjectId: String
}

/// Narrows a list of resources' costs.
@camelCase
structure V1ResourceCostFilter with [V1ChargeCriteria] {
    @argument
    @jsonName("cycle")
    month: Month

    @required
    @jsonName("payMethod")
    chargingMode: V1ChargingMode

    resourceTypeCode: String

    @jsonName("resInstanceId")
    resourceId: String
}

/// Narrows a list of fee records.
@camelCase
structure V1FeeRecordFilter with [V1ChargeCriteria] {
    @required
    @jsonName("startTime")
    from: Date

    /// In the same month as `from`.
    @required
    @jsonName("endTime")
    to: Date

    @required
    @jsonName("payMethod")
    chargingMode: V1ChargingMode

    orderId: String
    resourceId: String
}
