package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.vpc.model.CreateRouteTableRequest;
import io.hwspring.cloud.vpc.model.RouteTable;
import io.hwspring.cloud.vpc.model.RouteTableRoute;
import java.util.List;
import java.util.Optional;

/** The hand-written methods of {@link RouteTables}. */
final class RouteTablesExtension {

    private static final int MOST_ROUTES_IN_CREATE = 5;

    private RouteTablesExtension() {}

    /**
     * The one with this id or exact name, with its routes, or nothing.
     *
     * @throws io.hwspring.cloud.core.AmbiguousNameException if several match
     */
    static Optional<RouteTable> find(RouteTables tables, String idOrName) {
        return Lookup.find(
                        "vpc routeTables",
                        idOrName,
                        tables::get,
                        name -> tables.list(),
                        RouteTable::id,
                        RouteTable::name,
                        table -> true)
                // A match by name comes from the list, which leaves the routes out.
                .map(table -> table.id().equals(idOrName) ? table : tables.get(table.id()));
    }

    /**
     * Creates a route table. The cloud takes 5 routes with it, so any others are added in a second call.
     *
     * @throws HuaweiCloudException with the table's id in its message, if that call fails
     */
    static RouteTable create(RouteTables tables, CreateRouteTableRequest request) {
        if (request == null || request.routes().size() <= MOST_ROUTES_IN_CREATE) {
            return tables.sendCreate(request);
        }
        List<RouteTableRoute> routes = request.routes();
        for (int index = MOST_ROUTES_IN_CREATE; index < routes.size(); index++) {
            RouteTableRoute route = routes.get(index);
            // The second call would refuse it only when the table exists.
            if (route.destination() == null || route.type() == null || route.nextHop() == null) {
                throw new IllegalArgumentException("vpc routeTables.create: request.routes[" + index
                        + "] needs a destination, a type and a nextHop");
            }
        }
        RouteTable table = tables.sendCreate(request.toBuilder()
                .routes(routes.subList(0, MOST_ROUTES_IN_CREATE))
                .build());
        try {
            return tables.addRoutes(table.id(), routes.subList(MOST_ROUTES_IN_CREATE, routes.size()));
        } catch (HuaweiCloudException e) {
            throw new HuaweiCloudException(
                    "vpc routeTables.create: " + table.id() + " was created with its first " + MOST_ROUTES_IN_CREATE
                            + " routes, so do not create it again, but adding the others failed: " + e.getMessage(),
                    e);
        }
    }
}
