package io.hwspring.cloud.core.internal.client;

/** Text that cannot stand in a path. To {@code find}, that only means that it is a name. */
final class InvalidIdException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    InvalidIdException(String message) {
        super(message);
    }
}
