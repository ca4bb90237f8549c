package io.hwspring.cloud.emulator.internal.server;

import io.hwspring.cloud.emulator.internal.autoscaling.AsApi;
import io.hwspring.cloud.emulator.internal.bss.BssApi;
import io.hwspring.cloud.emulator.internal.cdn.CdnApi;
import io.hwspring.cloud.emulator.internal.ces.CesApi;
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
import io.hwspring.cloud.emulator.internal.rds.RdsApi;
import io.hwspring.cloud.emulator.internal.tms.TmsApi;
import io.hwspring.cloud.emulator.internal.vpc.VpcApi;
import java.util.List;
import java.util.function.Consumer;

/** The 14 services. */
public final class Services {
    private Services() {}

    /** Every emulated operation, for the page that lists them. */
    public static List<Route> routes() {
        return register(new Sessions()).stream()
                .flatMap(service -> service.routes().stream())
                .toList();
    }

    static List<Routes> register(Sessions sessions) {
        return List.of(
                service("iam", api -> IamApi.register(api, sessions)),
                service("vpc", VpcApi::register),
                service("ims", ImsApi::register),
                service("evs", EvsApi::register),
                service("ecs", EcsApi::register),
                service("elb", ElbApi::register),
                service("as", AsApi::register),
                service("rds", RdsApi::register),
                service("ces", CesApi::register),
                service("cts", CtsApi::register),
                service("cdn", CdnApi::register),
                service("bss", BssApi::register),
                service("tms", TmsApi::register),
                service("eps", EpsApi::register));
    }

    private static Routes service(String name, Consumer<Routes> registration) {
        Routes routes = new Routes(name);
        registration.accept(routes);
        return routes;
    }
}
