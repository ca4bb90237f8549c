$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#client
use io.hwspring.cloud.traits#endpointNames
use io.hwspring.cloud.traits#host
use io.hwspring.cloud.traits#probe
use io.hwspring.cloud.traits#scope

/// Identity and Access Management: users, groups, permissions, projects and credentials. IAM calls an account a domain.
///
/// ```
/// User user = iam.users().create(u -> u.name("deployer").accessMode(AccessMode.PROGRAMMATIC));
/// Group group = iam.groups().find("admin").orElseThrow();
/// iam.groups().addUser(group.id(), user.id());
/// AccessKey key = iam.accessKeys().create(user.id());
/// ```
@client("iam")
@host(
    global: true
    europe: "iam.eu-west-101"
    // Partners run these regions, with account services of their own.
    ownRegions: ["ru-moscow-1", "my-kualalumpur-1", "eu-west-0", "ae-ad-1"]
    regionalInOtherClouds: true
)
@scope("domain")
@endpointNames(
    families: [
        { name: "iam", paths: ["/v3.", "/v5"] }
        { name: "identity", aliases: ["keystone"], paths: ["/"] }
    ]
)
@probe(operation: ProjectsList)
service IamClient {}
