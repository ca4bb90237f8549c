package io.hwspring.cloud.doctor;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.Pager;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The calls for one service, which generated code fills in. They are named as in metrics, like {@code servers.get}. */
final class ServiceCalls {

    private final String service;
    private final List<ListCall<?>> lists = new ArrayList<>();
    private final Map<String, String> leftOut = new LinkedHashMap<>();

    ServiceCalls(String service) {
        this.service = service;
    }

    <T> ListCall<T> list(String name, Function<HuaweiCloud, Pager<T>> pager) {
        ListCall<T> list = new ListCall<>(name, pager);
        lists.add(list);
        return list;
    }

    void leaveOut(String name, String reason) {
        leftOut.put(name, reason);
    }

    String service() {
        return service;
    }

    List<ListCall<?>> lists() {
        return lists;
    }

    /** The reason for each call that is never sent, by its name. */
    Map<String, String> leftOut() {
        return leftOut;
    }

    /** A list, and the call that reads one of its items if there is one. */
    static final class ListCall<T> {

        private final String name;
        private final Function<HuaweiCloud, Pager<T>> pager;
        private Function<T, @Nullable String> region = item -> null;
        private @Nullable GetCall<T> get;

        private ListCall(String name, Function<HuaweiCloud, Pager<T>> pager) {
            this.name = name;
            this.pager = pager;
        }

        /** For a list that spans regions. */
        ListCall<T> regionOfItems(Function<T, @Nullable String> accessor) {
            region = accessor;
            return this;
        }

        /** The first item that a client in this region can read. */
        Optional<T> firstIn(@Nullable String ownRegion, List<T> items) {
            return items.stream()
                    .filter(item -> region.apply(item) == null || Objects.equals(region.apply(item), ownRegion))
                    .findFirst();
        }

        void thenGet(String getName, Function<T, @Nullable String> id, BiFunction<HuaweiCloud, String, Object> call) {
            get = new GetCall<>(getName, id, call);
        }

        String name() {
            return name;
        }

        List<T> firstPage(HuaweiCloud cloud) {
            return pager.apply(cloud).firstPage().items();
        }

        @Nullable
        GetCall<T> get() {
            return get;
        }
    }

    record GetCall<T>(String name, Function<T, @Nullable String> id, BiFunction<HuaweiCloud, String, Object> call) {}
}
