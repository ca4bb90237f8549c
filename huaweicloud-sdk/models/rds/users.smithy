$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#DocumentMap
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#identifier
use io.hwspring.cloud.traits#lists

/// The accounts that log in to an instance's databases.
@accessor(name: "users")
resource Users {}

/// Creates a user.
@call(method: "POST", path: "/v3/{project_id}/instances/{instance_id}/db_user")
operation UsersCreate with [InstanceChange] {
    input: CreateUserRequest
}

/// Lists an instance's users.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/db_user/detail")
@lists(of: DbUser, at: "users", style: "page", max: 100, total: "total_count")
operation UsersList {}

/// Deletes a user.
@call(method: "DELETE", path: "/v3/{project_id}/instances/{instance_id}/db_user/{username}")
operation UsersDelete with [InstanceChange] {}

/// A database account.
structure DbUser {
    @identifier
    name: String

    @jsonName("comment")
    description: String

    /// Where it may log in from; `%` is anywhere. MySQL only.
    hosts: StringList

    databases: DatabaseAccessList

    /// The roles that it belongs to. PostgreSQL only.
    @jsonName("memberof")
    roles: StringList

    /// Its role attributes, whose shape Huawei's SDK leaves open. PostgreSQL only.
    attributes: DocumentMap
}

/// A user to create.
structure CreateUserRequest {
    @required
    name: String

    /// 8 to 32 characters, with three of: lower case, upper case, digits, symbols.
    @required
    password: Secret

    @jsonName("comment")
    description: String

    /// Where it may log in from; anywhere by default. MySQL only.
    hosts: StringList

    /// Rights that it starts with. MySQL only.
    databases: DatabaseAccessList

    /// Makes it an account with high privileges. MySQL only.
    @jsonName("is_privilege")
    privileged: Boolean

    /// Lets it read the whole instance. SQL Server only.
    @jsonName("instance_readonly")
    instanceReadOnly: Boolean
}

/// A database that a user may use.
structure DatabaseAccess {
    @required
    name: String

    @jsonName("readonly")
    readOnly: Boolean
}

list DatabaseAccessList {
    member: DatabaseAccess
}
