package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.autoscaling.AsApi;
import io.hwspring.cloud.emulator.internal.bss.BssApi;
import io.hwspring.cloud.emulator.internal.cdn.CdnApi;
import io.hwspring.cloud.emulator.internal.ces.CesApi;
import io.hwspring.cloud.emulator.internal.csms.CsmsApi;
import io.hwspring.cloud.emulator.internal.cts.CtsApi;
import io.hwspring.cloud.emulator.internal.ecs.EcsApi;
import io.hwspring.cloud.emulator.internal.elb.ElbApi;
import io.hwspring.cloud.emulator.internal.eps.EpsApi;
import io.hwspring.cloud.emulator.internal.evs.EvsApi;
import io.hwspring.cloud.emulator.internal.iam.IamApi;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.ims.ImsApi;
import io.hwspring.cloud.emulator.internal.kit.Route;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kms.KmsApi;
import io.hwspring.cloud.emulator.internal.rds.RdsApi;
import io.hwspring.cloud.emulator.internal.smn.SmnApi;
import io.hwspring.cloud.emulator.internal.tms.TmsApi;
import io.hwspring.cloud.emulator.internal.vpc.VpcApi;
import java.util.List;

/** The emulated services. */
public final class Services {
    public static final List<String> NAMES = List.of(
            "as", "bss", "cdn", "ces", "csms", "cts", "ecs", "elb", "eps", "evs", "iam", "ims", "kms", "obs", "rds",
            "smn", "tms", "vpc");

    private Services() {}

    /** Every emulated operation, for the page that lists them. */
    public static List<Route> routes() {
        return NAMES.stream()
                .flatMap(name -> register(name, new Sessions()).routes().stream())
                .toList();
    }

    static Routes register(String name, Sessions sessions) {
        Routes api = new Routes(name);
        switch (name) {
            case "as" -> AsApi.register(api);
            case "bss" -> BssApi.register(api);
            case "cdn" -> CdnApi.register(api);
            case "ces" -> CesApi.register(api);
            case "csms" -> CsmsApi.register(api);
            case "cts" -> CtsApi.register(api);
            case "ecs" -> EcsApi.register(api);
            case "elb" -> ElbApi.register(api);
            case "eps" -> EpsApi.register(api);
            case "evs" -> EvsApi.register(api);
            case "iam" -> IamApi.register(api, sessions);
            case "ims" -> ImsApi.register(api);
            case "kms" -> KmsApi.register(api);
            case "rds" -> RdsApi.register(api);
            case "obs" -> {
                // It has its own protocol, and no routes: see ObsExchanges.
            }
            case "smn" -> SmnApi.register(api);
            case "tms" -> TmsApi.register(api);
            case "vpc" -> VpcApi.register(api);
            default -> throw new IllegalArgumentException(name);
        }
        return api;
    }
}
