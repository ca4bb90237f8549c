$version: "2"

namespace io.hwspring.cloud.elb

/// The headers that an HTTP or HTTPS listener adds to requests. An alias is another name to send its header under. The
/// v2 and LBaaS APIs take only `loadBalancerIp` and `host`.
structure ForwardedHeaders {
    /// Sends `X-Forwarded-ELB-IP`, the load balancer's public address.
    @jsonName("X-Forwarded-ELB-IP")
    loadBalancerIp: Boolean

    /// Sends `X-Forwarded-ELB-ID`.
    @jsonName("X-Forwarded-ELB-ID")
    loadBalancerId: Boolean

    /// Sends `X-Forwarded-Port`.
    @jsonName("X-Forwarded-Port")
    listenerPort: Boolean

    /// Sends `X-Forwarded-For-Port`.
    @jsonName("X-Forwarded-For-Port")
    clientPort: Boolean

    /// Sends `X-Forwarded-Host`, the `Host` that the client sent.
    @jsonName("X-Forwarded-Host")
    host: Boolean

    /// Sends `X-Forwarded-Proto`, the listener's protocol.
    @jsonName("X-Forwarded-Proto")
    protocol: Boolean

    /// Sends `X-Forwarded-TLS-Certificate-ID`.
    @jsonName("X-Forwarded-TLS-Certificate-ID")
    certificateId: Boolean

    /// Sends `X-Real-IP`, the client's address.
    @jsonName("X-Real-IP")
    realIp: Boolean

    @jsonName("X-Forwarded-For-Processing-Mode")
    forwardedForMode: ForwardedForMode

    /// Sends `X-Forwarded-TLS-Protocol`.
    @jsonName("X-Forwarded-TLS-Protocol")
    tlsVersion: Boolean

    @jsonName("X-Forwarded-TLS-Protocol-alias")
    tlsVersionAlias: String

    /// Sends `X-Forwarded-TLS-Cipher`.
    @jsonName("X-Forwarded-TLS-Cipher")
    tlsCipher: Boolean

    @jsonName("X-Forwarded-TLS-Cipher-alias")
    tlsCipherAlias: String

    /// Sends `X-Forwarded-Tls-Alpn-Protocol`.
    @jsonName("X-Forwarded-Tls-Alpn-Protocol-enable")
    tlsAlpnProtocol: Boolean

    @jsonName("X-Forwarded-Tls-Alpn-Protocol-alias")
    tlsAlpnProtocolAlias: String

    /// Sends `X-Forwarded-Tls-Sni`.
    @jsonName("X-Forwarded-Tls-Sni-enable")
    tlsSni: Boolean

    @jsonName("X-Forwarded-Tls-Sni-alias")
    tlsSniAlias: String

    /// Sends `X-Forwarded-Tls-Ja3`, a fingerprint of the client's handshake.
    @jsonName("X-Forwarded-Tls-Ja3-enable")
    tlsJa3: Boolean

    @jsonName("X-Forwarded-Tls-Ja3-alias")
    tlsJa3Alias: String

    /// Sends `X-Forwarded-Tls-Ja4`, a fingerprint of the client's handshake.
    @jsonName("X-Forwarded-Tls-Ja4-enable")
    tlsJa4: Boolean

    @jsonName("X-Forwarded-Tls-Ja4-alias")
    tlsJa4Alias: String

    /// Sends `X-Forwarded-Clientcert-ciphers`, the ciphers that the client offered.
    @jsonName("X-Forwarded-Clientcert-ciphers-enable")
    clientCiphers: Boolean

    @jsonName("X-Forwarded-Clientcert-ciphers-alias")
    clientCiphersAlias: String

    /// Sends `X-Forwarded-Clientcert`.
    @jsonName("X-Forwarded-Clientcert-enable")
    clientCertificate: Boolean

    @jsonName("X-Forwarded-Clientcert-alias")
    clientCertificateAlias: String

    /// Sends `X-Forwarded-Clientcert-subjectdn`.
    @jsonName("X-Forwarded-Clientcert-subjectdn-enable")
    clientCertificateSubject: Boolean

    @jsonName("X-Forwarded-Clientcert-subjectdn-alias")
    clientCertificateSubjectAlias: String

    /// Sends `X-Forwarded-Clientcert-issuerdn`.
    @jsonName("X-Forwarded-Clientcert-issuerdn-enable")
    clientCertificateIssuer: Boolean

    @jsonName("X-Forwarded-Clientcert-issuerdn-alias")
    clientCertificateIssuerAlias: String

    /// Sends `X-Forwarded-Clientcert-fingerprint`.
    @jsonName("X-Forwarded-Clientcert-fingerprint-enable")
    clientCertificateFingerprint: Boolean

    @jsonName("X-Forwarded-Clientcert-fingerprint-alias")
    clientCertificateFingerprintAlias: String

    /// Sends `X-Forwarded-Clientcert-serialnumber`.
    @jsonName("X-Forwarded-Clientcert-serialnumber-enable")
    clientCertificateSerialNumber: Boolean

    @jsonName("X-Forwarded-Clientcert-serialnumber-alias")
    clientCertificateSerialNumberAlias: String

    /// Sends `X-Forwarded-Clientcert-end`.
    @jsonName("X-Forwarded-Clientcert-end-enable")
    clientCertificateExpiry: Boolean

    @jsonName("X-Forwarded-Clientcert-end-alias")
    clientCertificateExpiryAlias: String

    /// Sends `X-Forwarded-Clientcert-clientverify`, the result of checking the certificate.
    @jsonName("X-Forwarded-Clientcert-clientverify-enable")
    clientCertificateVerification: Boolean

    @jsonName("X-Forwarded-Clientcert-clientverify-alias")
    clientCertificateVerificationAlias: String
}

/// What a listener does with `X-Forwarded-For`.
enum ForwardedForMode {
    /// Adds the address that the request came from. This is the default.
    APPEND = "append"

    REMOVE = "remove"
    PRESERVE = "preserve"
}
