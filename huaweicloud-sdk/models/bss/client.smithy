$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#client

/// Billing: orders, subscriptions, bills and balances, and a partner's customers. Its host depends on the account's
/// site, not on the region.
///
/// ```
/// Order order = bss.orders().get(orderId);
/// if (OrderStatus.AWAITING_PAYMENT.equals(order.status())) {
///     bss.orders().pay(orderId);
/// }
/// List<String> resourceIds = bss.orders().follow(orderId).await();
/// ```
@client("bss")
service BssClient {}
