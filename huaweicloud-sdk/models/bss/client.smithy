$version: "2"

namespace io.hwspring.cloud.bss

use io.hwspring.cloud.traits#allEnterpriseProjects
use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#errorsInSuccess
use io.hwspring.cloud.traits#headers
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#orders
use io.hwspring.cloud.traits#probe
use io.hwspring.cloud.traits#scope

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
@host(global: true, international: "bss-intl")
@scope("domain")
@endpointNames(aliases: ["bssv1", "bssv2", "bssintlv1", "bssintlv2", "bssintl"])
// Without it, errors come in Chinese.
@headers("X-Language": "en_US")
@probe(operation: OrdersList, query: { limit: "1" })
// Bills are narrowed to one enterprise project, or not at all.
@allEnterpriseProjects("")
@errorsInSuccess(at: "", successCode: "CBC.0000")
@errorRules([
    { means: "absent", codes: ["CBC.30000010"], anyService: true }
    {
        codes: ["CBC.0150", "CBC.0156"]
        advice: "The account belongs to another site: set {account}.site to china, international or europe"
        anyService: true
    }
])
@orders(
    poll: OrdersGet
    statusAt: "order_info/status"
    completed: "5"
    cancelled: "4"
    unpaid: "6"
    pay: OrdersSendPayment
    resources: { list: SubscriptionsList, orderIdAt: "order_id", fixed: { only_main_resource: 1 }, idAt: "resource_id" }
)
service BssClient {}
