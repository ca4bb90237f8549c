package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The order and the paging that the lists of v1 share. */
final class V1Lists {
    private V1Lists() {}

    /** The last page has a marker too: clients stop at an empty page. */
    static Paging paging(String idKey, int size) {
        return Paging.marker(size, size).named("start", "limit").idKey(idKey).footer((reply, slice) -> {
            List<Obj> rows = slice.rows();
            String marker = rows.isEmpty() ? "" : rows.get(rows.size() - 1).str(idKey);
            reply.set("meta_data", Obj.of("count", rows.size(), "total", slice.total(), "marker", marker));
        });
    }

    /** Newest first, unless asked otherwise. */
    static List<Obj> ordered(Call call, List<Obj> oldestFirst) {
        List<Obj> rows = new ArrayList<>(oldestFirst);
        if (!call.query().take("order=asc|desc").is("order", "asc")) {
            Collections.reverse(rows);
        }
        return rows;
    }
}
