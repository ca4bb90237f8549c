$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clientToken
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#gone
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#tagForm
use io.hwspring.cloud.traits#wrapped

/// Virtual machines.
@accessor(name: "servers")
resource Servers {}

/// Creates one server, or `count` of them. The job returns them once they run.
@call(method: "POST", path: "/v1.1/{project_id}/cloudservers", envelope: "server")
@clientToken
@job(fetch: ServersGet, many: true)
operation ServersCreate {
    input: CreateServerRequest
}

/// Reads a server.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}")
@returns(type: Server, at: "server")
operation ServersGet {}

/// Lists the project's servers.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/detail")
@lists(of: Server, at: "servers", style: "page", cursor: "offset", max: 1000, total: "count")
operation ServersList {
    input: ServerFilter
}

/// Starts stopped servers.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/action", envelope: "os-start")
@job
operation ServersStart {
    input := with [ServerSelection] {}
}

/// Stops running servers.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/action", envelope: "os-stop")
@job
operation ServersStop {
    input: PowerOptions
}

/// Restarts running servers.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/action", envelope: "reboot", defaults: { reboot: { type: "SOFT" } })
@job
operation ServersReboot {
    input: PowerOptions
}

/// Deletes pay-per-use servers with their system disks. Pre-paid ones are unsubscribed through BSS instead.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/delete")
@job
operation ServersDelete {
    input: DeleteServerOptions
}

@mixin
structure ServerSelection {
    @argument
    @singular("serverId")
    @jsonName("servers")
    @wrapped("id")
    serverIds: StringList
}

/// How to stop or restart servers.
structure PowerOptions with [ServerSelection] {
    /// `SOFT` by default.
    type: PowerMode
}

/// Whether the operating system is asked to shut down first.
enum PowerMode {
    SOFT

    /// Cuts the power, so unsaved data is lost.
    HARD
}

/// What to delete along with servers.
structure DeleteServerOptions with [ServerSelection] {
    /// Releases their elastic IPs instead of only unbinding them. False by default.
    @jsonName("delete_publicip")
    deletePublicIp: Boolean

    /// Deletes their data disks instead of only detaching them. False by default.
    @jsonName("delete_volume")
    deleteVolumes: Boolean
}

/// Narrows a list of servers.
structure ServerFilter {
    /// Matches any name that contains this text.
    name: String

    status: ServerStatus

    @jsonName("flavor")
    flavorId: String

    @jsonName("server_id")
    @joined(",")
    ids: StringList
}

/// A virtual machine.
structure Server {
    id: String
    name: String
    status: ServerStatus

    @jsonName("OS-EXT-AZ:availability_zone")
    availabilityZone: String

    @jsonName("OS-EXT-SRV-ATTR:user_data")
    userData: Secret

    @tagForm("=")
    tags: Tags

    metadata: StringMap

    @jsonName("created")
    createdAt: Timestamp
}

/// The state of a server.
enum ServerStatus {
    BUILD
    ACTIVE
    SHUTOFF

    @failed
    ERROR

    @gone
    DELETED
}

/// Servers to create.
structure CreateServerRequest {
    @required
    name: String

    @required
    @jsonName("imageRef")
    imageId: String

    @required
    @jsonName("flavorRef")
    flavorId: String

    @required
    @jsonName("vpcid")
    vpcId: String

    /// The first is the primary one.
    @required
    nics: NicSpecList

    @required
    rootVolume: RootVolumeSpec

    /// Only checks the request.
    @beside
    dryRun: Boolean
}

/// A network interface to create.
structure NicSpec {
    subnetId: String
}

list NicSpecList {
    member: NicSpec
}

/// A system disk to create.
structure RootVolumeSpec {
    @required
    @jsonName("volumetype")
    type: VolumeType
}

/// A class of disk.
enum VolumeType {
    SAS
    SSD
}
