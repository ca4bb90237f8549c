package io.hwspring.cloud.core.internal.service;

/**
 * What a wait is called in spans and metrics. Neither part is ever an id.
 *
 * @param operation the Java call that waits, or that started the job
 */
public record WaitName(String service, String operation) {}
