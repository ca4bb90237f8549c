$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#returns

/// The screens and console logs of servers, through Nova.
@accessor(name: "consoles", parent: Nova)
resource NovaConsoles {}

/// Gets a link to a server's screen, which lasts ten minutes.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/remote-consoles"
    fixed: { remote_console: { protocol: "vnc", type: "novnc" } }
    headers: { "X-OpenStack-Nova-API-Version": "2.6" }
    flags: ["repeatable"]
)
@returns(type: RemoteConsole, at: "remote_console")
operation NovaConsolesGetVnc {}

/// Reads what a server has written to its console.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/action"
    envelope: "os-getConsoleOutput"
    defaults: { "os-getConsoleOutput": { length: -1 } }
    flags: ["repeatable"]
)
@returns(type: String, at: "output")
operation NovaConsolesGetOutput {
    input: NovaConsoleOutputOptions
}

/// How much of a console log to read.
structure NovaConsoleOutputOptions {
    /// The number of lines from the end; all by default.
    @jsonName("length")
    lines: Integer
}
