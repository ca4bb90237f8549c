package io.hwspring.cloud.smn;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.session.Session;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.security.PublicKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fetches SMN's certificates. A callback chooses a file's name at most: the host is the one that the client calls. */
final class SigningKeys {

    /** SMN waits five seconds for an answer. */
    static final Duration TIME_LIMIT = Duration.ofSeconds(4);

    private static final Duration KEPT = Duration.ofHours(1);
    private static final int MOST_KEPT = 64;
    private static final String FILE = "((?:/[\\w-]{1,64}){0,3}/[\\w-]{1,200}\\.pem)";

    private final Map<URI, Fetched> keys = new ConcurrentHashMap<>();

    /** Anybody can post a callback, and must not get the application's whole pool for it. */
    private final Semaphore fetches = new Semaphore(2);

    private record Fetched(PublicKey key, Instant expiry) {}

    PublicKey at(String url, String region, Session session) {
        URI address = address(url, region, session.inRegion(region).endpoint("smn"));
        Instant now = session.time().clock().instant();
        keys.values().removeIf(each -> !each.expiry().isAfter(now));
        Fetched known = keys.get(address);
        if (known != null) {
            return known.key();
        }
        awaitTurn();
        try {
            known = keys.get(address);
            if (known == null) {
                known = new Fetched(fetch(address, session), now.plus(KEPT));
                if (keys.size() >= MOST_KEPT) {
                    keys.clear();
                }
                keys.put(address, known);
            }
            return known.key();
        } finally {
            fetches.release();
        }
    }

    /** A client that reaches SMN by another address, such as a gateway's, still gets messages that name the public one. */
    static URI address(String url, String region, String endpoint) {
        String publicHost = Pattern.quote("https://smn." + region + ".myhuaweicloud.") + "(?:com|eu|cn)";
        Matcher own = Pattern.compile("(?:" + Pattern.quote(endpoint) + "|" + publicHost + ")" + FILE)
                .matcher(url);
        if (!own.matches()) {
            throw new InvalidSmnMessageException("its signing_cert_url is not a certificate at " + endpoint);
        }
        return URI.create(endpoint + own.group(1));
    }

    private void awaitTurn() {
        try {
            if (!fetches.tryAcquire(TIME_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new HuaweiCloudException("smn: too many callbacks are waiting for a certificate");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HuaweiCloudException("smn: interrupted while waiting for a certificate", e);
        }
    }

    private static PublicKey fetch(URI address, Session session) {
        OperationResponse reply = session.getAnonymously(address, TIME_LIMIT);
        if (reply.status() == 404) {
            throw new InvalidSmnMessageException("SMN has no certificate at " + address);
        }
        if (reply.status() != 200) {
            throw new HuaweiCloudException("smn: " + address + " answered HTTP " + reply.status());
        }
        try {
            return CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(reply.buffer(), 0, reply.length()))
                    .getPublicKey();
        } catch (CertificateException e) {
            throw new HuaweiCloudException("smn: " + address + " gave no certificate", e);
        }
    }
}
