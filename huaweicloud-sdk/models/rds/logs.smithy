$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#timeFormat

/// What instances' engines have logged. Huawei now files these calls as historical, beside `/v3.1` ones.
@accessor(name: "logs")
resource Logs {}

/// Lists an instance's error log for a time within the last month.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/errorlog")
@lists(of: ErrorLogEntry, at: "error_log_list", style: "page", cursor: "offset", max: 100, total: "total_record")
operation LogsListErrors {
    input: ErrorLogFilter
}

/// Lists an instance's slow statements for a time within the last month.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/slowlog")
@lists(of: SlowQuery, at: "slow_log_list", style: "page", cursor: "offset", max: 100, total: "total_record")
operation LogsListSlowQueries {
    input: SlowQueryFilter
}

@mixin
structure LogRange {
    @argument
    @timeFormat("yyyy-MM-dd'T'HH:mm:ssZ")
    @jsonName("start_date")
    from: Timestamp

    @argument
    @timeFormat("yyyy-MM-dd'T'HH:mm:ssZ")
    @jsonName("end_date")
    to: Timestamp
}

/// Narrows an error log.
structure ErrorLogFilter with [LogRange] {
    level: LogLevel
}

/// An entry of the error log.
structure ErrorLogEntry {
    @jsonName("time")
    loggedAt: Timestamp

    level: LogLevel

    @jsonName("content")
    message: String
}

/// How grave an entry is. Engines differ in which they use.
enum LogLevel {
    /// In a filter, every level. The default.
    ALL

    INFO

    LOG

    NOTE

    WARNING

    ERROR

    FATAL

    PANIC
}

/// Narrows a list of slow statements.
structure SlowQueryFilter with [LogRange] {
    type: StatementType
}

/// A statement that ran slowly.
structure SlowQuery {
    @jsonName("query_sample")
    statement: String

    type: StatementType

    @jsonName("database")
    databaseName: String

    @jsonName("users")
    username: String

    @jsonName("client_ip")
    clientIpAddress: String

    /// How often it ran.
    count: Long

    /// With its unit, as in `1.04899 s`.
    @jsonName("time")
    duration: String

    /// How long it waited for locks, in the same form.
    @jsonName("lock_time")
    lockDuration: String

    rowsSent: Long

    rowsExamined: Long

    @jsonName("start_time")
    startedAt: Timestamp
}

/// A kind of SQL statement.
enum StatementType {
    SELECT
    INSERT
    UPDATE
    DELETE
    CREATE
}
