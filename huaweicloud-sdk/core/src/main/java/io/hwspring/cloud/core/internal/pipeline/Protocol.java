package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.auth.GatewaySigner;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.error.ErrorReader;
import io.hwspring.cloud.core.internal.error.JsonErrorReader;

/** What differs between the cloud's protocols. Retries, deadlines, lock-out, observation and masking do not. */
public record Protocol(AddressStyle addressStyle, Signer.Scheme signing, ErrorReader errorReader) {

    /** The JSON APIs behind the API gateway. */
    public static final Protocol JSON = new Protocol(new PathTemplateStyle(), GatewaySigner::of, new JsonErrorReader());
}
