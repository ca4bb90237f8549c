$version: "2"

namespace io.hwspring.cloud.elb

use io.hwspring.cloud.traits#accessor
use io.hwspring.cloud.traits#call
use io.hwspring.cloud.traits#lists
use io.hwspring.cloud.traits#returns

/// The TLS certificates that listeners show to clients, or check clients against.
@accessor(name: "certificates", parent: Lbaas)
@deprecated(message: "Use `v2().certificates()`, or `certificates()` for today's API.")
resource LbaasCertificates {}

/// Uploads a certificate.
@call(method: "POST", path: "/v2.0/lbaas/certificates")
@returns(type: Certificate)
operation LbaasCertificatesCreate {
    input: V2CreateCertificateRequest
}

/// Reads a certificate. The reply can hold its private key.
@call(method: "GET", path: "/v2.0/lbaas/certificates/{certificate_id}")
@returns(type: Certificate)
operation LbaasCertificatesGet {}

/// Lists the project's certificates.
@call(method: "GET", path: "/v2.0/lbaas/certificates")
@lists(of: Certificate, at: "certificates", style: "marker", max: 2000, mayBeIgnored: true)
operation LbaasCertificatesList {
    input: V2CertificateFilter
}

/// Changes a certificate. New PEM text renews it on every listener that uses it.
@call(method: "PUT", path: "/v2.0/lbaas/certificates/{certificate_id}")
@returns(type: Certificate)
operation LbaasCertificatesUpdate {
    input: V2UpdateCertificateRequest
}

/// Deletes a certificate that no listener uses.
@call(method: "DELETE", path: "/v2.0/lbaas/certificates/{certificate_id}")
operation LbaasCertificatesDelete {}
