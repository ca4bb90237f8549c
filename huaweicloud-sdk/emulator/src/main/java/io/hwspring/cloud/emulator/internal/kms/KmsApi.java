package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;

/** Key Management Service: master keys, and real cryptography with them. */
public final class KmsApi {
    static final String KMS = "/v1.0/{project_id}/kms";

    private KmsApi() {}

    public static void register(Routes api) {
        KeyRoutes.register(api);
        AliasRoutes.register(api);
        GrantRoutes.register(api);
        EncryptionRoutes.register(api);
        SignatureRoutes.register(api);
        api.tags(KMS + "/{key_id}", call -> KmsState.of(call).keys)
                .list()
                .action()
                .projectWide();
        api.resourceType("kms", "key_alias", project -> KmsState.of(project).keys);
    }

    /** The marker counts rows, and travels in the body as text. */
    static Paging paging() {
        return Paging.offset(1000, 2000)
                .named("marker", "limit")
                .inBody()
                .total("total")
                .footer((reply, slice) -> {
                    int next = slice.from() + slice.rows().size();
                    boolean more = next < slice.total();
                    reply.set("truncated", Boolean.toString(more), "next_marker", more ? Integer.toString(next) : "");
                });
    }
}
