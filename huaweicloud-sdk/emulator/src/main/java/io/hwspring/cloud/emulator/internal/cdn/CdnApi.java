package io.hwspring.cloud.emulator.internal.cdn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Handler;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Content Delivery Network: domains, their settings, and cache tasks. No content is served, so there are no statistics. */
public final class CdnApi {
    private CdnApi() {}

    public static void register(Routes api) {
        DomainRoutes.register(api);
        RetiredSettingRoutes.register(api);
        TaskRoutes.register(api);
    }

    /** The paths of 2020 report a refusal inside HTTP 200. Today's paths use the status. */
    static Handler errorsInside200(Handler handler) {
        return call -> {
            try {
                return handler.handle(call);
            } catch (ApiError e) {
                throw e.status() == 501 ? e : new ApiError(200, e.code(), e.text());
            }
        };
    }
}
