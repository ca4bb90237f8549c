$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#pending
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#wrapped

/// A DB instance.
structure DbInstance {
    id: String

    name: String

    @jsonName("alias")
    description: String

    status: InstanceStatus

    type: InstanceType

    datastore: Datastore

    @jsonName("flavor_ref")
    flavorId: String

    @jsonName("cpu")
    vcpus: Integer

    @jsonName("mem")
    ramGb: Integer

    @jsonName("serverless_info")
    serverless: ServerlessCapacity

    volume: Volume

    maxIops: Long

    /// Given only when one instance is read, and not for every engine.
    @jsonName("storage_used_space")
    storageUsedGb: Double

    /// Given only when one instance is read, and not for every engine.
    @jsonName("backup_used_space")
    backupUsedGb: Double

    /// The key that encrypts its storage.
    @jsonName("disk_encryption_id")
    kmsKeyId: String

    @jsonName("region")
    regionId: String

    /// Only in a job's preview. Afterwards, see `nodes`.
    availabilityZone: String

    /// Only in a job's preview.
    @jsonName("configuration_id")
    parameterTemplateId: String

    vpcId: String

    subnetId: String

    securityGroupId: String

    @singular("privateIpAddress")
    @jsonName("private_ips")
    privateIpAddresses: StringList

    @singular("publicIpAddress")
    @jsonName("public_ips")
    publicIpAddresses: StringList

    privateDnsNames: StringList

    publicDnsNames: StringList

    port: Integer

    @jsonName("enable_ssl")
    sslEnabled: Boolean

    /// The built-in administrator, such as `root`.
    @jsonName("db_user_name")
    adminName: String

    /// Whether its owner has made it read-only.
    @jsonName("read_only_by_user")
    readOnly: Boolean

    nodes: NodeList

    /// Absent without a standby.
    @wrapped("replication_mode")
    @jsonName("ha")
    replicationMode: ReplicationMode

    @jsonName("switch_strategy")
    failoverStrategy: FailoverStrategy

    /// Its read replicas, or the instance of which it is one.
    @jsonName("related_instance")
    relatedInstances: RelatedInstanceList

    /// Whether Distributed Database Middleware uses it.
    associatedWithDdm: Boolean

    /// Without the days, which `backups().getPolicy` gives.
    @jsonName("backup_strategy")
    backupPolicy: BackupPolicy

    /// In UTC, such as `02:00-06:00`.
    maintenanceWindow: String

    timeZone: String

    @wrapped("charge_mode")
    @jsonName("charge_info")
    chargingMode: ChargingMode

    orderId: String

    tags: Tags

    enterpriseProjectId: String

    @jsonName("created")
    createdAt: Timestamp

    @jsonName("updated")
    updatedAt: Timestamp

    /// The end of a pre-paid instance's term.
    @jsonName("expiration_time")
    expiresAt: Timestamp
}

/// The state of an instance or of one of its nodes.
enum InstanceStatus {
    @pending
    BUILD

    ACTIVE

    @pending
    REBOOTING

    @pending
    RESTORING

    BACKING_UP = "BACKING UP"

    @pending
    MODIFYING

    @pending
    RESIZING = "MODIFYING INSTANCE TYPE"

    @pending
    CHANGING_PORT = "MODIFYING DATABASE PORT"

    /// The standby is taking over.
    @pending
    SWITCHOVER

    @pending
    MIGRATING

    STORAGE_FULL = "STORAGE FULL"

    FROZEN

    @failed
    FAILED

    @failed
    CREATE_FAILED = "CREATE FAIL"

    /// Stopped by its owner.
    SHUTDOWN
}

/// How an instance is deployed.
enum InstanceType {
    SINGLE = "Single"

    /// A primary with a standby.
    HA = "Ha"

    /// A read replica.
    REPLICA = "Replica"
}

/// A database engine.
enum Engine {
    MYSQL = "MySQL"
    MARIADB = "MariaDB"
    POSTGRESQL = "PostgreSQL"
    SQL_SERVER = "SQLServer"
}

/// An engine and its version.
structure Datastore {
    @required
    type: Engine

    /// Such as `8.0`, or `2019_SE`.
    @required
    version: String

    /// With the minor version, in replies about some engines.
    completeVersion: String
}

/// The storage of an instance.
structure Volume {
    @required
    type: VolumeType

    /// 40 to 4000, in steps of 10. Needed except for a read replica.
    @jsonName("size")
    sizeGb: Integer
}

/// A class of storage. `storageTypes()` says which a zone has.
@equalAcrossServices
enum VolumeType {
    /// SATA.
    COMMON

    /// SAS.
    HIGH

    /// SSD.
    ULTRAHIGH

    ULTRAHIGHPRO

    CLOUDSSD

    LOCALSSD

    NVMESSD

    /// Extreme SSD.
    ESSD
}

/// One machine of an instance.
structure Node {
    id: String

    name: String

    role: NodeRole

    status: InstanceStatus

    availabilityZone: String
}

list NodeList {
    member: Node
}

/// What a node does.
enum NodeRole {
    PRIMARY = "master"
    STANDBY = "slave"
    REPLICA = "readreplica"
}

/// An instance at the other end of a replication.
structure RelatedInstance {
    id: String

    @jsonName("type")
    relation: Relation
}

list RelatedInstanceList {
    member: RelatedInstance
}

/// What a related instance is to the one that names it.
enum Relation {
    REPLICA = "replica"
    PRIMARY = "replica_of"
}

/// How a standby follows its primary.
enum ReplicationMode {
    /// For MySQL and PostgreSQL.
    ASYNC = "async"

    /// For MySQL.
    SEMISYNC = "semisync"

    /// For PostgreSQL and SQL Server.
    SYNC = "sync"
}

/// What comes first when the primary fails.
enum FailoverStrategy {
    /// Losing no data.
    RELIABILITY = "reliability"

    /// Staying up.
    AVAILABILITY = "availability"
}

/// The range within which a serverless instance scales, in RDS capacity units.
structure ServerlessCapacity {
    @jsonName("min_compute_unit")
    minUnits: Double

    @jsonName("max_compute_unit")
    maxUnits: Double
}

/// How a resource is paid for.
@equalAcrossServices
enum ChargingMode {
    /// By the month or year, in advance.
    PREPAID = "prePaid"

    /// By use.
    POSTPAID = "postPaid"
}
