package io.hwspring.cloud.emulator.internal.obs;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two vocabularies of one protocol. What is stored is in OBS's. */
enum Dialect {
    OBS("x-obs-", "OBS ", "AccessKeyId", "http://obs.myhwclouds.com/doc/2015-06-30/"),
    S3("x-amz-", "AWS ", "AWSAccessKeyId", "http://s3.amazonaws.com/doc/2006-03-01/");

    private static final List<String> CLASSES = List.of("STANDARD", "WARM", "COLD", "DEEP_ARCHIVE");
    private static final List<String> S3_CLASSES = List.of("STANDARD", "STANDARD_IA", "GLACIER", "DEEP_ARCHIVE");
    private static final List<String> CIPHERS = List.of("kms", "AES256");
    private static final List<String> S3_CIPHERS = List.of("aws:kms", "AES256");

    final String prefix;
    final String scheme;
    final String keyParameter;
    final String namespace;

    Dialect(String prefix, String scheme, String keyParameter, String namespace) {
        this.prefix = prefix;
        this.scheme = scheme;
        this.keyParameter = keyParameter;
        this.namespace = namespace;
    }

    /** Null for a request that is not signed in either. */
    static @Nullable Dialect signedIn(@Nullable String authorization, Map<String, List<String>> query) {
        for (Dialect dialect : values()) {
            if (authorization == null
                    ? query.containsKey(dialect.keyParameter)
                    : authorization.startsWith(dialect.scheme)) {
                return dialect;
            }
        }
        return null;
    }

    <T> T pick(T obs, T s3) {
        return this == OBS ? obs : s3;
    }

    String readClass(String name) {
        return translate(name, pick(CLASSES, S3_CLASSES), CLASSES, "InvalidStorageClass");
    }

    String writeClass(String stored) {
        return pick(CLASSES, S3_CLASSES).get(CLASSES.indexOf(stored));
    }

    String readCipher(String name) {
        return translate(name, pick(CIPHERS, S3_CIPHERS), CIPHERS, "InvalidArgument");
    }

    String writeCipher(String stored) {
        return pick(CIPHERS, S3_CIPHERS).get(CIPHERS.indexOf(stored));
    }

    /** The name of the header that holds an encryption key's id, without the prefix. */
    String kmsKeyHeader() {
        return pick("server-side-encryption-kms-key-id", "server-side-encryption-aws-kms-key-id");
    }

    private static String translate(String name, List<String> from, List<String> to, String code) {
        if (!from.contains(name)) {
            throw new ObsError(400, code, "'" + name + "' is not one of " + from);
        }
        return to.get(from.indexOf(name));
    }
}
