package io.hwspring.cloud.emulator.internal.kit;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Everything that the emulator knows. One lock guards it, and handlers run holding that lock. */
public final class World {
    private final ReentrantLock lock = new ReentrantLock();
    private final Callbacks callbacks = new Callbacks(this);
    private final Clock clock;
    private final String region;
    private final boolean realistic;
    private volatile Duration clockOffset = Duration.ZERO;
    private Supplier<List<ResourceType>> resourceTypes = List::of;
    private Account account;
    private Jobs jobs;
    private int pageSizeCap = Integer.MAX_VALUE;

    public World(Clock clock, String domainId, String domainName, String region, String projectId, boolean realistic) {
        this.realistic = realistic;
        this.clock = clock;
        this.region = region;
        this.account = new Account(this, domainId, domainName);
        this.jobs = new Jobs(this);
        account.addProject(projectId, region, region);
    }

    public <T> T locked(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            List<Callbacks.Callback> due = lock.getHoldCount() == 1 ? callbacks.take() : List.of();
            lock.unlock();
            callbacks.send(due);
        }
    }

    public void change(Runnable work) {
        locked(() -> {
            work.run();
            return this;
        });
    }

    /** The regions' projects stay, emptied, because clients remember their ids. */
    public void reset() {
        Account old = account;
        account = new Account(this, old.id(), old.name());
        old.projects().stream()
                .filter(project -> project.name().equals(project.region()))
                .forEach(project -> account.addProject(project.id(), project.name(), project.region()));
        jobs = new Jobs(this);
        clockOffset = Duration.ZERO;
        pageSizeCap = Integer.MAX_VALUE;
    }

    /** Whether each {@link Lag} is taken. */
    public boolean isRealistic() {
        return realistic;
    }

    public Instant now() {
        return clock.instant().plus(clockOffset);
    }

    public void advanceClock(Duration amount) {
        clockOffset = clockOffset.plus(amount);
    }

    public Account account() {
        return account;
    }

    public Project defaultProject() {
        return account.regionProject(region);
    }

    public Callbacks callbacks() {
        return callbacks;
    }

    public Jobs jobs() {
        return jobs;
    }

    public List<ResourceType> resourceTypes() {
        return resourceTypes.get();
    }

    public void resourceTypes(Supplier<List<ResourceType>> source) {
        resourceTypes = source;
    }

    public int pageSizeCap() {
        return pageSizeCap;
    }

    public void pageSizeCap(int cap) {
        pageSizeCap = cap;
    }
}
