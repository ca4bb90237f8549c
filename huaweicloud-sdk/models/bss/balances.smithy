$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// The money in the account.
@accessor(name: "balances")
resource Balances {}

/// Reads what the account has and what it owes.
@call(method: "GET", path: "/v2/accounts/customer-accounts/balances")
@returns(type: Balance)
operation BalancesGet {}

/// What an account has and what it owes.
structure Balance {
    /// One for each kind of funds.
    @jsonName("account_balances")
    accounts: AccountBalanceList

    debtAmount: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    /// Such as `CNY` or `USD`.
    currency: String
}

/// The funds of one kind.
structure AccountBalance {
    @jsonName("account_id")
    id: String

    @jsonName("account_type")
    type: AccountType

    amount: BigDecimal

    /// What may be spent only on certain products.
    @jsonName("designated_amount")
    earmarkedAmount: BigDecimal

    /// Only for `CREDIT`.
    @jsonName("credit_amount")
    creditLimit: BigDecimal

    @jsonName("measure_id")
    amountUnit: AmountUnit

    currency: String
}

list AccountBalanceList {
    member: AccountBalance
}

/// A kind of funds.
intEnum AccountType {
    CASH = 1
    CREDIT = 2
    BONUS = 5
    DEPOSIT = 7
}
