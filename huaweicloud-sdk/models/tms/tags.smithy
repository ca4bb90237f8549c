$version: "2"

namespace io.hwspring.cloud.tms

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists

/// The tag keys and values that are in use on the account's resources.
@accessor(name: "tags")
resource TagsInUse {}

/// Lists the keys in use.
@call(method: "GET", path: "/v1.0/tag-keys")
@lists(of: String, at: "keys", style: "marker", max: 200, next: "page_info/next_marker")
operation TagsInUseListKeys {
    input: TagKeyFilter
}

/// Lists the values that one key has.
@call(method: "GET", path: "/v1.0/tag-values")
@lists(of: String, at: "values", style: "marker", max: 200, next: "page_info/next_marker")
operation TagsInUseListValues {
    input: TagValueFilter
}

/// Narrows a list of tag keys.
structure TagKeyFilter {
    regionId: String
}

/// Narrows a list of tag values.
structure TagValueFilter {
    @argument
    key: String

    regionId: String
}
