$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#mayBeAbsent

/// What the amounts beside it count.
intEnum AmountUnit {
    /// Whole units of the currency, such as yuan or dollars.
    WHOLE = 1

    TENTH = 2

    /// Fen or cents.
    HUNDREDTH = 3
}

/// The unit of a term.
intEnum PeriodType {
    DAY = 0
    WEEK = 1
    MONTH = 2
    YEAR = 3
    HOUR = 4
    ONE_OFF = 5
    PAY_PER_USE = 6
    BY_USAGE_REPORT = 7
}

/// Where a reduction of a price comes from.
intEnum DiscountType {
    PROMOTIONAL_PRODUCT = 200
    DISCOUNT_COUPON = 300
    CASH_COUPON = 301
    FLEXI_PURCHASE_COUPON = 302
    AGENT_DISCOUNT = 500
    AGENT_REDUCTION = 501
    AGENT_FIXED_PRICE = 502
    REBATE_CONTRACT = 600
    CHANNEL_FRAMEWORK_CONTRACT = 601
    EARMARKED_FUNDS_CONTRACT = 602
    DIRECT_CONTRACT = 603
    TELESALES_CONTRACT = 604
    COMMERCIAL_CONTRACT = 605
    CHANNEL_CONTRACT = 606
    PARTNER = 607
    PRICE_ADJUSTMENT = 609
    WAIVER = 610
    PROMOTION = 700
    TOP_UP = 800
    PRODUCT = 900
    FIXED_BASE_PRICE = 901
}

/// Whose records the master account of an enterprise sees.
enum AccountScope {
    OWN = "oneself"
    MEMBERS = "sub_customer"
    ALL = "all"
}

/// An enterprise project.
structure EnterpriseProjectRef {
    @mayBeAbsent
    id: String

    name: String
}

list EnterpriseProjectRefList {
    member: EnterpriseProjectRef
}

@mixin
structure ProductKind {
    /// Such as `hws.service.type.ec2`.
    serviceTypeCode: String

    serviceTypeName: String

    /// Such as `hws.resource.type.vm`.
    resourceTypeCode: String

    resourceTypeName: String
}

@mixin
structure Reseller {
    /// For a distributor: the reseller whose customer is meant.
    @jsonName("indirect_partner_id")
    resellerId: String
}
