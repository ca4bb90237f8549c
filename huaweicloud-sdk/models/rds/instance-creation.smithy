$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringMap
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#asString
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#camelCase
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#spelt
use io.hwspring.cloud.traits#wrapped

// What creating and restoring an instance take.

@mixin
structure NewInstance {
    /// 4 to 64 characters, the first a letter. It need not be unique.
    @required
    name: String

    /// Such as `rds.mysql.n1.large.2`. Those for a pair end in `.ha`, and those for a read replica in `.rr`.
    @required
    @jsonName("flavor_ref")
    flavorId: String

    @required
    volume: Volume

    /// With a standby, two separated by a comma: the primary's, then the standby's.
    @required
    availabilityZone: String

    /// The client's by default.
    @jsonName("region")
    regionId: String

    /// Encrypts the storage with this key.
    @jsonName("disk_encryption_id")
    kmsKeyId: String

    /// The pool of dedicated storage; with a standby, two separated by a comma.
    @jsonName("dsspool_id")
    dedicatedStorageId: String

    /// Pay-per-use by default.
    @jsonName("charge_info")
    billing: BillingSpec

    tags: Tags

    /// The configured one by default.
    enterpriseProjectId: String

    /// Only checks the request: the call throws if it is wrong, and its job has nothing to await.
    dryRun: Boolean
}

@mixin
structure NewPrimary with [NewInstance] {
    /// 8 to 32 characters, with three of: lower case, upper case, digits, symbols.
    @jsonName("password")
    adminPassword: Secret

    /// Gives it a standby.
    ha: HaSpec

    /// The engine's usual one by default.
    @asString
    port: Integer

    /// A free one is picked by default.
    @jsonName("data_vip")
    privateIpAddress: String

    @jsonName("configuration_id")
    parameterTemplateId: String

    @jsonName("backup_strategy")
    backupPolicy: BackupPolicySpec

    /// Such as `UTC+08:00`.
    timeZone: String

    /// SQL Server only.
    collation: String

    @jsonName("serverless_info")
    serverless: ServerlessSpec

    /// Lets the cloud install minor versions.
    @jsonName("is_auto_upgrade")
    autoUpgrade: Boolean
}

/// An instance to create.
structure CreateInstanceRequest with [NewPrimary] {
    @required
    datastore: Datastore

    @required
    vpcId: String

    @required
    subnetId: String

    @required
    securityGroupId: String

    @jsonName("auto_enlarge_strategy")
    autoExtend: AutoExtendSpec

    @jsonName("unchangeable_param")
    fixedParameters: FixedParametersSpec

    /// How many to create; 1 by default. How the reply names several is unconfirmed, so look for them with `list`
    /// instead of awaiting the job.
    count: Integer
}

/// A read replica to create.
structure CreateReplicaRequest with [NewInstance] {
    @required
    @jsonName("replica_of_id")
    primaryInstanceId: String
}

/// An instance to create from another's data.
structure RestoreToNewInstanceRequest with [NewPrimary] {
    @required
    restorePoint: RestorePointSpec

    /// The source's by default. Naming MySQL here makes the call safe to retry.
    datastore: Datastore

    vpcId: String

    subnetId: String

    securityGroupId: String
}

@mixin
structure Restoring {
    /// The instance whose data it is.
    @required
    @jsonName("instance_id")
    sourceInstanceId: String

    @required
    type: RestoreType

    /// Needed for `BACKUP`.
    backupId: String

    /// Needed for `POINT_IN_TIME`. It must lie in one of `backups().listRestoreWindows`.
    @jsonName("restore_time")
    time: EpochMillis

    /// Restores these databases only, each under the name that it maps to; an empty name keeps the old one. SQL Server
    /// only.
    @jsonName("database_name")
    databaseNames: StringMap
}

/// The data that a new instance starts with.
structure RestorePointSpec with [Restoring] {}

/// The data with which to overwrite an instance.
structure RestoreInstanceRequest with [Restoring] {
    @argument
    @beside
    @wrapped("instance_id")
    @jsonName("target")
    instanceId: String
}

/// What to restore from.
enum RestoreType {
    BACKUP = "backup"
    POINT_IN_TIME = "timestamp"
}

/// The standby of a new instance.
structure HaSpec {
    /// `HA`, or `SINGLE` for none.
    @required
    mode: InstanceType

    @required
    replicationMode: ReplicationMode
}

/// How a new instance is paid for.
structure BillingSpec with [Paying] {
    @required
    @jsonName("charge_mode")
    chargingMode: ChargingMode

    /// Needed for a pre-paid instance.
    periodType: PeriodType

    /// 1 to 9 months, or 1 to 3 years.
    @jsonName("period_num")
    periodCount: Integer

    /// False by default.
    @jsonName("is_auto_renew")
    autoRenew: Boolean
}

/// The unit of a subscription's term.
@equalAcrossServices
enum PeriodType {
    MONTH = "month"
    YEAR = "year"
}

/// When a new instance is backed up.
structure BackupPolicySpec {
    /// The hour in which backups start, in UTC and on a quarter: `19:15-20:15`.
    @required
    @jsonName("start_time")
    window: String

    /// Up to 732.
    @jsonName("keep_days")
    retentionDays: Integer
}

/// The range within which a new serverless instance scales, in RDS capacity units.
structure ServerlessSpec {
    @required
    @asString
    @jsonName("min_cap")
    minUnits: BigDecimal

    @required
    @asString
    @jsonName("max_cap")
    maxUnits: BigDecimal
}

/// How storage grows by itself.
@camelCase
structure AutoExtendSpec {
    @jsonName("option")
    enabled: Boolean

    @jsonName("limitSize")
    maxSizeGb: Integer

    /// It grows when no more than this share is free.
    triggerAvailablePercent: Integer

    /// By how much it grows each time.
    stepPercent: Integer
}

/// Engine parameters that can be set only at creation.
structure FixedParametersSpec {
    /// Makes MySQL ignore the case of table names.
    @spelt(["1", "0"])
    lowerCaseTableNames: Boolean
}
