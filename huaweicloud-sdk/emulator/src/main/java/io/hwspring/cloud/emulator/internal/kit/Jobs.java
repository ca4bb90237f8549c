package io.hwspring.cloud.emulator.internal.kit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;

/** All jobs. There are no timers: each request first ends those that are due by the clock. */
public final class Jobs {
    private static final System.Logger LOG = System.getLogger(Jobs.class.getName());
    private static final String UNLISTED = "";
    private static final Lag SHORTEST = new Lag(2);

    private final List<Job> listed = new ArrayList<>();
    private final List<Job> open = new ArrayList<>();
    private final List<Job> fresh = new ArrayList<>();
    private final Deque<ApiError> orderedFailures = new ArrayDeque<>();
    private final World world;
    private Duration pace = Duration.ZERO;

    Jobs(World world) {
        this.world = world;
    }

    /** The owner is the id of a project or, for a global service, of the account. */
    public Job start(String service, String owner, String type) {
        return start(service, owner, type, SHORTEST.stretch(world, pace));
    }

    private Job start(String service, String owner, String type, Duration duration) {
        Job job = new Job(world, service, owner, type, duration);
        fresh.add(job);
        return job;
    }

    /** A change of state at the pace of jobs, but one that nobody polls and that is never made to fail. */
    public void later(Runnable effect) {
        start(UNLISTED, UNLISTED, UNLISTED).onSuccess(effect);
    }

    /** Like {@link #later}, but after this time whatever the pace of jobs. */
    void after(Duration delay, Runnable effect) {
        start(UNLISTED, UNLISTED, UNLISTED, delay).onSuccess(effect);
    }

    /** Oldest first. */
    public List<Job> of(String service, String owner) {
        return listed.stream()
                .filter(job -> job.service().equals(service) && job.owner().equals(owner))
                .toList();
    }

    public void pace(Duration duration) {
        pace = duration;
    }

    public void failNext(ApiError cause) {
        orderedFailures.add(cause);
    }

    /** Forgets the jobs of a request that was refused after it had started them. */
    public void discardFresh() {
        fresh.clear();
    }

    /** Ends every job that is due, and those that their effects start. */
    public void advance() {
        while (true) {
            admitFresh();
            Instant now = world.now();
            List<Job> due = open.stream()
                    .filter(job ->
                            job.state() == Job.State.RUNNING && !job.due().isAfter(now))
                    .sorted(Comparator.comparing(Job::due))
                    .toList();
            if (due.isEmpty()) {
                return;
            }
            open.removeAll(new HashSet<>(due));
            due.forEach(Jobs::finish);
        }
    }

    private static void finish(Job job) {
        try {
            job.finish(job.due());
        } catch (RuntimeException e) {
            // The request that happens to advance the jobs is not the one at fault.
            LOG.log(System.Logger.Level.ERROR, "The effect of job " + job.type() + " failed", e);
            job.abort(new ApiError(500, "EMULATOR.0500", "The emulator failed: " + e));
        }
    }

    private void admitFresh() {
        for (Job job : fresh) {
            open.add(job);
            if (!job.service().equals(UNLISTED)) {
                listed.add(job);
                if (!orderedFailures.isEmpty()) {
                    job.doom(orderedFailures.remove());
                }
            }
        }
        fresh.clear();
    }
}
