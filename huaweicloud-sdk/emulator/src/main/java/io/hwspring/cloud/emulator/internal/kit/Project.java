package io.hwspring.cloud.emulator.internal.kit;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** A region's project or a sub-project: the home of all regional resources. */
public final class Project {
    private final States states = new States();
    private final Account account;
    private final String id;
    private final String region;
    private String name;
    private String description = "";
    private boolean suspended;

    Project(Account account, String id, String name, String region) {
        this.account = account;
        this.id = id;
        this.name = name;
        this.region = region;
    }

    public <T> T state(Class<T> type, Function<Project, T> factory) {
        return states.get(type, () -> factory.apply(this));
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public void rename(String newName) {
        name = newName;
    }

    public String description() {
        return description;
    }

    public void describe(String text) {
        description = text;
    }

    public boolean isSuspended() {
        return suspended;
    }

    public void suspend(boolean value) {
        suspended = value;
    }

    public String region() {
        return region;
    }

    public List<String> availabilityZones() {
        return Seeds.availabilityZones(region);
    }

    public Account account() {
        return account;
    }

    public World world() {
        return account.world();
    }

    public Instant now() {
        return world().now();
    }

    public String now(Times format) {
        return format.format(now());
    }
}
