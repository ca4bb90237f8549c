$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#EpochMillis
use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#equalAcrossServices
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#spelt

@mixin
structure CertificateParts {
    certificateSource: CertificateSource
    certificateType: CertificateType

    /// From 3 to 64 characters.
    certificateName: String

    /// In PEM.
    @jsonName("certificate_value")
    certificate: String

    /// In PEM. It is never read back.
    privateKey: Secret

    /// For the source `SCM`.
    scmCertificateId: String

    /// In PEM, for the type `SM2`.
    @jsonName("enc_certificate_value")
    encryptionCertificate: String

    /// In PEM, for the type `SM2`.
    @jsonName("enc_private_key")
    encryptionPrivateKey: Secret

    /// Set by the cloud.
    @jsonName("expire_time")
    expiresAt: EpochMillis
}

/// How a domain serves HTTPS.
structure HttpsConfig with [CertificateParts] {
    @jsonName("https_status")
    @spelt(["on", "off"])
    enabled: Boolean

    /// For a domain with a certificate of each type.
    certificates: CertificateList

    @jsonName("http2_status")
    @spelt(["on", "off"])
    http2Enabled: Boolean

    @jsonName("ocsp_stapling_status")
    @spelt(["on", "off"])
    ocspStaplingEnabled: Boolean

    /// Consecutive versions, such as `TLSv1.2` and `TLSv1.3`.
    @jsonName("tls_version")
    @joined(",")
    tlsVersions: StringList
}

/// One of a domain's certificates.
structure Certificate with [CertificateParts] {}

list CertificateList {
    member: Certificate
}

/// Where a certificate comes from.
intEnum CertificateSource {
    OWN = 0
    HUAWEI_MANAGED = 1

    /// The SSL Certificate Manager service.
    SCM = 2
}

/// The standard that a certificate follows.
enum CertificateType {
    INTERNATIONAL = "server"

    /// China's national standard.
    SM2 = "server_sm"
}

/// The TLS versions and ciphers that a domain accepts. The cloud's values for ciphers are unconfirmed.
structure TlsConfig {
    @jsonName("tls_version")
    @joined(",")
    versions: StringList

    cipherSuiteGroup: String

    @jsonName("cipher_suite")
    cipherSuites: String
}

/// Redirects every request to one protocol.
structure ForceRedirect {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    @jsonName("type")
    protocol: RedirectProtocol

    /// 301 or 302.
    @jsonName("redirect_code")
    statusCode: Integer
}

/// The protocol that clients are sent to.
@equalAcrossServices
enum RedirectProtocol {
    HTTP = "http"
    HTTPS = "https"
}

/// The `Strict-Transport-Security` header. Enabling it takes all three values.
structure Hsts {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    /// At most two years.
    @jsonName("max_age")
    maxAgeSeconds: Integer

    @spelt(["on", "off"])
    includeSubdomains: Boolean
}

/// Demands a certificate of each client.
structure ClientCertificateCheck {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    /// The issuer to trust, in PEM.
    @jsonName("trusted_cert")
    caCertificate: String

    /// Up to 100 names that a certificate may have. Any by default.
    @joined(",")
    hosts: StringList
}
