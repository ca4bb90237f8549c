$version: "2"

namespace io.hwspring.cloud.smn

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#probe

/// Simple Message Notification: topics, whose messages go to mailboxes, phones, functions and web hooks.
///
/// ```
/// smn.topics().create(t -> t.name("orders"));
/// smn.subscriptions().create("orders", s -> s.protocol(DeliveryProtocol.EMAIL).endpoint("ops@example.com"));
/// smn.topics().publish("orders", "Order 17 has shipped");
/// ```
@client("smn")
@endpointNames(aliases: ["notification"])
@probe(operation: TopicsList, query: { limit: "1" })
@errorRules([
    { means: "absent", codes: ["SMN.00010008"] }
    { means: "other", codes: ["SMN.0008", "SMN.0009"] }
    { codes: ["SMN.0076"], advice: "A template needs a variant for the protocol DEFAULT" }
])
service SmnClient {}
