$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#spelt

/// What a partner lets its customers spend, through the retired API, which calls it credit.
@accessor(name: "budgets", parent: BssV1)
@deprecated(message: "Use `bss.budgets()`.")
resource V1Budgets {}

/// Reads a customer's budget. Only on the international site.
@call(method: "GET", path: "/v1.0/{domain_id}/partner/account-mgr/credit")
@returns(type: Budget)
operation V1BudgetsGet {
    input := {
        @argument
        customerId: String
    }
}

/// Sets a customer's budget. Only on the international site.
@call(method: "POST", path: "/v1.0/{domain_id}/partner/account-mgr/credit", defaults: { measureId: 1 })
operation V1BudgetsUpdate {
    input: V1UpdateBudgetRequest
}

/// A customer's new budget.
@camelCase
structure V1UpdateBudgetRequest {
    @argument
    customerId: String

    @required
    @jsonName("adjustmentAmount")
    amount: BigDecimal

    /// `WHOLE` by default.
    @jsonName("measureId")
    amountUnit: AmountUnit

    /// Also unfreezes the customer.
    @spelt([1, 0])
    @jsonName("cancelPartnerFrozen")
    unfreeze: Boolean
}
