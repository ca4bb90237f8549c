$version: "2"

namespace io.hwspring.cloud.common

use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#overload
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

/// Tags, sent as `[{"key": "k", "value": "v"}]` unless the member has another `@tagForm`.
@tagForm("pairs")
map Tags {
    key: String
    value: String
}

/// A tag key with several values: those in use, or those to search for.
structure TagValues {
    @required
    @identifier
    key: String

    values: StringList
}

list TagValuesList {
    member: TagValues
}

/// The input of `addTags`.
structure TagsToAdd {
    @argument
    tags: Tags
}

/// The input of `removeTags`.
@overload(TagPairsToRemove)
structure TagsToRemove {
    @argument
    @singular("key")
    @jsonName("tags")
    @wrapped("key")
    keys: StringList
}

/// The other input of `removeTags`.
structure TagPairsToRemove {
    /// Keys with their present values. Some services keep a tag whose value differs.
    @argument
    tags: Tags
}
