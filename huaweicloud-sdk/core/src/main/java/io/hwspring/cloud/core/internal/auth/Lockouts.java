package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One count per credential, however many accounts, regions and services use it. */
public final class Lockouts {

    private final Timekeeper time;

    /** Weak, so that temporary keys are forgotten once no account holds them. */
    private final Map<List<String>, WeakReference<Lockout>> known = new HashMap<>();

    public Lockouts(Timekeeper time) {
        this.time = time;
    }

    /** What the cloud checks, which leaves the expiry out. */
    public static List<String> fingerprint(HuaweiCloudCredentials credentials) {
        return Arrays.asList(
                credentials.accessKey(),
                credentials.secretKey(),
                credentials.securityToken(),
                credentials.username(),
                credentials.password(),
                credentials.domainName());
    }

    public synchronized void forget() {
        known.clear();
    }

    public synchronized Lockout of(HuaweiCloudCredentials credentials) {
        known.values().removeIf(reference -> reference.refersTo(null));
        List<String> fingerprint = fingerprint(credentials);
        WeakReference<Lockout> reference = known.get(fingerprint);
        Lockout lockout = reference == null ? null : reference.get();
        if (lockout == null) {
            lockout = new Lockout(credentials.password() != null, time);
            known.put(fingerprint, new WeakReference<>(lockout));
        }
        return lockout;
    }
}
