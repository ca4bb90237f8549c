$version: "2"

namespace io.hwspring.cloud.cts

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#JsonText
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#shorthand
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#wrapped

/// The operations of the last seven days.
@accessor(name: "traces", without: ["find"])
resource Traces {}

/// Reads a trace of the management tracker.
@call(method: "GET", path: "/v3/{project_id}/traces", query: { trace_type: "system" })
@returns(type: Trace, at: "traces/[]")
operation TracesGet {
    input := {
        @argument
        traceId: String
    }
}

/// Lists traces, the newest first.
@call(method: "GET", path: "/v3/{project_id}/traces", query: { trace_type: "system" })
@lists(of: Trace, at: "traces", style: "marker", cursor: "next", max: 200, next: "meta_data/marker")
@behind("list")
operation TracesSearch {
    input: TraceFilter
}

/// Lists the operations that leave traces.
@call(method: "GET", path: "/v3/{project_id}/operations")
@lists(of: TracedOperations, at: "operations")
operation TracesListOperations {
    input: OperationFilter
}

/// Lists the kinds of resource that the account's traces are about.
@call(method: "GET", path: "/v3/{domain_id}/resources")
@lists(of: TracedService, at: "resources")
operation TracesListResourceTypes {}

/// Lists the users who have left traces.
@call(method: "GET", path: "/v3/{project_id}/user-resources")
@lists(of: TracedUser, at: "users")
operation TracesListUsers {}

/// The record of one operation.
structure Trace {
    @jsonName("trace_id")
    id: String

    /// The operation, such as `createServer`.
    @jsonName("trace_name")
    name: String

    operationId: String

    @jsonName("trace_type")
    type: TraceType

    @jsonName("trace_rating")
    @alias(["trace_status"])
    rating: TraceRating

    /// The service in capitals, such as `ECS`.
    serviceType: String

    resourceType: String
    resourceId: String
    resourceName: String

    /// Set when the resource is another account's.
    resourceAccountId: String

    enterpriseProjectId: String
    user: TraceUser
    sourceIp: String
    readOnly: Boolean
    apiVersion: String
    requestId: String

    /// The body of the request, usually JSON.
    request: JsonText

    /// The body of the response, usually JSON.
    response: JsonText

    /// The HTTP status of the response, as a rule.
    code: String

    /// A remark by the service.
    message: JsonText

    /// Help in finding the cause of an error.
    @jsonName("location_info")
    diagnostics: String

    /// With `consolePath`, the resource's page in the console.
    @jsonName("endpoint")
    consoleEndpoint: String

    @jsonName("resource_url")
    consolePath: String

    @jsonName("time")
    occurredAt: EpochMillis

    @jsonName("record_time")
    recordedAt: EpochMillis
}

/// How an operation was asked for.
enum TraceType {
    API_CALL = "ApiCall"
    CONSOLE_ACTION = "ConsoleAction"
    SYSTEM_ACTION = "SystemAction"
    OBS_SDK = "ObsSDK"
    OBS_API = "ObsAPI"
}

/// How an operation ended.
enum TraceRating {
    NORMAL = "normal"

    /// It failed.
    WARNING = "warning"

    /// It failed, and caused further harm.
    INCIDENT = "incident"
}

/// Who asked for an operation.
structure TraceUser {
    @mayBeAbsent
    id: String

    @shorthand
    name: String

    @jsonName("user_name")
    username: String

    /// The kind of identity, such as a user or an assumed agency.
    type: String

    domain: TraceAccount

    @jsonName("account_id")
    domainId: String
    accessKeyId: String
    principalId: String
    principalUrn: String

    @jsonName("principal_is_root_user")
    rootUser: Boolean

    /// The services that made the call, such as `service.console`.
    @singular("invoker")
    invokedBy: StringList

    @jsonName("session_context")
    @wrapped("attributes")
    session: TraceSession
}

/// The account of a user.
structure TraceAccount {
    @mayBeAbsent
    id: String

    name: String
}

/// The temporary credentials with which an operation was asked for.
structure TraceSession {
    createdAt: EpochMillis
    mfaAuthenticated: Boolean
}

/// The operations on one kind of resource that leave traces.
structure TracedOperations {
    serviceType: String
    resourceType: String

    @jsonName("operation_list")
    traceNames: StringList
}

/// A service, and the kinds of resource that its traces are about.
structure TracedService {
    serviceType: String

    @jsonName("resource")
    resourceTypes: StringList
}

/// A user who has left traces.
structure TracedUser {
    name: String
}

@mixin
structure TraceCriteria {
    /// Exclusive. Without `to`, the range ends now. Without either, it is the last hour.
    from: EpochMillis

    /// Exclusive. Without `from`, the range is the seven days before.
    to: EpochMillis

    /// The cloud ignores the other criteria beside it.
    @jsonName("trace_id")
    id: String

    @jsonName("trace_name")
    name: String

    /// The service in capitals, such as `ECS`.
    serviceType: String

    resourceType: String
    resourceId: String
    resourceName: String

    @jsonName("user")
    username: String
}

/// Narrows a list of traces. Those of data trackers can be narrowed only by time and tracker.
structure TraceFilter with [TraceCriteria] {
    @jsonName("trace_rating")
    rating: TraceRating

    accessKeyId: String
    enterpriseProjectId: String
    trackerName: String

    /// By default that of `trackerName`, or `SYSTEM` without one.
    @jsonName("trace_type")
    trackerType: TrackerType
}

/// Narrows a list of operations.
structure OperationFilter {
    /// The service in capitals, such as `ECS`.
    serviceType: String

    resourceType: String
}
