$version: "2"

namespace io.hwspring.cloud.common

use io.hwspring.cloud.traits#shorthand

/// Text that is never shown in `toString()` nor written to the application's JSON.
@sensitive
string Secret

/// A `byte[]` that travels as Base64.
blob Base64Bytes

/// A `byte[]` that travels as hex digits, which are sent in upper case.
blob HexBytes

/// As `HexBytes`, but sent in lower case.
blob LowerHexBytes

/// As `Base64Bytes`, and hidden as a `Secret` is.
@sensitive
blob SecretBase64Bytes

/// As `HexBytes`, and hidden as a `Secret` is.
@sensitive
blob SecretHexBytes

/// An `Instant` that is sent as milliseconds since 1970.
timestamp EpochMillis

/// A `LocalDate`.
string Date

/// A `YearMonth`.
string Month

/// A `LocalTime`, sent as `HH:mm`.
string TimeOfDay

/// Text that holds JSON, which arrives at times as a string and at times as the JSON itself.
string JsonText

list StringList {
    member: String
}

list IntegerList {
    member: Integer
}

list LongList {
    member: Long
}

map StringMap {
    key: String
    value: String
}

map DocumentMap {
    key: String
    value: Document
}

/// A link in a reply. Its host may be internal to the cloud.
structure Link {
    @shorthand
    href: String

    /// How it relates to what holds it, such as `self` or `bookmark`.
    rel: String

    /// The media type of what it leads to.
    type: String
}

list LinkList {
    member: Link
}
