$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.traits#client

/// Cloud Trace Service: the record of who did what.
@client("cts")
service CtsClient {}
