$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call

/// The passwords of servers' root or Administrator users, through Nova.
@deprecated(message: "Use `ecs.passwords()`.")
@accessor(name: "passwords", parent: Nova)
resource NovaPasswords {}

/// Sets a password, which holds from the server's next start.
@call(method: "PUT", path: "/v2.1/{project_id}/servers/{server_id}/os-reset-password", envelope: "reset-password")
operation NovaPasswordsReset {
    input := with [NewPassword] {}
}
