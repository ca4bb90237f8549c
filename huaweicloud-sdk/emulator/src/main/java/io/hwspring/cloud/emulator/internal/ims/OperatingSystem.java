package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;

/** A system that images can hold. Each is also offered as a public image. */
record OperatingSystem(String platform, String version, String type) {

    static final List<OperatingSystem> KNOWN = List.of(
            new OperatingSystem("Ubuntu", "Ubuntu 22.04 server 64bit", "Linux"),
            new OperatingSystem("CentOS", "CentOS 7.9 64bit", "Linux"),
            new OperatingSystem("Debian", "Debian 12.0.0 64bit", "Linux"),
            new OperatingSystem("EulerOS", "EulerOS 2.9 64bit", "Linux"),
            new OperatingSystem("Windows", "Windows Server 2019 Standard 64bit", "Windows"));

    /** Any version is taken; its first word tells the platform. */
    static OperatingSystem of(String version) {
        return KNOWN.stream()
                .filter(known -> version.startsWith(known.platform))
                .findFirst()
                .map(known -> new OperatingSystem(known.platform, version, known.type))
                .orElseGet(() -> new OperatingSystem("Other", version, "Linux"));
    }

    Obj properties() {
        return Obj.of("__platform", platform, "__os_version", version, "__os_type", type)
                .set("__os_bit", version.contains("32bit") ? "32" : "64");
    }

    Obj listed() {
        Obj entry = Obj.of("platform", platform, "os_version_key", version, "os_version", version)
                .set("os_bit", 64, "os_type", type);
        return Obj.of("platform", platform, "version_list", List.of(entry));
    }
}
