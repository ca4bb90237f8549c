package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.vpc.model.RouteTable;
import java.util.Optional;

/** The hand-written methods of {@link RouteTables}. */
final class RouteTablesExtension {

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
}
