package io.hwspring.cloud.rds;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.rds.model.DbInstance;
import io.hwspring.cloud.rds.model.RestoreInstanceRequest;

/** The hand-written methods of {@link Instances}. */
final class InstancesExtension {

    private InstancesExtension() {}

    /** Reads an instance. */
    static DbInstance get(Instances instances, String instanceId) {
        DbInstance first = instances.getFirst(instanceId);
        // The id travels as a filter, in which a leading star matches other instances.
        if (!first.id().equals(instanceId)) {
            throw new NotFoundException(
                    "rds instances.get: no instance has the id " + instanceId, 200, null, null, null);
        }
        return first;
    }

    /** Overwrites an instance's data from a backup or a point in time, of its own or of another instance. */
    static Job<DbInstance> restore(Instances instances, String instanceId, RestoreInstanceRequest request) {
        // Two instances can be involved, and nothing settles which of them the job names.
        return instances.sendRestore(instanceId, request).map(done -> instances.get(instanceId));
    }
}
