$version: "2"

namespace io.hwspring.cloud.eps

use io.hwspring.cloud.traits#client

/// Enterprise Project Management: groups of resources for billing and permissions.
@client("eps")
service EpsClient {}
