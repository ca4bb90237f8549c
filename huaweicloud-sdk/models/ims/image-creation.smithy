$version: "2"

namespace io.hwspring.cloud.ims

use io.hwspring.cloud.common#Tags
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#tagForm

@mixin
structure NewImage {
    /// Up to 128 characters.
    @required
    name: String

    /// Up to 1,024 characters, on one line and without angle brackets.
    description: String

    // The cloud takes either of two forms. The older, "key.value" strings under "tags", cannot hold a key with a dot.
    @jsonName("image_tags")
    @alias(["tags"])
    tags: Tags
}

@mixin
structure NewOwnedImage with [NewImage] {
    enterpriseProjectId: String
}

@mixin
structure MemoryRange {
    /// The least memory that its servers may have. Any by default.
    @jsonName("min_ram")
    minRamMb: Integer

    /// The most memory that its servers may have. Any by default.
    @jsonName("max_ram")
    maxRamMb: Integer
}

@mixin
structure SourceFile {
    /// The file, as `bucket:object`. The bucket must be in the region, with the storage class Standard.
    @required
    @jsonName("image_url")
    fileUrl: String

    /// The smallest disk that it fits, which is no less than the disk inside the file.
    @required
    @jsonName("min_disk")
    minDiskGb: Integer
}

@mixin
structure TargetMachine {
    /// `ECS` by default.
    @jsonName("type")
    target: ImageTarget

    /// `X86` by default. `ARM` implies UEFI.
    architecture: Architecture

    @jsonName("hw_firmware_type")
    firmware: Firmware
}

/// What a new image is for.
enum ImageTarget {
    /// The system disk of a virtual machine.
    ECS

    /// The system disk of a bare-metal server.
    BMS

    /// For `quickImport` only.
    DATA_DISK = "DataImage"

    /// An installation disc; for `createFromFile` only.
    ISO = "IsoImage"
}

/// An image to make of a server's system disk.
structure CreateImageFromServerRequest with [NewOwnedImage, MemoryRange] {
    @required
    @jsonName("instance_id")
    serverId: String

    /// Images to make of its data disks as well. The job returns the first image that the cloud names, and its
    /// `resourceIds()` has them all.
    dataImages: DataImageSpecList
}

/// A system image to make of a volume.
structure CreateImageFromVolumeRequest with [NewOwnedImage, MemoryRange, TargetMachine] {
    @required
    volumeId: String

    /// One of those that `osVersions()` lists.
    @required
    osVersion: String
}

/// A system image to make from a file.
structure CreateImageFromFileRequest with [NewOwnedImage, SourceFile, MemoryRange, TargetMachine] {
    osType: OsType

    /// One of those that `osVersions()` lists. An ISO file and a quick import need it.
    osVersion: String

    /// Lets the cloud adapt the operating system to its servers. False by default.
    @jsonName("is_config")
    autoConfigure: Boolean

    /// Imports a RAW or ZVHD2 file without converting it.
    @jsonName("is_quick_import")
    quickImport: Boolean

    /// A key to encrypt it with.
    @jsonName("cmk_id")
    kmsKeyId: String

    /// Up to three data disk images to import as well. The job returns the first image that the cloud names, and its
    /// `resourceIds()` has them all.
    dataImages: DataImageFileSpecList
}

/// Data disk images to make of volumes.
structure CreateDataImagesFromVolumesRequest {
    @required
    dataImages: DataImageSpecList

    enterpriseProjectId: String
}

/// An image to make of a data disk.
structure DataImageSpec {
    @required
    name: String

    @required
    volumeId: String

    description: String

    /// Keys cannot contain a dot.
    @tagForm(".")
    tags: Tags
}

list DataImageSpecList {
    member: DataImageSpec
}

/// A data disk image to import beside a system image.
structure DataImageFileSpec with [NewImage, SourceFile] {
    /// Imports a RAW or ZVHD2 file without converting it.
    @jsonName("is_quick_import")
    quickImport: Boolean
}

list DataImageFileSpecList {
    member: DataImageFileSpec
}

/// A data disk image to make from a file.
structure CreateDataImageFromFileRequest with [NewOwnedImage, SourceFile] {
    /// The system that the disk is meant for.
    osType: OsType

    /// A key to encrypt it with.
    @jsonName("cmk_id")
    kmsKeyId: String
}

/// An image to make of all of a server's disks.
structure CreateWholeImageFromServerRequest with [NewOwnedImage, MemoryRange] {
    @required
    @jsonName("instance_id")
    serverId: String

    /// The CBR vault that takes the backup. Only the older backup service, CSBS, does without one.
    vaultId: String
}

/// An image to make of a server's backup.
structure CreateWholeImageFromBackupRequest with [NewOwnedImage, MemoryRange] {
    @required
    backupId: String

    /// The service that holds the backup. `CBR` must be named.
    @jsonName("whole_image_type")
    backupService: BackupService
}

/// A service that backs up servers.
enum BackupService {
    /// Cloud Backup and Recovery.
    CBR

    /// Cloud Server Backup Service, its forerunner.
    CSBS
}

/// An image to import without conversion.
structure QuickImportImageRequest with [NewOwnedImage, SourceFile, TargetMachine] {
    /// One of those that `osVersions()` lists. A system image needs it.
    osVersion: String

    /// A data disk image needs it.
    osType: OsType

    /// Who licenses the operating system: `platform` for the cloud, `byol` for the user.
    licenseType: String
}
