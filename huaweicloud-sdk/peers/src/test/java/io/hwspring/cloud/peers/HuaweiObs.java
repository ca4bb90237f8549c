package io.hwspring.cloud.peers;

import com.obs.services.ObsClient;
import com.obs.services.ObsConfiguration;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.net.InetAddress;
import java.util.List;

/** The ways in which Huawei's OBS SDK reaches the emulator. Whatever the host, it connects to loopback. */
enum HuaweiObs {
    /** For a host name it negotiates, and then speaks OBS to virtual hosts. */
    OBS_DIALECT("obs.localhost", "OBS "),
    /** For an IP address it speaks S3 in path style. */
    S3_DIALECT("127.0.0.1", "AWS ");

    private final String host;
    final String scheme;

    HuaweiObs(String host, String scheme) {
        this.host = host;
        this.scheme = scheme;
    }

    ObsClient connect(HuaweiCloudEmulator emulator) {
        return new ObsClient(emulator.accessKey(), emulator.secretKey(), configuration(emulator));
    }

    ObsConfiguration configuration(HuaweiCloudEmulator emulator) {
        ObsConfiguration configuration = new ObsConfiguration();
        configuration.setEndPoint("http://" + host + ":" + emulator.port());
        configuration.setCustomizedDnsImpl(name -> List.of(InetAddress.getByName("127.0.0.1")));
        configuration.setMaxErrorRetry(0);
        return configuration;
    }
}
