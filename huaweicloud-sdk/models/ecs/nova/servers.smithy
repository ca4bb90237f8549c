$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#check
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#readFirst
use io.hwspring.cloud.traits#returns

/// Virtual machines, through Nova.
@accessor(name: "servers", parent: Nova)
resource NovaServers {}

/// Starts to create a pay-per-use server, or several. `createAndWait` also waits until it runs.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers"
    envelope: "server"
    headers: { "X-OpenStack-Nova-API-Version": "2.19" }
)
@returns(type: NovaCreateServerResult, at: "server")
operation NovaServersCreate {
    input: NovaCreateServerRequest
}

/// As `create`, on the older path for servers that start from one of their `blockDevices`.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/os-volumes_boot"
    envelope: "server"
    headers: { "X-OpenStack-Nova-API-Version": "2.19" }
)
@returns(type: NovaCreateServerResult, at: "server")
operation NovaServersCreateFromVolume {
    input: NovaCreateServerRequest
}

/// Reads a server.
@call(
    method: "GET"
    path: "/v2.1/{project_id}/servers/{server_id}"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
@returns(type: Server, at: "server")
operation NovaServersGet {}

/// Lists the project's servers.
@call(method: "GET", path: "/v2.1/{project_id}/servers/detail", headers: { "X-OpenStack-Nova-API-Version": "2.26" })
@lists(of: Server, at: "servers", style: "marker", max: 1000, next: "servers_links")
operation NovaServersList {
    input: NovaServerFilter
}

/// Lists the ids and names of the project's servers.
@call(method: "GET", path: "/v2.1/{project_id}/servers", headers: { "X-OpenStack-Nova-API-Version": "2.26" })
@lists(of: NovaSummary, at: "servers", style: "marker", max: 1000, next: "servers_links")
operation NovaServersListSummaries {
    input: NovaServerFilter
}

/// Changes a server's name or description. The result holds only some of the server's fields.
@call(
    method: "PUT"
    path: "/v2.1/{project_id}/servers/{server_id}"
    envelope: "server"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
@returns(type: Server, at: "server")
operation NovaServersUpdate {
    input: NovaUpdateServerRequest
}

/// Deletes a pay-per-use server.
@call(method: "DELETE", path: "/v2.1/{project_id}/servers/{server_id}")
// A server in the recycle bin still answers.
@readFirst
operation NovaServersDelete {}

/// Deletes a server at once, with no time in which it could be restored.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { forceDelete: null })
operation NovaServersForceDelete {}

/// Starts a stopped server.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { "os-start": {} })
operation NovaServersStart {}

/// Stops a running server.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "os-stop")
operation NovaServersStop {
    input: NovaPowerOptions
}

/// Restarts a running server.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/action"
    envelope: "reboot"
    defaults: { reboot: { type: "SOFT" } }
)
operation NovaServersReboot {
    input: NovaPowerOptions
}

/// Moves a server to another flavor. It then stays in `VERIFY_RESIZE` until `confirmResize` or `revertResize`.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "resize")
operation NovaServersResize {
    input := {
        @argument
        @jsonName("flavorRef")
        flavorId: String
    }
}

/// Keeps the new flavor of a server in `VERIFY_RESIZE`.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { confirmResize: null })
operation NovaServersConfirmResize {}

/// Returns a server in `VERIFY_RESIZE` to its old flavor.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { revertResize: null })
operation NovaServersRevertResize {}

/// Installs an image afresh, which erases the system disk.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "rebuild")
@returns(type: Server, at: "server")
operation NovaServersRebuild {
    input: NovaRebuildServerRequest
}

/// Starts to make an image of a server, and returns the image's id. Such an image works only in the server's zone and
/// cannot be exported; those that IMS makes have neither limit.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/action"
    envelope: "createImage"
    headers: { "X-OpenStack-Nova-API-Version": "2.45" }
)
@returns(type: String, at: "image_id")
operation NovaServersCreateImage {
    input: NovaCreateImageRequest
}

/// Keeps users who are not administrators from acting on a server.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/action"
    fixed: { lock: null }
    flags: ["repeatable"]
)
operation NovaServersLock {}

/// Undoes `lock`.
@call(
    method: "POST"
    path: "/v2.1/{project_id}/servers/{server_id}/action"
    fixed: { unlock: null }
    flags: ["repeatable"]
)
operation NovaServersUnlock {}

/// Freezes a server in its host's memory. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { pause: null })
operation NovaServersPause {}

/// Undoes `pause`. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { unpause: null })
operation NovaServersUnpause {}

/// Saves a server's memory to disk and halts it. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { suspend: null })
operation NovaServersSuspend {}

/// Undoes `suspend`. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { resume: null })
operation NovaServersResume {}

/// Starts a server from a fresh system, with its own disk attached. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { rescue: null })
operation NovaServersRescue {}

/// Undoes `rescue`. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { unrescue: null })
operation NovaServersUnrescue {}

/// Stops a server and puts it away, keeping its data. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { shelve: null })
operation NovaServersShelve {}

/// Frees the host of a shelved server. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { shelveOffload: null })
operation NovaServersShelveOffload {}

/// Undoes `shelve`. Whether Huawei Cloud serves this is unconfirmed.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", fixed: { unshelve: null })
operation NovaServersUnshelve {}

/// Puts all of a server's network interfaces in a security group.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "addSecurityGroup")
operation NovaServersAddSecurityGroup {
    input: NovaSecurityGroupInput
}

/// Takes all of a server's network interfaces out of a security group.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "removeSecurityGroup")
operation NovaServersRemoveSecurityGroup {
    input: NovaSecurityGroupInput
}

/// Binds a floating IP to a server.
@deprecated(message: "Use `vpc.publicIps()`.")
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "addFloatingIp")
operation NovaServersAddFloatingIp {
    input: NovaAddFloatingIpOptions
}

/// Unbinds a floating IP from a server.
@deprecated(message: "Use `vpc.publicIps()`.")
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/action", envelope: "removeFloatingIp")
operation NovaServersRemoveFloatingIp {
    input := {
        @argument
        @jsonName("address")
        ipAddress: String
    }
}

/// Reads a server's addresses, by the label of their network.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/ips")
@returns(type: AddressMap, at: "addresses")
operation NovaServersGetAddressesByNetwork {}

/// Reads a server's addresses on one network, under that network's label.
@behind("getAddresses")
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/ips/{network_label}")
@returns(type: AddressMap, at: "addresses|")
operation NovaServersReadNetwork {}

/// Reads a server's metadata.
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/metadata")
@returns(type: StringMap, at: "metadata")
operation NovaServersGetMetadata {}

/// Adds entries to a server's metadata, replacing the values of keys that it already has. Returns the metadata.
@call(method: "POST", path: "/v2.1/{project_id}/servers/{server_id}/metadata", flags: ["repeatable"])
@returns(type: StringMap, at: "metadata")
operation NovaServersUpdateMetadata {
    input: MetadataInput
}

/// Replaces all of a server's metadata, and returns it.
@call(method: "PUT", path: "/v2.1/{project_id}/servers/{server_id}/metadata")
@returns(type: StringMap, at: "metadata")
operation NovaServersReplaceMetadata {
    input: MetadataInput
}

/// Reads one entry of a server's metadata, as a map of one.
@behind("getMetadataItem")
@call(method: "GET", path: "/v2.1/{project_id}/servers/{server_id}/metadata/{key}")
@returns(type: StringMap, at: "meta")
operation NovaServersReadMetadataEntry {}

/// Sets one entry of a server's metadata, given as a map of one.
@behind("setMetadataItem")
@call(method: "PUT", path: "/v2.1/{project_id}/servers/{server_id}/metadata/{key}")
operation NovaServersWriteMetadataEntry {
    input := {
        @argument
        meta: StringMap
    }
}

/// Removes one entry from a server's metadata.
@call(method: "DELETE", path: "/v2.1/{project_id}/servers/{server_id}/metadata/{key}")
operation NovaServersDeleteMetadataItem {}

/// Reads a server's tags. Nova's are plain strings: `key=value` is split, and any other is a key with an empty value.
@call(
    method: "GET"
    path: "/v2.1/{project_id}/servers/{server_id}/tags"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
@returns(type: NovaTags, at: "tags")
operation NovaServersGetTags {}

/// Replaces all of a server's tags, and returns them.
@call(
    method: "PUT"
    path: "/v2.1/{project_id}/servers/{server_id}/tags"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
@returns(type: NovaTags, at: "tags")
operation NovaServersReplaceTags {
    input := {
        /// Up to 50, each sent as `key=value`, or as `key` if its value is empty.
        @argument
        tags: NovaTags
    }
}

/// Whether a server has a tag with this key. False too if there is no such server.
@call(
    method: "GET"
    path: "/v2.1/{project_id}/servers/{server_id}/tags/{key}"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
@check
operation NovaServersHasTag {}

/// Adds a tag that has no value. For one with a value, use the client's own `servers().addTags`.
@call(
    method: "PUT"
    path: "/v2.1/{project_id}/servers/{server_id}/tags/{key}"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
operation NovaServersAddTag {}

/// Removes one tag from a server.
@call(
    method: "DELETE"
    path: "/v2.1/{project_id}/servers/{server_id}/tags/{key}"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
operation NovaServersRemoveTag {}

/// Removes all of a server's tags.
@call(
    method: "DELETE"
    path: "/v2.1/{project_id}/servers/{server_id}/tags"
    headers: { "X-OpenStack-Nova-API-Version": "2.26" }
)
operation NovaServersRemoveAllTags {}
