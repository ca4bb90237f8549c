package io.hwspring.cloud.emulator.internal.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Where a service registers what it emulates. */
public final class Routes {
    private final List<Route> routes = new ArrayList<>();
    private final List<ResourceType> resourceTypes = new ArrayList<>();
    private final String service;

    public Routes(String service) {
        this.service = service;
    }

    public Route get(String path, Handler handler) {
        return route("GET", path, handler);
    }

    public Route post(String path, Handler handler) {
        return route("POST", path, handler);
    }

    public Route put(String path, Handler handler) {
        return route("PUT", path, handler);
    }

    public Route patch(String path, Handler handler) {
        return route("PATCH", path, handler);
    }

    public Route delete(String path, Handler handler) {
        return route("DELETE", path, handler);
    }

    public Route head(String path, Handler handler) {
        return route("HEAD", path, handler);
    }

    public Route route(String method, String path, Handler handler) {
        Route route = new Route(service, method, path, handler);
        routes.add(route);
        return route;
    }

    /** A route whose reply is a status without a body. */
    public Route command(String method, String path, int status, Consumer<Call> effect) {
        return route(method, path, call -> {
            effect.accept(call);
            return Reply.empty(status);
        });
    }

    /** A GET that lists rows under a key. */
    public Listing list(String path, String key, Function<Call, ? extends Iterable<Obj>> rows) {
        return new Listing(this, path, key, rows);
    }

    /** Starts to describe a collection. An empty singular means that one resource has no envelope. */
    public Crud crud(String path, String singular, String plural, Function<Call, Table> table) {
        return new Crud(this, path, singular, plural, table);
    }

    /** Starts to describe the tag routes under a path that ends in the resource's placeholder. */
    public TagRoutes tags(String resourcePath, Function<Call, Table> table) {
        return new TagRoutes(this, resourcePath, table);
    }

    /** Shows a kind of resource to TMS and EPS. */
    public void resourceType(String name, String nameKey, Function<Project, Table> table) {
        resourceTypes.add(new ResourceType(name, nameKey, table));
    }

    public List<Route> routes() {
        return routes;
    }

    public List<ResourceType> resourceTypes() {
        return resourceTypes;
    }
}
