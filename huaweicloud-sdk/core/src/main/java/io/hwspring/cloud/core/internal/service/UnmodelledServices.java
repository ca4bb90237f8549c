package io.hwspring.cloud.core.internal.service;

import java.util.List;

/** The services without a model whose host does not follow from their name, or that have a second name. */
final class UnmodelledServices {

    private UnmodelledServices() {}

    /** As Huawei's SDKs and its Terraform provider both have them, under the names that either uses. */
    static List<ServiceDescription> all() {
        return List.of(
                global("aad", "aad"),
                global("cc", "cc"),
                global("cms", "cms"),
                global("config", "rms"),
                global("ga", "ga"),
                global("geip", "eip"),
                global("identitycenter", "identitycenter"),
                global("iec", "iecs"),
                global("organizations", "organizations"),
                global("rms", "rms"),
                global("ucs", "ucs"),
                ServiceDescription.withoutModel("coc", HostRule.global("coc", "coc-intl", "coc-eu-west-101-open-api")),
                ServiceDescription.withoutModel("ram", HostRule.global("ram")),
                at("accessanalyzer", "access-analyzer", "iamaccessanalyzer"),
                at("apm", "apm2"),
                at("codeartsbuild", "cloudbuild-ext"),
                at("codeartsdeploy", "codearts-deploy"),
                at("dataarts", "dayu", "dataartsstudio"),
                at("dc", "dcaas"),
                at("dlf", "dayu-dlf", "dgc"),
                at("dsc", "sdg"),
                at("fgs", "functiongraph"),
                at("geminidb", "gaussdb-nosql"),
                at("gaussdbfornosql", "gaussdb-nosql"),
                at("kafka", "dms"),
                at("projectman", "projectman-ext"),
                at("rabbitmq", "dms"),
                at("rocketmq", "dms"),
                at("sfsturbo", "sfs-turbo"),
                at("swr", "swr-api"),
                regional("dms", "messagequeue"),
                regional("mrs", "mapreduce"),
                regional("rts", "orchestration"),
                regional("sts"),
                regional("vbs", "volumebackup"));
    }

    static ServiceDescription regional(String id, String... aliases) {
        return at(id, id, aliases);
    }

    private static ServiceDescription at(String id, String label, String... aliases) {
        return ServiceDescription.withoutModel(id, HostRule.regional(label), aliases);
    }

    /** In Europe, it is at the host of that cloud's one region. */
    private static ServiceDescription global(String id, String label) {
        return ServiceDescription.withoutModel(id, HostRule.global(label, null, label + ".eu-west-101"));
    }
}
