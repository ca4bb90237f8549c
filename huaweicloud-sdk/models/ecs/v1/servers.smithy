$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clientToken
use io.hwspring.cloud.traits#job

/// Servers, through the calls that know only pay-per-use billing or images without Cloud-Init.
@accessor(name: "servers", parent: V1)
resource V1Servers {}

/// Creates one pay-per-use server, or `count` of them. The job returns them once they run.
@call(method: "POST", path: "/v1/{project_id}/cloudservers", envelope: "server")
@clientToken
@job(fetch: ServersGet, many: true)
operation V1ServersCreate {
    input: V1CreateServerRequest
}

/// Moves a pay-per-use server to another flavor. It must be stopped, unless `stopMode` is set.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/resize", envelope: "resize")
@job
operation V1ServersResize {
    input: V1ResizeServerRequest
}

/// Installs afresh an image that has no Cloud-Init, which erases the system disk.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/reinstallos", envelope: "os-reinstall")
@job
operation V1ServersReinstallOs {
    input: ReinstallOsOptions
}

/// Installs another image that has no Cloud-Init, which erases the system disk.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/changeos", envelope: "os-change")
@job
operation V1ServersChangeOs {
    input: ChangeOsRequest
}

/// Pay-per-use servers to create.
structure V1CreateServerRequest with [NewServer] {
    /// The enterprise project and spot pricing.
    @jsonName("extendparam")
    options: V1CreateServerOptions
}

/// How new pay-per-use servers are billed and run.
structure V1CreateServerOptions with [NewServerOptions] {
    /// 0, for pay-per-use, is the default and the only value.
    @jsonName("chargingMode")
    chargingMode: Integer
}

/// A pay-per-use server's new flavor.
structure V1ResizeServerRequest with [Resizing] {
    /// For a server on a dedicated host, the host that it is to run on.
    dedicatedHostId: String

    /// Only checks the request.
    @beside
    dryRun: Boolean
}
