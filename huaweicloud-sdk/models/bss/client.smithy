$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#client

/// Billing: orders, subscriptions, bills and balances.
@client("bss")
service BssClient {}
