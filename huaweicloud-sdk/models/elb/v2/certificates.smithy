$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The TLS certificates that listeners show to clients, or check clients against.
@accessor(name: "certificates", parent: V2)
resource V2Certificates {}

/// Uploads a certificate.
@call(method: "POST", path: "/v2/{project_id}/elb/certificates")
@returns(type: Certificate)
operation V2CertificatesCreate {
    input: V2CreateCertificateRequest
}

/// Reads a certificate. The reply can hold its private key.
@call(method: "GET", path: "/v2/{project_id}/elb/certificates/{certificate_id}")
@returns(type: Certificate)
operation V2CertificatesGet {}

/// Lists the project's certificates.
@call(method: "GET", path: "/v2/{project_id}/elb/certificates")
@lists(of: Certificate, at: "certificates", style: "marker", max: 2000, mayBeIgnored: true)
operation V2CertificatesList {
    input: V2CertificateFilter
}

/// Changes a certificate. New PEM text renews it on every listener that uses it.
@call(method: "PUT", path: "/v2/{project_id}/elb/certificates/{certificate_id}")
@returns(type: Certificate)
operation V2CertificatesUpdate {
    input: V2UpdateCertificateRequest
}

/// Deletes a certificate that no listener uses.
@call(method: "DELETE", path: "/v2/{project_id}/elb/certificates/{certificate_id}")
operation V2CertificatesDelete {}

/// A certificate to upload.
structure V2CreateCertificateRequest with [CertificateBasics, CertificateKind] {
    @required
    certificate: String
}

/// Changes to a certificate.
structure V2UpdateCertificateRequest with [CertificateBasics, AlwaysEnabled] {}

/// Narrows a list of certificates.
structure V2CertificateFilter with [Named, Protected] {
    id: String
    type: CertificateType
    domain: String
    source: String

    /// The whole PEM text.
    certificate: String
}
