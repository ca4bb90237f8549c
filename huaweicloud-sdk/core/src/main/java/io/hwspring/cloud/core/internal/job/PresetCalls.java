package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.PresetCall;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.wire.Envelope;
import io.hwspring.cloud.core.internal.wire.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the polls that a service's description names. */
final class PresetCalls {

    private PresetCalls() {}

    /** The reply about the job or order with this id, as a tree. */
    static Object read(RequestExecutor executor, PresetCall call, String id) {
        Map<String, String> query = new LinkedHashMap<>(call.query());
        String idParameter = call.idParameter();
        if (idParameter != null) {
            query.put(idParameter, id);
        }
        String enterpriseProjectId = executor.enterpriseProjects()
                .forCall(executor.services().get(call.operation().service()));
        if (call.takesEnterpriseProject() && enterpriseProjectId != null) {
            query.put("enterprise_project_id", enterpriseProjectId);
        }
        List<String> pathValues = idParameter == null ? List.of(id) : List.of();
        return executor.execute(
                new OperationRequest(call.operation(), pathValues, List.copyOf(query.entrySet()), Map.of(), null, null),
                PresetCalls::tree);
    }

    static Object tree(OperationResponse response) {
        return new Envelope("").one(response, Types.DOCUMENT);
    }
}
