package io.hwspring.cloud.core.internal.service;

/** What an error means, which decides whether the call is tried again and which exception it ends in. */
public enum ErrorKind {
    /** The resource does not exist. */
    ABSENT,
    /** The resource is at other work, and turned the request away untouched. */
    BUSY,
    /** Too many calls; the request was turned away untouched. */
    THROTTLED,
    /** The resource is in use, or in a state that waiting does not end. */
    CONFLICT,
    /** Something that the request names is too new to be visible; the request was turned away untouched. */
    NOT_YET,
    FORBIDDEN,
    /** The credentials were refused. */
    UNAUTHORIZED,
    /** The signature's time is too far from the cloud's. */
    CLOCK_SKEW,
    /** A fault that may pass. The request may have been carried out. */
    SERVER_FAULT,
    /** Nothing but a refusal. */
    OTHER
}
