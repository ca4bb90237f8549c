$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#TagValues
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.common#TagsToAdd
use io.hwspring.cloud.common#TagsToRemove
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clientToken
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// Virtual machines. Their disks, network interfaces, passwords and consoles have accessors of their own.
@accessor(name: "servers")
resource Servers {}

/// Creates one server, or `count` of them. The job returns them once they run. Servers are pay-per-use unless `options`
/// says otherwise, and a pre-paid order is paid only with `autoPay`.
@call(method: "POST", path: "/v1.1/{project_id}/cloudservers", envelope: "server")
@clientToken
@job(fetch: ServersGet, many: true)
@behind("create")
operation ServersCreateUnchecked {
    input: CreateServerRequest
}

/// Reads a server. One that was deleted a short while ago may still be returned, as `DELETED` or `SOFT_DELETED`.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}")
@returns(type: Server, at: "server")
operation ServersGet {}

/// Lists the project's servers. Pages are numbered, so servers that come or go during the walk shift the later ones.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/detail")
@lists(of: Server, at: "servers", style: "page", cursor: "offset", max: 1000, total: "count")
operation ServersList {
    input: ServerFilter
}

/// Lists the project's servers in a short form, to which the filter's `fields` can add.
@call(method: "GET", path: "/v1.1/{project_id}/cloudservers/detail")
@lists(of: ServerSummary, at: "servers", style: "marker", max: 100, next: "servers_links")
operation ServersListSummaries {
    input: ServerSummaryFilter
}

/// Changes a server's name or settings. The result holds only some of the server's fields.
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/{server_id}", envelope: "server")
@returns(type: Server, at: "server")
operation ServersUpdate {
    input: UpdateServerRequest
}

/// Deletes pay-per-use servers with their system disks. Pre-paid ones are unsubscribed through BSS instead.
/// A server can still show for a moment after the job; `waitUntilDeleted` waits for that.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/delete")
@job
operation ServersDelete {
    input: DeleteServerOptions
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
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/action"
    envelope: "reboot"
    defaults: { reboot: { type: "SOFT" } }
)
@job
operation ServersReboot {
    input: PowerOptions
}

/// Gives several servers one name, to which the cloud adds a number for each. Returns their ids.
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/server-name")
@returns(type: ServerIdList, at: "response")
operation ServersRenameAll {
    input: RenameServersOptions
}

/// Moves a server to another flavor. It must be stopped, unless `stopMode` is set. A pre-paid server leaves an order.
@call(method: "POST", path: "/v1.1/{project_id}/cloudservers/{server_id}/resize", envelope: "resize")
@job(watch: ServersGet, shows: { "flavor/id": "flavorId" })
operation ServersResize {
    input: ResizeServerRequest
}

/// Moves several servers to one flavor.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/batch-resize", envelope: "resize")
@job
operation ServersResizeAll {
    input: ResizeServersRequest
}

/// Installs a server's image afresh, which erases its system disk. The image must have Cloud-Init; for one without, use
/// `v1().servers().reinstallOs`.
@call(method: "POST", path: "/v2/{project_id}/cloudservers/{server_id}/reinstallos", envelope: "os-reinstall")
@job
operation ServersReinstallOs {
    input: ReinstallOsOptions
}

/// Installs another image, which erases the system disk. The image must have Cloud-Init; for one without, use
/// `v1().servers().changeOs`.
@call(method: "POST", path: "/v2/{project_id}/cloudservers/{server_id}/changeos", envelope: "os-change")
@job
operation ServersChangeOs {
    input: ChangeOsRequest
}

/// Installs another image on several servers, which erases their system disks. Huawei's current SDKs lack this call,
/// and whether the cloud still serves it is unconfirmed.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/batch-changeos", envelope: "os-change")
@job
operation ServersChangeOsAll {
    input: ChangeServersOsRequest
}

/// Moves a server that has one network interface to another VPC.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/changevpc")
@job
operation ServersChangeVpc {
    input: ChangeVpcRequest
}

/// Turns pay-per-use servers into pre-paid ones. The job follows the order, which is paid only with `autoPay`.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/actions/change-charge-mode"
    envelope: "prepaid_options"
    fixed: { charge_mode: "prePaid" }
)
@job
operation ServersChangeToPrepaid {
    input: ChangeToPrepaidRequest
}

/// Moves a stopped server onto, off or between dedicated hosts.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/migrate", envelope: "migrate")
@job
operation ServersMigrate {
    input: MigrateServerOptions
}

/// Deploys a server afresh on another host. Data on its local disks can be lost.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/actions/redeploy")
@job
operation ServersRedeploy {}

/// Makes a server's operating system crash and write a memory dump.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/actions/trigger-crash-dump")
operation ServersTriggerCrashDump {}

/// Has the cloud delete a pay-per-use server at a set time.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/{server_id}/actions/update-auto-terminate-time"
    flags: ["repeatable"]
)
operation ServersScheduleDeletion {
    input := {
        /// From half an hour to three years ahead. Seconds are dropped.
        @argument
        @jsonName("auto_terminate_time")
        autoDeleteAt: Timestamp
    }
}

/// Keeps a server that was to be deleted at a set time.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/{server_id}/actions/update-auto-terminate-time"
    fixed: { auto_terminate_time: "" }
    flags: ["repeatable"]
)
operation ServersCancelScheduledDeletion {}

/// Whether a server is restarted on another host when its own fails.
@deprecated(message: "It has no successor; `servers().create` sets this through `autoRecovery` in its options.")
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/autorecovery")
@returns(type: Boolean, at: "support_auto_recovery")
operation ServersGetAutoRecovery {}

/// Sets whether a server is restarted on another host when its own fails.
@deprecated(message: "Use `autoRecovery` in the options of `servers().create`.")
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/{server_id}/autorecovery")
operation ServersSetAutoRecovery {
    input := {
        @argument
        @jsonName("support_auto_recovery")
        @asString
        enabled: Boolean
    }
}

/// Adds entries to a server's metadata, replacing the values of keys that it already has. Returns the metadata.
@call(method: "POST", path: "/v1/{project_id}/cloudservers/{server_id}/metadata", flags: ["repeatable"])
@returns(type: StringMap, at: "metadata")
operation ServersUpdateMetadata {
    input: MetadataInput
}

/// Removes one entry from a server's metadata.
@call(method: "DELETE", path: "/v1/{project_id}/cloudservers/{server_id}/metadata/{key}")
operation ServersDeleteMetadataItem {}

/// Reads how programs on a server may reach the metadata service.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/metadata-options")
@returns(type: MetadataOptions)
operation ServersGetMetadataOptions {}

/// Changes how programs on a server may reach the metadata service.
@call(method: "PUT", path: "/v1/{project_id}/cloudservers/{server_id}/metadata-options")
operation ServersUpdateMetadataOptions {
    input: MetadataOptions
}

/// Reads a server's tags.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/{server_id}/tags")
@returns(type: Tags, at: "tags")
operation ServersGetTags {}

/// Adds tags to a server, replacing the values of keys that it already has.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/{server_id}/tags/action"
    fixed: { action: "create" }
    flags: ["repeatable"]
)
operation ServersAddTags {
    input: TagsToAdd
}

/// Removes tags from a server.
@call(
    method: "POST"
    path: "/v1/{project_id}/cloudservers/{server_id}/tags/action"
    fixed: { action: "delete" }
    flags: ["repeatable"]
)
operation ServersRemoveTags {
    input: TagsToRemove
}

/// Lists the tag keys and values in use on the project's servers.
@call(method: "GET", path: "/v1/{project_id}/cloudservers/tags")
@lists(of: TagValues, at: "tags")
operation ServersListTags {}
