package io.hwspring.cloud.vpc;

import io.hwspring.cloud.vpc.model.IpProtocol;

/** What the rules that admit the whole internet have in common, whichever API creates them. */
final class OpenRules {

    static final String ANYWHERE = "0.0.0.0/0";

    private static final int LAST_PORT = 65_535;

    private OpenRules() {}

    /** A rule without a protocol would open everything, and with ICMP the port would be read as a message type. */
    static void check(int port, IpProtocol protocol) {
        if (port < 1 || port > LAST_PORT) {
            throw new IllegalArgumentException("openPort: port must be from 1 to " + LAST_PORT + ", but is " + port);
        }
        if (!IpProtocol.TCP.equals(protocol) && !IpProtocol.UDP.equals(protocol)) {
            throw new IllegalArgumentException("openPort: protocol must be TCP or UDP, but is " + protocol);
        }
    }
}
