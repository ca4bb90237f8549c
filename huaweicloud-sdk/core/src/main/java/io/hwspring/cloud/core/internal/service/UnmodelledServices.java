package io.hwspring.cloud.core.internal.service;

import java.util.List;

/** The services without a model whose host does not follow from their name, or that have a second name. */
final class UnmodelledServices {

    private UnmodelledServices() {}

    static List<ServiceDescription> all() {
        return List.of(
                global("cc"),
                global("ga"),
                global("organizations"),
                global("ram"),
                global("rms"),
                regional("dms", "messagequeue"),
                regional("kms", "keymanagement"),
                regional("mrs", "mapreduce"),
                regional("rts", "orchestration"),
                regional("smn", "notification"),
                regional("vbs", "volumebackup"));
    }

    static ServiceDescription regional(String id, String... aliases) {
        return ServiceDescription.withoutModel(id, HostRule.regional(id), aliases);
    }

    private static ServiceDescription global(String id) {
        return ServiceDescription.withoutModel(id, HostRule.global(id));
    }
}
