package io.hwspring.cloud.core.internal.http;

/** Connections at one moment; {@code pending} counts the calls that wait for one. */
public record PoolUsage(int leased, int idle, int pending, int max) {}
