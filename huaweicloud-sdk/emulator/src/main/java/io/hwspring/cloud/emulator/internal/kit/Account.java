package io.hwspring.cloud.emulator.internal.kit;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The account (the cloud also says "domain"): its projects, and the state of the global services. */
public final class Account {
    private static final int CHANGES_KEPT = 10_000;

    private final States states = new States();
    private final Map<String, Project> projects = new LinkedHashMap<>();
    private final Map<String, Order> orders = new LinkedHashMap<>();
    private final Deque<Change> changes = new ArrayDeque<>();
    private final World world;
    private final String id;
    private final String name;

    Account(World world, String id, String name) {
        this.world = world;
        this.id = id;
        this.name = name;
    }

    public static boolean isRegionId(String text) {
        return text.length() <= 64 && text.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    }

    public <T> T state(Class<T> type, Function<Account, T> factory) {
        return states.get(type, () -> factory.apply(this));
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public World world() {
        return world;
    }

    public Instant now() {
        return world.now();
    }

    public List<Project> projects() {
        return List.copyOf(projects.values());
    }

    public Optional<Project> project(String projectId) {
        return Optional.ofNullable(projects.get(projectId));
    }

    public Optional<Project> projectNamed(String projectName) {
        return projects.values().stream()
                .filter(p -> p.name().equals(projectName))
                .findFirst();
    }

    /** The region's own project, made on first use with an id that follows from the region's. */
    public Project regionProject(String region) {
        return projectNamed(region).orElseGet(() -> addProject(Ids.hex(id + "/" + region), region, region));
    }

    public Project addProject(String projectId, String projectName, String region) {
        Project project = new Project(this, projectId, projectName, region);
        projects.put(projectId, project);
        return project;
    }

    /** Oldest first. */
    public List<Order> orders() {
        return List.copyOf(orders.values());
    }

    public Optional<Order> order(String orderId) {
        return Optional.ofNullable(orders.get(orderId));
    }

    /** Places an unpaid order. The project is null for a global service. */
    public Order placeOrder(String service, @Nullable Project project) {
        String orderId =
                "CS" + Times.SECONDS.format(now()).replaceAll("\\D", "").substring(2, 12)
                        + String.format(Locale.ROOT, "%05X", orders.size() + 1);
        Order order = new Order(this, orderId, service, project);
        orders.put(orderId, order);
        return order;
    }

    /** The latest successful changes, oldest first. */
    public List<Change> changes() {
        return List.copyOf(changes);
    }

    public void record(Change change) {
        if (changes.size() == CHANGES_KEPT) {
            changes.removeFirst();
        }
        changes.addLast(change);
    }
}
