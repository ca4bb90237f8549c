$version: "2"

namespace io.hwspring.cloud.rds

use io.hwspring.cloud.common#Date
use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#IntegerList
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#argument
use io.hwspring.cloud.traits#beside
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#errorRules
use io.hwspring.cloud.traits#failed
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#mayBeAbsent
use io.hwspring.cloud.traits#returns
use io.hwspring.cloud.traits#timeFormat
use io.hwspring.cloud.traits#wrapped

/// Backups of instances, and when they are made.
@accessor(name: "backups")
// The backup does not exist.
@errorRules([
    { means: "absent", codes: ["DBS.280214"] }
])
resource Backups {}

/// Starts a manual backup, which is kept until it is deleted. It is ready once its status is `COMPLETED`.
@call(method: "POST", path: "/v3/{project_id}/backups")
@returns(type: Backup, at: "backup")
operation BackupsCreate with [InstanceChange] {
    input: CreateBackupRequest
}

/// Reads a backup.
@call(method: "GET", path: "/v3/{project_id}/backups")
@returns(type: Backup, at: "backups/[]")
operation BackupsGet {
    input: BackupArguments
}

/// Lists an instance's backups.
@call(method: "GET", path: "/v3/{project_id}/backups")
@lists(of: Backup, at: "backups", style: "offset", max: 100, total: "total_count")
operation BackupsList {
    input: BackupFilter
}

/// Deletes a manual backup.
@call(method: "DELETE", path: "/v3/{project_id}/backups/{backup_id}")
operation BackupsDelete with [InstanceChange] {}

/// Gives links from which a backup's files can be downloaded for a short time.
@call(method: "GET", path: "/v3/{project_id}/backup-files")
@returns(type: BackupDownload)
// Its file does not exist.
@errorRules([
    { means: "absent", codes: ["DBS.201203"] }
])
operation BackupsGetDownload {
    input: BackupIdArgument
}

/// Reads when an instance is backed up automatically.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/backups/policy")
@returns(type: BackupPolicy, at: "backup_policy")
operation BackupsGetPolicy {}

/// Sets when an instance is backed up automatically. It needs a window and days, unless it turns backups off.
@call(method: "PUT", path: "/v3/{project_id}/instances/{instance_id}/backups/policy", envelope: "backup_policy")
operation BackupsSetPolicy with [InstanceChange] {
    input: SetBackupPolicyRequest
}

/// Lists the stretches of time to which an instance can be restored.
@call(method: "GET", path: "/v3/{project_id}/instances/{instance_id}/restore-time")
@lists(of: RestoreWindow, at: "restore_time")
operation BackupsListRestoreWindows {
    input: RestoreWindowFilter
}

/// The input of `get`.
structure BackupArguments {
    @argument
    instanceId: String

    @argument
    backupId: String
}

/// The input of `getDownload`.
structure BackupIdArgument {
    @argument
    backupId: String
}

/// A backup.
structure Backup {
    id: String

    name: String

    description: String

    status: BackupStatus

    type: BackupType

    instanceId: String

    datastore: Datastore

    /// What a partial backup holds.
    @wrapped("name")
    @jsonName("databases")
    databaseNames: StringList

    @jsonName("size")
    sizeKb: Long

    /// The least storage that an instance needs to take it.
    @jsonName("min_data_volume_capacity_for_restore")
    minRestoreSizeGb: Integer

    /// Whether Distributed Database Middleware uses the instance.
    associatedWithDdm: Boolean

    @jsonName("begin_time")
    startedAt: Timestamp

    @jsonName("end_time")
    endedAt: Timestamp
}

/// The state of a backup.
enum BackupStatus {
    BUILDING

    COMPLETED

    DELETING

    @failed
    FAILED
}

/// How a backup came about.
enum BackupType {
    AUTOMATIC = "auto"

    MANUAL = "manual"

    INCREMENTAL = "incremental"

    /// A full backup of a special kind, outside the schedule.
    FRAGMENT = "fragment"
}

/// A manual backup to make.
structure CreateBackupRequest {
    @argument
    instanceId: String

    /// 4 to 64 characters, the first a letter.
    @required
    name: String

    description: String

    /// Backs up these only. SQL Server only.
    @wrapped("name")
    @jsonName("databases")
    databaseNames: StringList

    /// Backs each database up separately.
    @jsonName("backup_database_individually")
    filePerDatabase: Boolean
}

/// Narrows a list of backups.
structure BackupFilter {
    @argument
    instanceId: String

    @mayBeAbsent
    @jsonName("backup_id")
    id: String

    @jsonName("backup_type")
    type: BackupType

    status: BackupStatus

    /// Only together with `to`.
    @timeFormat("yyyy-MM-dd'T'HH:mm:ssZ")
    @jsonName("begin_time")
    from: Timestamp

    @timeFormat("yyyy-MM-dd'T'HH:mm:ssZ")
    @jsonName("end_time")
    to: Timestamp
}

/// Where a backup can be downloaded.
structure BackupDownload {
    /// The OBS bucket that holds the files.
    bucket: String

    files: BackupFileList
}

/// One file of a backup.
structure BackupFile {
    name: String

    databaseName: String

    @jsonName("size")
    sizeKb: Long

    /// Whoever has it can download the file.
    @jsonName("download_link")
    url: Secret

    /// When the link stops working.
    @jsonName("link_expired_time")
    expiresAt: Timestamp
}

list BackupFileList {
    member: BackupFile
}

@mixin
structure BackupSchedule {
    /// The hour in which backups start, in UTC and on a quarter: `19:15-20:15`.
    @jsonName("start_time")
    window: String

    /// Days of the week, with Monday as 1.
    @joined(",")
    @jsonName("period")
    days: IntegerList
}

/// When an instance is backed up automatically.
structure BackupPolicy with [BackupSchedule] {
    /// 0 means that automatic backups are off.
    @jsonName("keep_days")
    retentionDays: Integer
}

/// When to back an instance up automatically.
structure SetBackupPolicyRequest with [BackupSchedule] {
    /// Up to 732. 0 turns automatic backups off, and deletes the incremental ones at once.
    @required
    @jsonName("keep_days")
    retentionDays: Integer

    /// When turning backups off, whether the automatic ones that exist are kept.
    @beside
    @jsonName("reserve_backups")
    keepBackups: Boolean
}

/// A stretch of time to any moment of which an instance can be restored.
structure RestoreWindow {
    @jsonName("start_time")
    from: EpochMillis

    @jsonName("end_time")
    to: EpochMillis
}

/// Narrows a list of restore windows.
structure RestoreWindowFilter {
    /// A day in UTC.
    date: Date
}
