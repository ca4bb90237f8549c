$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// The screens and serial ports of servers.
@accessor(name: "consoles")
resource Consoles {}

/// Gets a short-lived link to a server's screen.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/{server_id}/remote_console"
    fixed: { remote_console: { protocol: "vnc", type: "novnc" } }
    flags: ["repeatable"]
)
@returns(type: RemoteConsole, at: "remote_console")
operation ConsolesGetVnc {}

/// Gets a short-lived link to a server's serial port, which must be enabled.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/actions/serial-console", flags: ["repeatable"])
@returns(type: RemoteConsole, at: "serial_console")
operation ConsolesGetSerial {}

/// Allows or forbids logging in through a server's serial port.
@call(
    method: "PUT"
    path: "/v1/{project_id}/cloudservers/{server_id}/serial-console-options"
    envelope: "serial_console_options"
)
operation ConsolesSetSerialEnabled {
    input := {
        @argument
        enabled: Boolean
    }
}

/// A way to a server's console.
structure RemoteConsole {
    /// Whoever has it reaches the console.
    url: Secret

    /// `vnc` for the screen.
    protocol: String

    /// `novnc` for the screen.
    type: String
}
