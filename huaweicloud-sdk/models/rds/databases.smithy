$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists

/// The databases inside an instance, and who may use them.
@accessor(name: "databases")
// No database has this name.
@errorRules([
    { means: "absent", codes: ["DBS.280128"] }
])
resource Databases {}

/// Creates a database.
@call(method: "POST", path: "/v3/{project_id}/instances/{instance_id}/database")
operation DatabasesCreate with [InstanceChange] {
    input: CreateDatabaseRequest
}

/// Lists an instance's databases.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/database/detail")
@lists(of: Database, at: "databases", style: "page", max: 100, total: "total_count")
operation DatabasesList {
    input: DatabaseFilter
}

/// Deletes a database with all its data.
@call(method: "DELETE", path: "/v3/{project_id}/instances/{instance_id}/database/{database_name}", fixed: {})
operation DatabasesDelete with [InstanceChange] {
    input: DeleteDatabaseOptions
}

/// Lets users read a database, or read and write it.
@call(method: "POST", path: "/v3/{project_id}/instances/{instance_id}/db_privilege", flags: ["repeatable"])
@behind("grant")
operation DatabasesSendGrant with [InstanceChange] {
    input: GrantRequest
}

/// Takes away users' rights to a database.
@call(method: "DELETE", path: "/v3/{project_id}/instances/{instance_id}/db_privilege")
@behind("revoke")
operation DatabasesSendRevoke with [InstanceChange] {
    input: RevokeRequest
}

/// A database.
structure Database {
    @identifier
    name: String

    characterSet: String

    @jsonName("comment")
    description: String

    /// PostgreSQL only.
    owner: String

    /// PostgreSQL only.
    @jsonName("collate_set")
    collation: String

    /// PostgreSQL only.
    @jsonName("size")
    sizeBytes: Long

    /// SQL Server only.
    state: String
}

/// A database to create.
structure CreateDatabaseRequest {
    @required
    name: String

    /// Such as `utf8mb4`. MySQL needs it, and SQL Server does not take it.
    characterSet: String

    @jsonName("comment")
    description: String

    /// PostgreSQL only.
    owner: String

    /// The database to copy, such as `template0`. PostgreSQL only.
    template: String

    /// PostgreSQL only.
    @jsonName("lc_collate")
    collation: String

    /// The locale that says what is a letter and its case. PostgreSQL only.
    @jsonName("lc_ctype")
    characterClassification: String

    /// Stops everyone from creating objects in the `public` schema. PostgreSQL only.
    @jsonName("is_revoke_public_privilege")
    revokePublicPrivilege: Boolean
}

/// Narrows a list of databases. MySQL has no filters.
structure DatabaseFilter {
    /// The database's name, on PostgreSQL.
    @jsonName("db")
    postgresqlName: String

    /// The database's name, on SQL Server.
    @jsonName("db-name")
    sqlServerName: String

    /// Such as `FULL`. SQL Server only.
    @jsonName("recover_model")
    recoveryModel: String
}

/// How to delete a database.
structure DeleteDatabaseOptions {
    /// Deletes it although it is in use. SQL Server only.
    @jsonName("is_force_delete")
    force: Boolean
}

/// Rights to give.
structure GrantRequest {
    @argument
    @jsonName("db_name")
    databaseName: String

    @required
    users: GrantSpecList
}

/// One user's right to a database.
structure GrantSpec {
    @required
    name: String

    /// MySQL and PostgreSQL need it. It is optional for SQL Server.
    @jsonName("readonly")
    readOnly: Boolean

    /// PostgreSQL needs it.
    schemaName: String
}

list GrantSpecList {
    member: GrantSpec
}

/// Rights to take away.
structure RevokeRequest {
    @argument
    @jsonName("db_name")
    databaseName: String

    @required
    users: RevokeSpecList
}

/// A user who loses a right.
structure RevokeSpec {
    @required
    name: String

    /// PostgreSQL needs it.
    schemaName: String

    /// SQL Server only.
    @jsonName("readonly")
    readOnly: Boolean
}

list RevokeSpecList {
    member: RevokeSpec
}
