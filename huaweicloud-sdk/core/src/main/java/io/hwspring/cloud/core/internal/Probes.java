package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.endpoint.Endpoint;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.text.PercentEncoding;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The cheapest authenticated read of each service. */
final class Probes {

    private static final Map<String, String> PATHS = Map.ofEntries(
            Map.entry("iam", "/v3/projects"),
            Map.entry("ims", "/v2/cloudimages?limit=1"),
            Map.entry("vpc", "/v1/{project_id}/vpcs?limit=1"),
            Map.entry("ecs", "/v1/{project_id}/cloudservers/detail?limit=1"),
            Map.entry("evs", "/v2/{project_id}/cloudvolumes/detail?limit=1"),
            Map.entry("as", "/autoscaling-api/v1/{project_id}/scaling_group?limit=1"),
            Map.entry("ces", "/V1.0/{project_id}/metrics?limit=1"),
            Map.entry("elb", "/v3/{project_id}/elb/loadbalancers?limit=1"),
            Map.entry("cts", "/v3/{project_id}/trackers"),
            Map.entry("cdn", "/v1.0/cdn/domains?page_number=1&page_size=1"),
            Map.entry("bss", "/v2/orders/customer-orders?limit=1"),
            Map.entry("tms", "/v1.0/predefine_tags?limit=1"),
            Map.entry("eps", "/v1.0/enterprise-projects?limit=1"),
            Map.entry("rds", "/v3/{project_id}/instances?limit=1"));

    private Probes() {}

    static Set<String> services() {
        return PATHS.keySet();
    }

    static void run(Project project, String name, Duration limit) {
        String service = ServiceNames.service(name.strip());
        String target = PATHS.get(service);
        if (target == null) {
            throw Property.ROOT
                    .child("health.services")
                    .refuse("names a service that has no probe", "Use any of " + new TreeMap<>(PATHS).keySet() + ".");
        }
        String[] parts = target.split("\\?");
        Operation operation = Operation.of(service, "health", "GET", parts[0]);
        Budget budget = Budget.ofProbe(limit);
        Invocation call;
        if (service.equals("iam")) {
            // Unscoped, so that it needs no id and thus no look-up.
            List<Map.Entry<String, String>> query =
                    project.region == null ? List.of() : List.of(Map.entry("name", project.region));
            Endpoint endpoint = project.endpoint(service, operation.path(), Project.Scope.ANY, budget);
            call = Invocation.errand(
                    project,
                    request(operation, query),
                    budget,
                    endpoint,
                    () -> project.pass(Project.Scope.ANY, budget));
        } else {
            call = Invocation.of(
                    project,
                    request(operation, PercentEncoding.parameters(parts.length > 1 ? parts[1] : null)),
                    budget);
        }
        try {
            call.run(Reply::status);
        } catch (ServiceException e) {
            if (!(e instanceof ForbiddenException || e instanceof ThrottledException)) {
                throw e;
            }
        }
    }

    private static Request request(Operation operation, List<Map.Entry<String, String>> query) {
        return new Request(operation, List.of(), query, Map.of(), null, null);
    }
}
