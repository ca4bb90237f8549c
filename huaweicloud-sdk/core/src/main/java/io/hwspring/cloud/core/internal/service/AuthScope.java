package io.hwspring.cloud.core.internal.service;

/** What a signature or a token is good for. */
public enum AuthScope {
    /** One project in one region. */
    PROJECT,
    /** The account as a whole. */
    DOMAIN,
    /** Whatever needs no id. */
    ANY
}
