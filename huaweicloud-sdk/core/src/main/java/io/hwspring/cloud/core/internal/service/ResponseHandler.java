package io.hwspring.cloud.core.internal.service;

/** Makes a call's result from its successful reply. */
@FunctionalInterface
public interface ResponseHandler<T> {

    /** Whatever it throws, other than a {@code HuaweiCloudException}, means that the reply could not be decoded. */
    T handle(OperationResponse response);
}
