$version: "2"

namespace io.hwspring.cloud.traits

// Resources, operations and their shapes. Paths into JSON are keys joined by slashes.

/// Makes a resource reachable from its client, or from the family that `parent` names.
@trait(selector: "resource")
structure accessor {
    @required
    name: String

    @idRef(failWhenMissing: true, selector: "resource")
    parent: String

    /// Derived verbs that make no sense here: `find`, `deleteIfExists`, `waitUntil`.
    without: Texts
}

/// The HTTP call. Placeholders other than `{project_id}` and `{domain_id}` become the method's first arguments.
/// Members of the input go into the query for GET and HEAD, and into the body otherwise.
@trait(selector: "operation")
structure call {
    @required
    method: Method

    @required
    path: String

    /// The path at which the input goes into the body. A key of `[]` is a list of one.
    envelope: String

    /// JSON that the body always holds, from its root. `"{project_id}"`, `"{domain_id}"` and `"{region}"` are replaced.
    fixed: Document

    /// As `fixed`, but only where the caller set nothing.
    defaults: Document

    /// Sent unless the caller set them. `{project_id}` and `{domain_id}` are replaced.
    query: TextMap

    /// Sent unless the caller set them.
    headers: TextMap

    /// Placeholders that take an enum in place of text.
    labels: ShapeMap

    flags: Flags

    /// Where the configured enterprise project goes: a path inside the envelope (from the top of the body if it
    /// begins with a slash), `query` or `none`. Operations named `create…` find a member called
    /// `enterpriseProjectId` by themselves, two levels deep. A list with such a member gets the configured
    /// filter, unless this is `none`.
    enterpriseProject: String
}

/// Sends an `X-Client-Token`, which makes a create safe to repeat; with `when`, only if that path holds `is`.
@trait(selector: "operation")
structure clientToken {
    when: String
    is: String
}

/// The result is one value of any shape.
@trait(selector: "operation")
structure returns {
    @required
    @idRef(failWhenMissing: true)
    type: String

    /// Its path; the whole body if left out. A last key of `[]` takes a list's first element, and means "not found"
    /// when there is none. `|` separates paths to try in turn.
    /// A last path of `?` gives an empty structure where the reply has none.
    at: String
}

/// The result is a `Pager`. The paging parameters are not members of the input.
@trait(selector: "operation")
structure lists {
    @required
    @idRef(failWhenMissing: true)
    of: String

    /// The items' path; the whole body if left out. `|` separates paths to try in turn. A first key of `[]` is for
    /// a reply that may come as a list of one.
    at: String

    /// Left out when the service sends everything at once.
    style: Style

    /// The parameter that says where a page starts: `marker`, `offset` or `page` by default.
    cursor: String

    /// The parameter that says how long a page is: `limit` by default, empty if there is none.
    size: String

    /// The largest page that the service takes.
    max: Integer

    /// The path of the length of the whole list. Never a count of the page's own items.
    total: String

    /// The path of the next marker, of a link that holds it, or of a list of links. Without it, the marker is the
    /// last item's id.
    next: String

    /// The path of a boolean that says whether another page follows. It beats `total` and `next`.
    more: String

    /// The path of a list of parts that the service could not search. Any entry fails the page, which is incomplete.
    errors: String

    /// Some regions ignore the paging parameters, and send the whole list each time.
    mayBeIgnored: Boolean

    /// Where a POST has its paging parameters.
    sentAs: PagingPlace
}

/// The result is a `Job`, which follows the reply's job id, or else its order id. It returns nothing by default.
/// It ends when what it fetches or watches is no longer `@pending`, and fails if that is `@failed`.
@trait(selector: "operation")
structure job {
    /// The operation that reads what was made, by its one id.
    @idRef(failWhenMissing: true, selector: "operation")
    fetch: String

    /// The job makes several.
    many: Boolean

    /// The job entity that holds the ids, if not the one that the service's `@jobs` names.
    /// Without `fetch`, the job returns the ids themselves.
    entity: String

    /// Paths at which the first reply names what is made, beside those of the service's `@jobs`.
    idsAt: Texts

    /// The key under which the first reply describes the one thing that `fetch` reads.
    previewAt: String

    /// For a change that can come as an order without a job: the operation that reads the resource, by the first id
    /// in this operation's path.
    @idRef(failWhenMissing: true, selector: "operation")
    watch: String

    /// How the watched resource shows the change: paths of its Java members, each with the required input or the
    /// enum constant that it must equal. An order can close before its work begins, and a caller may lack the right to
    /// read it.
    shows: TextMap
}

/// The result is a new resource that cannot be built on while it is `@pending`, so the call polls `get` until it is not.
@trait(selector: "operation")
structure untilReady {}

/// The reply to this delete does not tell whether the resource existed, so `deleteIfExists` reads it first.
@trait(selector: "operation")
structure readFirst {}

/// The result is true for a success and false for a 404, as it is for every HEAD.
@trait(selector: "operation")
structure check {}

/// The method is package-private, and users reach it through the hand-written method of this name.
@trait(selector: "operation")
string behind

/// Only hand-written code uses the shape.
@trait(selector: ":is(structure, enum)")
structure handUsed {}

/// Operations with this input get overloads that take the named input in its place.
@trait(selector: "structure")
@idRef(failWhenMissing: true, selector: "structure")
string overload

/// Wire names are the Java names, not their snake case.
@trait(selector: "structure")
structure camelCase {}

/// A required, plain argument of the method rather than a member of the request class.
@trait(selector: "structure > member")
structure argument {}

/// The name of one element: for `addX` and `putX`, and on a list argument for an overload that takes just one.
@trait(selector: "structure > member")
string singular

/// An argument that is the whole payload, such as a bare list. A blob is streamed from an `Upload`.
@trait(selector: "structure > member")
structure payload {}

/// Goes into the query although the method has a body.
@trait(selector: "structure > member")
structure query {}

/// Travels in this header, of a request or of a reply.
@trait(selector: "structure > member")
string header

/// Stands at the top of the body, beside the envelope. Beside a list, every item gets it.
@trait(selector: "structure > member")
structure beside {}

/// Other wire names under which the member is read.
@trait(selector: "structure > member")
list alias {
    member: String
}

/// Holds the value of this wire name when it is an object, and an earlier member when it is not. Only one can be sent.
@trait(selector: "structure > member")
string objectFormOf

/// Text that is refused unless it is Base64. The builder also has `xText`, which takes plain text.
@trait(selector: "structure > member")
structure base64 {}

/// Null means "remove the value", so the builder has `clearX()`.
@trait(selector: "structure > member")
structure clearable {}

/// The member that is meant when a string arrives in place of the whole object; `id` by default.
@trait(selector: "structure > member")
structure shorthand {}

/// The member that identifies an item, for markers and `find`, if it is not `id`.
@trait(selector: "structure > member")
structure identifier {}

/// The member that `find` matches beside the id, if it is not `name`.
@trait(selector: "structure > member")
structure findBy {}

/// The enum member that `waitUntil` watches, if it is not `status`.
@trait(selector: "structure > member")
structure status {}

/// An `id` that replies can lack, so that its accessor is nullable instead of throwing.
@trait(selector: "structure > member")
structure mayBeAbsent {}

/// A member that every result has, so that its accessor throws instead of being nullable, as that of an `id` does.
@trait(selector: "structure > member")
structure alwaysPresent {}

/// An enum that other services have too, under the same name and with the same meaning. Their values are equal.
@trait(selector: ":is(enum, intEnum)")
structure equalAcrossServices {}

/// The status of a resource that is at work and cannot be used yet. It leaves it by itself.
@trait(selector: ":is(enum, intEnum) > member")
structure pending {}

/// A status that ends a wait for any other.
@trait(selector: ":is(enum, intEnum) > member")
structure failed {}

/// The status of a deleted resource.
@trait(selector: ":is(enum, intEnum) > member")
structure gone {}

/// A number or boolean that is sent as text, or an object or a list of strings that is sent as JSON text. Reading
/// takes a number, boolean or object in either form anyway.
@trait
structure asString {}

/// What a boolean is sent as: the value for true, then that for false. Reading takes 1, yes and on anyway.
@trait
@length(min: 2, max: 2)
list spelt {
    member: Document
}

/// Text in which "None" and "null" mean that there is no value.
@trait
structure nullAsText {}

/// The `DateTimeFormatter` pattern in which a time is sent, in UTC. The default is `2020-01-31T12:00:00Z`.
@trait
string timeFormat

/// The value, or each element of a list, sits in an object of its own under this key.
@trait
string wrapped

/// A list, or tags that are strings, that travels as one string, with this separator.
@trait
string joined

/// The keys of this map are found in any letter case.
@trait(selector: "structure > member")
structure anyCase {}

/// How tags are sent: `pairs`, `map`, or the separator of tags that are strings. Reading takes any form.
@trait
string tagForm

@private
enum Method {
    GET
    HEAD
    POST
    PUT
    PATCH
    DELETE
}

@private
enum Style {
    MARKER = "marker"

    /// Rows, from 0.
    OFFSET = "offset"

    /// Pages, from 1.
    PAGE = "page"
}

@private
enum PagingPlace {
    BODY = "body"

    /// In the body, with numbers as text.
    BODY_AS_TEXT = "bodyAsText"

    QUERY = "query"
}

/// The runtime's `Operation.Flag` explains each. A POST with `@lists` is repeatable by itself.
@private
enum Flag {
    REPEATABLE = "repeatable"
    NOT_REPEATABLE = "notRepeatable"
    ANONYMOUS = "anonymous"
    CHECKS_PASSWORD = "checksPassword"
    DESCRIBES_JOB = "describesJob"
    MULTIPLE_CHOICES = "multipleChoices"
}

@private
list Flags {
    member: Flag
}

@private
list Texts {
    member: String
}

@private
map TextMap {
    key: String
    value: String
}

@private
map ShapeMap {
    key: String

    @idRef(failWhenMissing: true)
    value: String
}
