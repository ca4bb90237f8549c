$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#behind
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#clientToken
use io.hwspring.cloud.traits#job
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#tagForm

/// DB instances: database servers that the cloud runs. Each does one operation at a time.
@accessor(name: "instances")
resource Instances {}

/// Creates an instance, which is billed from now on. A pre-paid one is paid for only if `autoPay` is set.
@call(method: "POST", path: "/v3/{project_id}/instances", defaults: { region: "{region}" })
@clientToken(when: "datastore/type", is: "MySQL")
@job(fetch: InstancesGetFirst, previewAt: "instance")
operation InstancesCreate {
    input: CreateInstanceRequest
}

/// Creates a read replica of an instance, in that instance's network.
@call(method: "POST", path: "/v3/{project_id}/instances", defaults: { region: "{region}" })
@job(fetch: InstancesGetFirst, previewAt: "instance")
operation InstancesCreateReplica with [InstanceChange] {
    input: CreateReplicaRequest
}

/// Reads the first instance that the list gives for an id, which the cloud takes as a pattern if it starts with a star.
@call(method: "GET", path: "/v3/{project_id}/instances")
@returns(type: DbInstance, at: "instances/[]")
@behind("get")
operation InstancesGetFirst {
    input: InstanceQuery
}

/// Lists the project's instances. FlexusRDS ones have a list of their own, which the filter's `groupType` asks for.
@call(method: "GET", path: "/v3/{project_id}/instances")
@lists(of: DbInstance, at: "instances", style: "offset", max: 100, total: "total_count")
operation InstancesList {
    input: InstanceFilter
}

/// Deletes a pay-per-use instance and its automatic backups; manual ones stay. A pre-paid instance is unsubscribed
/// through BSS instead, and for SQL Server so is its licence, whose id is the instance's with `.marketimage` added.
@call(method: "DELETE", path: "/v3/{project_id}/instances/{instance_id}", flags: ["notRepeatable"])
@job
operation InstancesDelete with [InstanceChange] {}

/// Restarts the database, which drops its connections.
@call(
    method: "POST"
    path: "/v3/{project_id}/instances/{instance_id}/action"
    envelope: "restart"
    fixed: { restart: {} }
)
@job
operation InstancesRestart with [InstanceChange] {
    input: RestartOptions
}

/// Gives an instance another flavor of the same mode, which restarts it.
@call(method: "POST", path: "/v3/{project_id}/instances/{instance_id}/action", envelope: "resize_flavor")
@job(watch: InstancesGetFirst, shows: { flavorId: "flavorId" })
operation InstancesResize with [InstanceChange] {
    input: ResizeOptions
}

/// Grows an instance's storage to this size, a multiple of 10.
@call(method: "POST", path: "/v3/{project_id}/instances/{instance_id}/action", envelope: "enlarge_volume")
@job(watch: InstancesGetFirst, shows: { "volume/sizeGb": "sizeGb" })
operation InstancesExtendVolume with [InstanceChange] {
    input: ExtendVolumeOptions
}

/// Turns a single instance into a primary with a standby in this zone.
@call(method: "POST", path: "/v3/{project_id}/instances/{instance_id}/action", envelope: "single_to_ha")
@job(watch: InstancesGetFirst, shows: { type: "HA" })
operation InstancesAddStandby with [InstanceChange] {
    input: AddStandbyOptions
}

/// Overwrites an instance's data from a backup or a point in time.
@call(method: "POST", path: "/v3/{project_id}/instances/recovery", envelope: "source")
@job
@behind("restore")
operation InstancesSendRestore with [InstanceChange] {
    input: RestoreInstanceRequest
}

/// Creates an instance from a backup or a point in time. The source is left as it is.
@call(method: "POST", path: "/v3/{project_id}/instances", enterpriseProject: "enterprise_project_id")
@clientToken(when: "datastore/type", is: "MySQL")
@job(fetch: InstancesGetFirst, previewAt: "instance")
operation InstancesRestoreToNew {
    input: RestoreToNewInstanceRequest
}

/// Reads the engine parameters of an instance.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/configurations")
@returns(type: InstanceParameters)
operation InstancesGetParameters {}

/// Sets some engine parameters of an instance. Huawei now files this call as historical, beside a `/v3.1` one.
@call(method: "PUT", path: "/v3/{project_id}/instances/{instance_id}/configurations", flags: ["notRepeatable"])
@returns(type: UpdateParametersResult)
operation InstancesUpdateParameters with [InstanceChange] {
    input: ParameterValues
}

/// Where `get` looks for an instance.
@internal
structure InstanceQuery {
    @argument
    @jsonName("id")
    instanceId: String

    groupType: String

    @jsonName("eps_id")
    enterpriseProjectId: String
}

/// Narrows a list of instances.
structure InstanceFilter {
    /// With a leading `*`, a part of the id.
    @mayBeAbsent
    id: String

    /// With a leading `*`, a part of the name.
    name: String

    type: InstanceType

    @jsonName("datastore_type")
    engine: Engine

    vpcId: String

    subnetId: String

    /// Up to 10.
    @tagForm("=")
    @joined(",")
    tags: Tags

    /// `flexus` lists FlexusRDS instances.
    groupType: String

    @jsonName("eps_id")
    enterpriseProjectId: String
}

/// How to restart an instance.
structure RestartOptions {
    /// Restarts the machine as well. SQL Server only.
    restartServer: Boolean

    /// Does not wait for open transactions. SQL Server only.
    @jsonName("forcible")
    force: Boolean

    /// Waits for the maintenance window.
    @jsonName("delay")
    inMaintenanceWindow: Boolean

    @jsonName("restart_policy")
    schedule: RestartScheduleSpec
}

/// When an instance restarts by itself. Huawei's SDK names these fields without settling their form.
structure RestartScheduleSpec {
    @jsonName("period")
    periods: StringList

    utcOffset: String
}

@mixin
structure Paying {
    /// Pays the order of a pre-paid instance from the account's balance. False by default.
    @jsonName("is_auto_pay")
    autoPay: Boolean
}

/// How to change an instance's flavor.
structure ResizeOptions with [Paying] {
    @argument
    @jsonName("spec_code")
    flavorId: String

    /// Waits for the maintenance window.
    @jsonName("is_delay")
    inMaintenanceWindow: Boolean
}

/// How to grow an instance's storage.
structure ExtendVolumeOptions with [Paying] {
    @argument
    @jsonName("size")
    sizeGb: Integer
}

/// How to add a standby.
structure AddStandbyOptions with [Paying] {
    @argument
    @jsonName("az_code_new_node")
    availabilityZone: String

    /// The pool of dedicated storage in that zone.
    @jsonName("dsspool_id")
    dedicatedStorageId: String

    /// Huawei's older documentation asks for it on SQL Server; its current SDK lacks it.
    @jsonName("password")
    adminPassword: Secret

    /// For a SQL Server instance in an Active Directory domain.
    @jsonName("ad_domain_info")
    domainAdmin: DomainAdminSpec
}

/// An administrator of an Active Directory domain.
structure DomainAdminSpec {
    @required
    @jsonName("domain_admin_account_name")
    name: String

    @required
    @jsonName("domain_admin_pwd")
    password: Secret
}
