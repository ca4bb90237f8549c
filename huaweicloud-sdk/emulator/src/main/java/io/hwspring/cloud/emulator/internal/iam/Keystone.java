package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.function.Function;

/** The conventions of IAM's OpenStack paths: links and paging. */
final class Keystone {
    private Keystone() {}

    /** A copy of the row with a link to itself. */
    static Obj linked(Call call, String collection, Obj row) {
        return row.copy().set("links", Obj.of("self", call.url("/v3/" + collection + "/" + row.id())));
    }

    static void addLinks(Call call, Obj reply) {
        reply.set("links", Obj.of("self", call.url(call.request().path())));
    }

    /** Lists rows that live under {@code /v3/<collection>}. */
    static Listing list(Routes api, String path, String collection, Function<Call, ? extends Iterable<Obj>> rows) {
        return api.list(path, collection, rows)
                .view((call, row) -> linked(call, collection, row))
                .finish(Keystone::addLinks);
    }

    static Paging pages(int maxSize) {
        return Paging.pages("page", "per_page", maxSize, maxSize).uncapped().footer((reply, slice) -> {
            Obj query = slice.call().query();
            if (query.has("page") != query.has("per_page")) {
                throw ApiError.badRequest("'page' and 'per_page' must be given together");
            }
        });
    }
}
