$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#alias
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The TLS certificates that listeners show to clients, or check clients against.
@accessor(name: "certificates")
resource Certificates {}

/// Uploads a certificate.
@call(method: "POST", path: "/v3/{project_id}/elb/certificates", envelope: "certificate")
@returns(type: Certificate, at: "certificate")
operation CertificatesCreate {
    input: CreateCertificateRequest
}

/// Reads a certificate. The reply can hold its private key.
@call(method: "GET", path: "/v3/{project_id}/elb/certificates/{certificate_id}")
@returns(type: Certificate, at: "certificate")
operation CertificatesGet {}

/// Lists the project's certificates.
@call(method: "GET", path: "/v3/{project_id}/elb/certificates")
@lists(of: Certificate, at: "certificates", style: "marker", max: 2000, next: "page_info/next_marker")
operation CertificatesList {
    input: CertificateFilter
}

/// Changes a certificate. New PEM text renews it on every listener that uses it.
@call(method: "PUT", path: "/v3/{project_id}/elb/certificates/{certificate_id}", envelope: "certificate")
@returns(type: Certificate, at: "certificate")
operation CertificatesUpdate {
    input: UpdateCertificateRequest
}

/// Deletes a certificate that no listener uses.
@call(method: "DELETE", path: "/v3/{project_id}/elb/certificates/{certificate_id}")
operation CertificatesDelete {}

@mixin
structure CertificateBasics with [Named, Protected] {
    /// The certificate in PEM form, followed by its chain.
    certificate: String

    /// The key of a server certificate, in PEM form and not encrypted.
    privateKey: Secret

    /// The host names for which a listener picks it by SNI. One may begin with `*.`.
    @jsonName("domain")
    @joined(",")
    domains: StringList

    /// `scm` if it comes from Cloud Certificate Manager, and otherwise empty.
    source: String
}

@mixin
structure CertificateProperties with [CertificateBasics] {
    /// The Cloud Certificate Manager certificate to use, in place of PEM text.
    scmCertificateId: String

    /// The second certificate of a `SERVER_SM` pair, in PEM form.
    @jsonName("enc_certificate")
    encryptionCertificate: String

    /// The key of `encryptionCertificate`.
    @jsonName("enc_private_key")
    encryptionPrivateKey: Secret
}

@mixin
structure CertificateKind with [AlwaysEnabled] {
    /// `SERVER` by default.
    type: CertificateType

    enterpriseProjectId: String
}

/// A TLS certificate for listeners. Only v3 gives its common name, alternative names and fingerprint.
structure Certificate with [Owned, CertificateProperties, CertificateKind] {
    commonName: String
    subjectAlternativeNames: StringList
    fingerprint: String

    @jsonName("expire_time")
    expiresAt: Timestamp

    @alias(["create_time"])
    createdAt: Timestamp

    @alias(["update_time"])
    updatedAt: Timestamp
}

/// A certificate to upload, or to take from Cloud Certificate Manager.
structure CreateCertificateRequest with [CertificateProperties, CertificateKind, InProject] {}

/// Changes to a certificate.
structure UpdateCertificateRequest with [CertificateProperties] {}

/// Narrows a list of certificates. A list matches any of its values.
structure CertificateFilter with [NamedSelection, Enabled] {
    @jsonName("type")
    types: CertificateTypeList

    @jsonName("domain")
    domains: StringList

    @jsonName("common_name")
    commonNames: StringList

    @jsonName("fingerprint")
    fingerprints: StringList

    @jsonName("source")
    sources: StringList

    @jsonName("scm_certificate_id")
    scmCertificateIds: StringList

    @jsonName("protection_status")
    protectionStatuses: ProtectionStatusList

    @jsonName("protection_reason")
    protectionReasons: StringList
}

/// What a certificate is for.
enum CertificateType {
    /// A listener shows it to clients.
    SERVER = "server"

    /// A listener checks clients' certificates against it.
    CLIENT_CA = "client"

    /// A pair of server certificates for the Chinese SM ciphers; v3 only.
    SERVER_SM = "server_sm"
}

list CertificateTypeList {
    member: CertificateType
}
