package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.JobState;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OrderDialect;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows an order through the billing service. */
final class OrderPoller {

    private final RequestExecutor executor;
    private final OrderDialect dialect;

    OrderPoller(RequestExecutor executor) {
        this.executor = executor;
        this.dialect = executor.services().orders();
    }

    /** @param needsIds whether it counts as running until its resources are listed, which can lag behind its status */
    PollResult poll(String orderId, boolean needsIds) {
        String status = Trees.text(PresetCalls.read(executor, dialect.poll(), orderId), dialect.statusAt());
        if (dialect.cancelled().equals(status)) {
            return new PollResult(JobProgress.failed(null, "The order was cancelled"), List.of());
        } else if (!dialect.completed().equals(status)) {
            JobState state = dialect.unpaid().equals(status) ? JobState.AWAITING_PAYMENT : JobState.RUNNING;
            return new PollResult(JobProgress.of(state, 0), List.of());
        }
        List<String> ids = needsIds ? resourcesOf(orderId) : List.of();
        boolean lagging = needsIds && ids.isEmpty();
        return new PollResult(lagging ? PollResult.nearlyDone() : JobProgress.of(JobState.SUCCEEDED, 100), ids);
    }

    private List<String> resourcesOf(String orderId) {
        OrderDialect.Resources resources = dialect.resources();
        Set<String> ids = new LinkedHashSet<>();
        Object reply;
        boolean grew;
        do {
            Object body = Trees.merge(
                    Json.parse(resources.fixed()),
                    Map.of(resources.orderIdAt(), orderId, "offset", ids.size(), "limit", resources.pageSize()));
            reply = executor.execute(
                    OperationRequest.of(resources.list(), Map.of(), Json.bytes(body)), PresetCalls::tree);
            grew = ids.addAll(Trees.list(reply, resources.itemsAt()).stream()
                    .map(item -> Trees.text(item, resources.idAt()))
                    .filter(Objects::nonNull)
                    .toList());
        } while (grew && ids.size() < Objects.requireNonNullElse(Trees.number(reply, resources.totalAt()), 0L));
        return List.copyOf(ids);
    }
}
