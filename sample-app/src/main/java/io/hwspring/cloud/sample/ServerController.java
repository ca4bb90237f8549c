package io.hwspring.cloud.sample;

import io.hwspring.cloud.core.Job;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api")
class ServerController {

    /** What is left out is the catalog's first choice. */
    record NewServer(
            @Nullable String name,
            @Nullable String flavorId,
            @Nullable String imageId,
            @Nullable String subnetId) {}

    record Choices(List<Catalog.Choice> flavors, List<Catalog.Choice> images, List<Catalog.Choice> subnets) {}

    private final Fleet fleet;
    private final Catalog catalog;
    private final Activity activity;

    ServerController(Fleet fleet, Catalog catalog, Activity activity) {
        this.fleet = fleet;
        this.catalog = catalog;
        this.activity = activity;
    }

    @GetMapping("/servers")
    List<ServerRow> servers() {
        return fleet.servers().stream().map(ServerRow::of).toList();
    }

    @GetMapping("/choices")
    Choices choices() {
        return new Choices(catalog.flavors(), catalog.images(), catalog.subnets());
    }

    @GetMapping("/jobs")
    List<Activity.Entry> jobs() {
        return activity.poll();
    }

    @PostMapping("/servers")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Activity.Entry create(@RequestBody NewServer server) {
        String name = Objects.requireNonNullElse(server.name(), "").strip();
        if (name.isEmpty()) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "Give the server a name.");
        }
        Job<?> job = fleet.create(
                name,
                chosen(server.flavorId(), catalog::flavors, "flavor"),
                chosen(server.imageId(), catalog::images, "public image"),
                chosen(server.subnetId(), catalog::subnets, "subnet"));
        return activity.track("Create " + name, job, job.resourceIds());
    }

    @PostMapping("/servers/{id}/start")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Activity.Entry start(@PathVariable String id) {
        return activity.track("Start " + fleet.nameOf(id), fleet.start(id), List.of(id));
    }

    @PostMapping("/servers/{id}/stop")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Activity.Entry stop(@PathVariable String id) {
        return activity.track("Stop " + fleet.nameOf(id), fleet.stop(id), List.of(id));
    }

    @DeleteMapping("/servers/{id}")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Activity.Entry delete(@PathVariable String id) {
        return activity.track("Delete " + fleet.nameOf(id), fleet.delete(id), List.of(id));
    }

    private static String chosen(@Nullable String id, Supplier<List<Catalog.Choice>> choices, String kind) {
        if (id != null && !id.isBlank()) {
            return id;
        }
        return choices.get().stream()
                .map(Catalog.Choice::id)
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.CONFLICT, "This project has no " + kind + ", and a server needs one."));
    }
}
