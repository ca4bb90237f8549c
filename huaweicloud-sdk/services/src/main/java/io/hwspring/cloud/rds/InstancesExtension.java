package io.hwspring.cloud.rds;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.job.JobResult;
import io.hwspring.cloud.core.internal.job.JobSubmission;
import io.hwspring.cloud.core.internal.job.Readiness;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.core.internal.service.Absence;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.rds.model.InstanceStatus;
import io.hwspring.cloud.rds.model.RestoreInstanceRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Instances}. */
final class InstancesExtension {

    /** The group whose instances show only in a list that asks for it. */
    private static final String FLEXUS = "flexus";

    /** The refusals that are about the caller, not about what was asked. */
    private static final Set<Integer> ABOUT_THE_CALLER = Set.of(401, 403, 429);

    private InstancesExtension() {}

    /** Reads an instance, a FlexusRDS one too. */
    static DbInstance get(Instances instances, String instanceId) {
        DbInstance first;
        try {
            first = readFirst(instances, instanceId, null);
        } catch (NotFoundException absent) {
            first = amongFlexus(() -> Optional.of(readFirst(instances, instanceId, FLEXUS)))
                    .orElseThrow(() -> absent);
        }
        return exactly(instanceId, first);
    }

    /**
     * The one with this id or exact name, or nothing. A FlexusRDS instance is found by name if no other has that name.
     *
     * @throws io.hwspring.cloud.core.AmbiguousNameException if several match
     */
    static Optional<DbInstance> find(Instances instances, String idOrName) {
        return search(instances, idOrName, null).or(() -> amongFlexus(() -> search(instances, idOrName, FLEXUS)));
    }

    /** Overwrites an instance's data from a backup or a point in time, of its own or of another instance. */
    static Job<DbInstance> restore(Instances instances, String instanceId, RestoreInstanceRequest request) {
        Job<?> started = instances.sendRestore(instanceId, request);
        // Two instances can be involved, and nothing settles which of them the job names, so the target is put first.
        JobSubmission submission = new JobSubmission(
                started.id().isEmpty() ? null : started.id(), null, List.of(instanceId), started.extras(), false);
        Readiness<DbInstance> restored = Readiness.<DbInstance>by(DbInstance::status)
                .pendingOn(InstanceStatus.RESTORING.value())
                .failingOn(InstanceStatus.FAILED.value());
        return new RemoteJob<>(
                instances.executor(), "rds", "instances.restore", submission, JobResult.one(instances::get, restored));
    }

    private static Optional<DbInstance> search(Instances instances, String idOrName, @Nullable String group) {
        Function<String, DbInstance> byId = id -> exactly(id, readFirst(instances, id, group));
        return Lookup.find(
                "rds instances",
                idOrName,
                byId,
                name -> instances.list(filter -> filter.name(name).groupType(group)),
                DbInstance::id,
                DbInstance::name,
                instance -> true);
    }

    private static DbInstance exactly(String instanceId, DbInstance first) {
        // The id travels as a filter, in which a leading star matches other instances.
        if (!first.id().equals(instanceId)) {
            throw new NotFoundException(
                    "rds instances.get: no instance has the id " + instanceId, 200, null, null, null);
        }
        return first;
    }

    /** The configured filter would hide instances of other enterprise projects, so it goes only where it must. */
    private static DbInstance readFirst(Instances instances, String instanceId, @Nullable String group) {
        try {
            return instances.getFirst(instanceId, query -> query.groupType(group));
        } catch (ForbiddenException e) {
            String filter = instances
                    .executor()
                    .enterpriseProjects()
                    .forList(instances.executor().services().get("rds"));
            if (filter == null) {
                throw e;
            }
            return instances.getFirst(
                    instanceId, query -> query.groupType(group).enterpriseProjectId(filter));
        }
    }

    /** The same call has just worked without the group, so a cloud that refuses it now has no such instances. */
    private static Optional<DbInstance> amongFlexus(Supplier<Optional<DbInstance>> look) {
        return Absence.orEmpty(e -> e.status() < 500 && !ABOUT_THE_CALLER.contains(e.status()), look)
                .orElse(Optional.empty());
    }
}
