$version: "2"

namespace io.hwspring.cloud.tms

use io.hwspring.cloud.traits#client

/// Tag Management Service: tags across services and regions.
///
/// ```
/// tms.predefinedTags().create(Map.of("env", "prod"));
/// for (TaggedResource server : tms.resources()
///         .list(f -> f.addResourceType("ecs").addTag(t -> t.key("env").addValue("prod")))) {
///     System.out.println(server.name());
/// }
/// ```
@client("tms")
service TmsClient {}
