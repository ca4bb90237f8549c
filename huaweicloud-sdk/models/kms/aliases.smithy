$version: "2"

namespace io.hwspring.cloud.kms

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular

/// Further names of keys, each of which can be moved to another key.
@accessor(name: "aliases")
resource Aliases {}

/// Gives a key an alias.
@call(method: "POST", path: "/v1.0/{project_id}/kms/aliases")
@returns(type: Alias)
operation AliasesCreate {
    input := {
        @argument
        keyId: String

        /// It begins with `alias/`, and is unique in the region.
        @argument
        @jsonName("alias")
        name: String
    }
}

/// Lists aliases.
@call(method: "GET", path: "/v1.0/{project_id}/kms/aliases")
@lists(of: Alias, at: "[]/aliases", style: "marker", max: 50, next: "page_info/next_marker")
operation AliasesList {
    input: AliasFilter
}

/// Moves an alias to this key.
@call(method: "POST", path: "/v1.0/{project_id}/kms/alias/associate", flags: ["repeatable"])
@returns(type: Alias)
operation AliasesAssociate {
    input := {
        @argument
        @jsonName("target_key_id")
        keyId: String

        @argument
        @jsonName("alias")
        name: String
    }
}

/// Deletes aliases of a key.
@call(method: "DELETE", path: "/v1.0/{project_id}/kms/aliases")
operation AliasesDelete {
    input := {
        @argument
        keyId: String

        @argument
        @singular("name")
        @jsonName("aliases")
        names: StringList
    }
}

/// A further name of a key.
structure Alias {
    @jsonName("alias")
    name: String

    @identifier
    @jsonName("alias_urn")
    urn: String

    keyId: String
    domainId: String

    @jsonName("create_time")
    createdAt: Timestamp

    @jsonName("update_time")
    updatedAt: Timestamp
}

/// Narrows a list of aliases.
structure AliasFilter {
    keyId: String
}
