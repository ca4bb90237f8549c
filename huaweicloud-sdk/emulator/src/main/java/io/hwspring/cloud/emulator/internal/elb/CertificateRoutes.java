package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;

/** Certificates. A certificate must parse, but nothing checks that its key belongs to it. */
final class CertificateRoutes {

    private CertificateRoutes() {}

    static void register(Routes api, Family family) {
        // Before v3 a certificate has no envelope.
        Crud certificates = family.crud(
                        api,
                        "certificates",
                        family.isV3() ? "certificate" : "",
                        "certificates",
                        state -> state.certificates)
                .idName("certificate_id")
                .accepts("type=server|client", "enterprise_project_id")
                .editable(
                        "name", "description", "domain", "certificate", "private_key", "admin_state_up:bool", "source")
                .editable(Family.PROTECTION)
                .defaults("name", "", "description", "", "domain", null, "private_key", null, "type", "server")
                .defaults("protection_status", "nonProtection")
                .onCreate((call, certificate) -> {
                    Family.unimplemented(
                            family.isV3() ? call.body("certificate") : call.body(),
                            "scm_certificate_id",
                            "enc_certificate");
                    certificate.set("expire_time", expiry(certificate));
                })
                .onUpdate((call, certificate, changes) ->
                        changes.set("expire_time", expiry(certificate.copy().merge(changes))))
                .guard(
                        (call, certificate) -> ElbState.of(call).listeners.stream()
                                .flatMap(ListenerRoutes::certificateIds)
                                .anyMatch(certificate.id()::equals),
                        ElbState.IN_USE,
                        "A listener still uses the certificate")
                .filters(
                        "name", "description", "type", "domain", "source", "protection_status", "enterprise_project_id")
                .view((call, certificate) -> view(family, certificate));
        if (!family.isV3()) {
            certificates.statuses(200, 204).paging(Family.V2.paging().total("instance_num"));
        }
        certificates.all();
    }

    private static String expiry(Obj certificate) {
        if (certificate.is("type", "server") && !certificate.str("private_key").contains("PRIVATE KEY")) {
            throw ApiError.badRequest("'private_key' must be a key in PEM form");
        }
        try {
            byte[] pem = certificate.str("certificate").getBytes(StandardCharsets.UTF_8);
            X509Certificate parsed = (X509Certificate)
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(pem));
            return Times.SECONDS_Z.format(parsed.getNotAfter().toInstant());
        } catch (CertificateException e) {
            throw ApiError.badRequest("'certificate' must be an X.509 certificate in PEM form");
        }
    }

    private static Obj view(Family family, Obj certificate) {
        Obj full = certificate.copy();
        if (!family.isV3()) {
            full.set("expire_time", Times.SPACED.format(Instant.parse(certificate.str("expire_time"))))
                    .set("create_time", certificate.str("created_at").replace('T', ' '))
                    .set("update_time", certificate.str("updated_at").replace('T', ' '));
        }
        return family.show(
                full,
                "admin_state_up name description type domain private_key certificate expire_time create_time"
                        + " update_time source protection_status protection_reason");
    }
}
