$version: "2"

namespace io.hwspring.cloud.tms

use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#overload

/// Tags that the account defines ahead of use, for the console to suggest. A key can have several values.
@accessor(name: "predefinedTags")
resource PredefinedTags {}

/// Defines tags. Those that exist already stay as they are.
@call(method: "POST", path: "/v1.0/predefine_tags/action", fixed: { action: "create" }, flags: ["repeatable"])
operation PredefinedTagsCreate {
    input: TagsByKey
}

/// Lists the predefined tags, by default the last changed first.
@call(method: "GET", path: "/v1.0/predefine_tags")
@lists(of: PredefinedTag, at: "tags", style: "marker", max: 1000, next: "marker", total: "total_count")
operation PredefinedTagsList {
    input: PredefinedTagFilter
}

/// Replaces one predefined tag with another.
@behind("update")
@call(method: "PUT", path: "/v1.0/predefine_tags", flags: ["notRepeatable"])
@errorRules([
    // The old tag is not defined.
    { means: "absent", codes: ["TMS.1002"] }
    // The new tag is defined already.
    { means: "conflict", codes: ["TMS.1003"] }
])
operation PredefinedTagsReplace {
    input := {
        @argument
        oldTag: TagSpec

        @argument
        newTag: TagSpec
    }
}

/// Deletes predefined tags, each by its key and value. Resources keep theirs.
@call(method: "POST", path: "/v1.0/predefine_tags/action", fixed: { action: "delete" }, flags: ["repeatable"])
operation PredefinedTagsDelete {
    input: TagsByKey
}

@overload(TagsInList)
structure TagsByKey {
    @argument
    tags: Tags
}

structure TagsInList {
    /// a list, in which a key can come more than once
    @argument
    tags: TagSpecList
}

/// A tag that is defined ahead of use.
structure PredefinedTag {
    key: String
    value: String

    @jsonName("update_time")
    updatedAt: Timestamp
}

/// A key with one value.
structure TagSpec {
    @required
    key: String

    /// It can be empty.
    @required
    value: String
}

list TagSpecList {
    member: TagSpec
}

/// Narrows and orders a list of predefined tags.
structure PredefinedTagFilter {
    /// Text that the key contains, in either case.
    key: String

    /// Text that the value contains, in either case.
    value: String

    @jsonName("order_field")
    sortKey: PredefinedTagSortKey

    @jsonName("order_method")
    sortDirection: SortDirection
}

/// What predefined tags are ordered by.
enum PredefinedTagSortKey {
    UPDATED_AT = "update_time"
    KEY = "key"
    VALUE = "value"
}

/// The direction of an order.
@equalAcrossServices
enum SortDirection {
    ASC = "asc"
    DESC = "desc"
}
