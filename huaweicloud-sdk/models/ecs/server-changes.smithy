$version: "2"

namespace io.hwspring.cloud.ecs

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#base64
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#wrapped

// What the operations on existing servers take.

@mixin
structure ServerSelection {
    /// Up to 1,000.
    @argument
    @singular("serverId")
    @jsonName("servers")
    serverIds: ServerIdList
}

@mixin
structure SeveralServers {
    @argument
    @jsonName("servers")
    serverIds: ServerIdList
}

@wrapped("id")
list ServerIdList {
    member: String
}

@mixin
structure Stopping {
    /// Lets the call work on a running server.
    @jsonName("mode")
    stopMode: StopMode
}

/// What to do with a server that runs when it needs to be stopped.
enum StopMode {
    /// The cloud stops it.
    STOP_FIRST = "withStopServer"
}

structure MetadataInput {
    /// Keys and values have up to 255 characters.
    @argument
    metadata: StringMap
}

/// Changes to a server.
structure UpdateServerRequest {
    name: String
    description: String

    /// The name inside the operating system, from its next restart.
    hostname: String

    /// A script or Cloud-Init configuration, in Base64. `userDataText` takes plain text.
    @base64
    userData: Secret

    securityOptions: SecurityOptions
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

/// How to rename up to 1,000 servers.
structure RenameServersOptions with [SeveralServers] {
    @argument
    name: String

    /// Only checks the request.
    dryRun: Boolean
}

@mixin
structure Resizing with [Stopping] {
    /// One of those that `flavors().listResizeTargets` gives.
    @required
    @jsonName("flavorRef")
    flavorId: String

    cpuOptions: CpuOptions
}

/// A server's new flavor.
structure ResizeServerRequest with [Resizing] {
    /// For a server on a dedicated host, the host that it is to run on.
    dedicatedHostId: String

    /// Pays a pre-paid server's order from the account's balance. False by default.
    @jsonName("extendparam")
    @asString
    @wrapped("isAutoPay")
    autoPay: Boolean

    /// Only checks the request.
    @beside
    dryRun: Boolean
}

/// The new flavor of several servers.
structure ResizeServersRequest with [SeveralServers, Resizing] {
    promotion: PromotionSpec
}

/// A discount to apply to an order.
structure PromotionSpec {
    @mayBeAbsent
    id: String

    type: String
}

/// How to log in to a server whose system is installed afresh: by password or by key pair.
@mixin
structure Installing with [Stopping] {
    /// The password of root or Administrator. Give this or `keyPairName`.
    @jsonName("adminpass")
    adminPassword: Secret

    @jsonName("keyname")
    keyPairName: String

    /// The IAM user who owns the key pair. Changing to another image with a key pair needs it.
    @jsonName("userid")
    userId: String

    metadata: OsMetadataSpec
}

/// How to set up a system that is installed afresh.
structure ReinstallOsOptions with [Installing] {}

@mixin
structure ChangingOs with [Installing] {
    @required
    @jsonName("imageid")
    imageId: String
}

/// A server's new image.
structure ChangeOsRequest with [ChangingOs] {
    /// Pays the order that a pre-paid server's new image may leave. False by default.
    @jsonName("isAutoPay")
    @asString
    autoPay: Boolean
}

/// The new image of several servers.
structure ChangeServersOsRequest with [SeveralServers, ChangingOs] {}

/// Settings of a new system disk and of what is installed on it.
structure OsMetadataSpec with [Encrypting] {
    /// A script or Cloud-Init configuration, in Base64. `userDataText` takes plain text. Only for images
    /// with Cloud-Init.
    @base64
    userData: Secret

    /// You bring your own licence for the system.
    @jsonName("BYOL")
    @asString
    ownLicense: Boolean
}

/// The VPC that a server moves to.
structure ChangeVpcRequest {
    @required
    vpcId: String

    @required
    nic: ChangeVpcNicSpec
}

/// A server's network interface in its new VPC: an existing port, or a new one in a subnet.
structure ChangeVpcNicSpec {
    subnetId: String
    portId: String

    /// A free one is picked by default.
    ipAddress: String

    @jsonName("security_groups")
    @wrapped("id")
    securityGroupIds: StringList
}

/// The subscription that pay-per-use servers get.
structure ChangeToPrepaidRequest {
    @argument
    @singular("serverId")
    @beside
    serverIds: StringList

    @required
    periodType: PeriodType

    /// 1 to 9 months, or 1 to 3 years.
    @required
    @jsonName("period_num")
    @asString
    periodCount: Integer

    /// Makes their data disks pre-paid too. False by default.
    @jsonName("include_data_disks")
    includeDataVolumes: Boolean

    /// Makes their elastic IPs pre-paid too. False by default.
    @jsonName("include_publicips")
    includePublicIps: Boolean

    /// Pays the order from the account's balance. False by default.
    autoPay: Boolean

    autoRenew: Boolean

    /// Only checks the request.
    @beside
    dryRun: Boolean
}

/// Where a server migrates to.
structure MigrateServerOptions {
    /// Left out, the server goes to the shared pool.
    dedicatedHostId: String
}
