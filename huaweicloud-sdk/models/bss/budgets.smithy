$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#spelt

/// What a partner lets its customers spend. Only on the international and European sites.
@accessor(name: "budgets")
resource Budgets {}

/// Reads a customer's budget. Only on the international and European sites.
@call(method: "GET", path: "/v2/partners/sub-customers/budget")
@returns(type: Budget)
operation BudgetsGet {
    input: BudgetOptions
}

/// Sets a customer's budget. Only on the international and European sites.
@call(method: "POST", path: "/v2/partners/sub-customers/budget")
operation BudgetsUpdate {
    input: UpdateBudgetRequest
}

/// What a customer may spend.
structure Budget {
    @jsonName("budget_amount")
    @alias(["creditAmount"])
    amount: BigDecimal

    /// An estimate, which lags behind.
    @alias(["usedAmount"])
    usedAmount: BigDecimal

    @jsonName("measure_id")
    @alias(["measureId"])
    amountUnit: AmountUnit

    currency: String

    @jsonName("budget_type")
    type: BudgetType
}

/// Whether a budget starts afresh each month.
enum BudgetType {
    MONTHLY
    ONE_OFF = "PACKAGE"
}

/// Whose budget is read.
structure BudgetOptions with [Reseller] {
    @argument
    customerId: String
}

/// A customer's new budget.
structure UpdateBudgetRequest with [Reseller] {
    @argument
    customerId: String

    /// In whole units of the currency, with two decimals at most.
    @required
    @jsonName("budget_amount")
    amount: BigDecimal

    /// `MONTHLY` by default, even if the budget was of the other type.
    @jsonName("budget_type")
    type: BudgetType

    /// Also unfreezes the customer. False by default.
    @spelt(["1", "0"])
    @jsonName("cancel_partner_frozen")
    unfreeze: Boolean

    /// Whether the customer is frozen when the budget is spent.
    @spelt([1, 0])
    @jsonName("frozen_operate_type")
    autoFreeze: Boolean
}
