$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// The passwords of servers' root or Administrator users.
@accessor(name: "passwords", without: ["deleteIfExists"])
resource Passwords {}

/// Reads the password that a Windows server made for itself, in Base64 and encrypted with its key pair.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/os-server-password")
@returns(type: Secret, at: "password")
operation PasswordsGet {}

/// Makes the cloud forget the password that `get` returns. The server's password stays as it is.
@call(method: "DELETE", path: "/v1/{project_id}/cloudservers/{server_id}/os-server-password")
operation PasswordsDelete {}

/// Whether a server has the plug-in that `reset` needs.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/os-resetpwd-flag")
@returns(type: Boolean, at: "resetpwd_flag")
operation PasswordsCanReset {}

/// Sets a password, which holds from the server's next start. The call succeeds even where it has no effect, so ask
/// `canReset` first.
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/{server_id}/os-reset-password", envelope: "reset-password")
operation PasswordsReset {
    input: ResetPasswordOptions
}

/// Sets one password on several servers. Returns their ids.
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/os-reset-passwords")
@returns(type: ServerIdList, at: "response")
operation PasswordsResetAll {
    input: ResetPasswordsOptions
}

@mixin
structure NewPassword {
    /// 8 to 26 characters, with three of upper case, lower case, digits and symbols.
    @argument
    newPassword: Secret
}

/// How to set a server's password.
structure ResetPasswordOptions with [NewPassword] {
    /// Refuses a weak password. False by default.
    @jsonName("is_check_password")
    checkStrength: Boolean
}

/// How to set the password of several servers.
structure ResetPasswordsOptions with [SeveralServers, NewPassword] {
    /// Only checks the request.
    dryRun: Boolean
}
