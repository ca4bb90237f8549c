$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#client

/// Identity and Access Management: users, groups, permissions, projects and credentials.
@client("iam")
service IamClient {}
