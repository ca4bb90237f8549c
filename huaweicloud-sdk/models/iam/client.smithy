$version: "2"

namespace io.hwspring.cloud.iam

use io.hwspring.cloud.traits#client

/// Identity and Access Management: users, groups, permissions, projects and credentials. IAM calls an account a domain.
///
/// ```
/// User user = iam.users().create(u -> u.name("deployer").accessMode(AccessMode.PROGRAMMATIC));
/// Group group = iam.groups().find("admin").orElseThrow();
/// iam.groups().addUser(group.id(), user.id());
/// AccessKey key = iam.accessKeys().create(user.id());
/// ```
@client("iam")
service IamClient {}
