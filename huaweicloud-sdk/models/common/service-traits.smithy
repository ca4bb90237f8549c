$version: "2"

namespace io.hwspring.cloud.traits

// What the runtime knows about a service as a whole. Paths into JSON are keys joined by slashes.

/// The service's id: its name in properties and metrics and, unless `@host` says otherwise, in its host name.
/// Its accessor on `HuaweiCloud` is the last part of its namespace.
@trait(selector: "service")
string client

/// The service is not behind the API gateway. Its client is written by hand, and its model has only data classes.
@trait(selector: "service")
structure ownProtocol {
    /// Where the health indicator sends a GET.
    @required
    probePath: String
}

/// What the docs call a variable of this client, if not by the service's id.
@trait(selector: "service")
string variable

/// Where the service is, if not at `<id>.<region>.<cloud>`. Each name is what stands before the cloud's domain.
@trait(selector: "service")
structure host {
    /// The service whose host this one shares.
    of: String

    /// Names of services without a model that are at this one's host.
    sharedWith: Texts

    /// One host serves all regions.
    global: Boolean

    /// A global service's name for accounts of the international site.
    international: String

    /// That name under `myhuaweicloud.cn`, if it differs.
    internationalUnderCn: String

    /// A global service's name in the European cloud.
    europe: String

    /// Regions in which a global service has a host of the region's own.
    ownRegions: Texts

    /// A global service is regional under a domain that is not Huawei's.
    regionalInOtherClouds: Boolean
}

/// What a call is authenticated for, if not a project.
@trait(selector: "service")
enum scope {
    /// The account as a whole.
    DOMAIN = "domain"

    /// Nothing that needs an id.
    ANY = "any"
}

/// Further names under which properties, variables and the token's catalog give an address. They are written in lower
/// case and without punctuation, and match whatever has the same letters and digits.
@trait(selector: "service")
structure endpointNames {
    /// Other names of the whole service.
    aliases: Texts

    /// Parts of the API that can have an address of their own. The first that matches a path wins.
    families: Families

    /// Names of retired versions, each with the base path that it had before `/v1`. Any other name beats them.
    retired: TextMap

    /// The segment before the version in every path, which is taken off an address that ends in it.
    pathRoot: String
}

/// Sent with every call, those of `restClient` included, unless the call sets them.
@trait(selector: "service")
map headers {
    key: String
    value: String
}

/// Every call of the service takes the configured enterprise project in its query.
@trait(selector: "service")
structure enterpriseProjectInQuery {}

/// How the service's filters spell `all_granted_eps`; empty if they mean that by naming no enterprise project.
@trait(selector: "service")
string allEnterpriseProjects

/// A 2xx reply can hold an error beside its other fields. Without this, only one that holds nothing else is an error.
@trait(selector: "service")
structure errorsInSuccess {
    /// The key of the object with the error's fields; empty if they stand at the top.
    @required
    at: String

    /// The code by which those fields report a success.
    successCode: String
}

/// What errors mean where their status does not say it. An operation's rules are tried first, then those of its
/// resource, then those of its service, and the first that matches wins. No rule changes a 401 or a 429.
@trait(selector: ":is(service, resource, operation)")
list errorRules {
    member: ErrorRule
}

/// The cheapest read, which the health indicator makes. Its path has no placeholder but the account's own ids.
@trait(selector: "service")
structure probe {
    @required
    @idRef(failWhenMissing: true, selector: "operation")
    operation: String

    query: TextMap
}

/// How the service's jobs begin and are polled. It needs `@jobStatus`. A service without it has only orders.
@trait(selector: "service")
structure jobs {
    /// Reads a job by its id, which is its one placeholder or its one argument.
    @required
    @idRef(failWhenMissing: true, selector: "operation")
    poll: String

    /// Where the reply that starts a job has its id: `job_id`, `jobId` or `job_ids` by default.
    idAt: Texts

    /// Where that reply names what is made.
    resourceIdsAt: Texts

    /// Every such reply names a job or an order. Otherwise, one with neither means that the call did the work.
    always: Boolean

    /// A job has no status for "unpaid", so its order is polled too.
    heldByOrder: Boolean

    /// The key or path at which a poll names what is made, unless `@job` has another. Without it, the job's id does.
    entity: String
}

/// How the reply to a poll reads. Statuses match in any letter case, and one that ends in `*` is a prefix. Of several
/// paths, the first with a value counts. A key of `[]` takes a list's first element.
@trait(selector: "service")
structure jobStatus {
    @required
    at: String

    @required
    succeeded: Texts

    @required
    failed: Texts

    unpaid: Texts

    errorCodeAt: Texts

    reasonAt: Texts

    /// For jobs without parts: a number up to 100, with or without its percent sign.
    percentAt: String

    /// The object in which an entity is looked for first.
    entitiesAt: String
}

/// The parts of a job, each of which reads as the job does. One that has failed fails the job when that ends.
@trait(selector: "service")
structure jobParts {
    /// The lists of parts.
    @required
    at: Texts

    /// Their number.
    totalAt: String

    /// Further places for a part's reason.
    reasonAt: Texts

    /// For a job that counts its parts itself. A failure then gives the counts, and names the first ten parts.
    tally: Tally
}

/// How the orders of all services are followed. Only the billing service has it.
@trait(selector: "service")
structure orders {
    @required
    @idRef(failWhenMissing: true, selector: "operation")
    poll: String

    @required
    statusAt: String

    @required
    completed: String

    @required
    cancelled: String

    @required
    unpaid: String

    /// The operation to which an unpaid order's exception points.
    @required
    @idRef(failWhenMissing: true, selector: "operation")
    pay: String

    @required
    resources: OrderResources
}

/// The list of what an order made. It pages by offset, in its body.
@private
structure OrderResources {
    @required
    @idRef(failWhenMissing: true, selector: "operation")
    list: String

    /// The key of the order's id in the body.
    @required
    orderIdAt: String

    /// The rest of the body.
    @required
    fixed: Document

    /// The key of an item's id.
    @required
    idAt: String
}

/// An error must meet every condition that is given, and at least one must be.
@private
structure ErrorRule {
    /// Left out where the rule only gives advice.
    means: ErrorKind

    statuses: Numbers

    codes: Texts

    /// A piece of the cloud's text, in any letter case.
    text: String

    /// What to check. `{account}` stands for the prefix of the account's properties.
    advice: String

    /// A service's rule also holds where another service passes the code on.
    anyService: Boolean
}

@private
enum ErrorKind {
    /// The resource does not exist: `NotFoundException`.
    ABSENT = "absent"

    /// Turned away untouched while the resource is at other work. Any call is sent again; at last, `ConflictException`.
    BUSY = "busy"

    /// Turned away untouched for its rate. Any call is sent again; at last, `ThrottledException`.
    THROTTLED = "throttled"

    /// In use, or in a state that waiting does not end: `ConflictException` at once.
    CONFLICT = "conflict"

    /// Turned away untouched, since something that it names is too new to be visible. Any call is sent again.
    NOT_YET = "notYet"

    /// The caller may not do this: `ForbiddenException`.
    FORBIDDEN = "forbidden"

    /// None of these, whatever its status or a wider rule says: `ServiceException` at once.
    OTHER = "other"
}

@private
structure Family {
    /// The service's own id keeps these paths out of the later families.
    @required
    name: String

    aliases: Texts

    /// What its paths begin with.
    @required
    paths: Texts

    /// What they do not contain.
    except: String
}

@private
structure Tally {
    @required
    succeededAt: String

    @required
    failedAt: String

    /// A part's name.
    @required
    nameAt: String

    /// What the parts are, in the plural.
    @required
    noun: String
}

@private
list Families {
    member: Family
}

@private
list Numbers {
    member: Integer
}
