$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.common#Date
use io.hwspring.cloud.common#Month
use io.hwspring.cloud.traits#argument

@mixin
structure BillScope {
    enterpriseProjectId: String

    /// `ALL` by default.
    @jsonName("method")
    scope: AccountScope

    /// Needed with the scope `MEMBERS`, and ignored otherwise.
    @jsonName("sub_customer_id")
    memberAccountId: String
}

/// Narrows a month's costs.
structure MonthlyCostFilter with [BillScope] {
    @argument
    @jsonName("bill_cycle")
    month: Month

    serviceTypeCode: String
}

@mixin
structure ChargeCriteria with [BillScope] {
    @argument
    @jsonName("cycle")
    month: Month

    @jsonName("cloud_service_type")
    serviceTypeCode: String

    @jsonName("region")
    regionId: String

    @jsonName("charge_mode")
    chargingMode: ChargingMode

    @jsonName("bill_type")
    type: BillType

    /// Whether records with nothing due are listed.
    @jsonName("include_zero_record")
    includeZero: Boolean
}

/// Narrows a list of resources' costs.
structure ResourceCostFilter with [ChargeCriteria] {
    @jsonName("res_instance_id")
    resourceId: String

    @jsonName("resource_type")
    resourceTypeCode: String

    /// `MONTH` by default.
    @jsonName("statistic_type")
    granularity: Granularity

    /// `MONTH` by default. `DAYS` needs `from`, `to` and a granularity of `DAY` or `DETAIL`.
    @jsonName("query_type")
    span: BillSpan

    @jsonName("bill_cycle_begin")
    from: Date

    @jsonName("bill_cycle_end")
    to: Date

    payerAccountId: String
}

/// Narrows a list of fee records.
structure FeeRecordFilter with [ChargeCriteria] {
    resourceId: String

    /// The id of an order or of a transaction.
    tradeId: String

    /// `MONTH`, or `DETAIL`, which is the default.
    @jsonName("statistic_type")
    granularity: Granularity

    /// A day of the same month. It counts only together with `to`.
    @jsonName("bill_date_begin")
    from: Date

    @jsonName("bill_date_end")
    to: Date
}

/// Over what time records are added up.
intEnum Granularity {
    MONTH = 1
    DAY = 2

    /// They are not added up.
    DETAIL = 3
}

/// Whether a list covers a whole month or some of its days.
enum BillSpan {
    MONTH = "BILLCYCLE"
    DAYS = "DAILY"
}
