package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.autoscaling.model.CreateGroupRequest;
import io.hwspring.cloud.autoscaling.model.ScalingGroup;
import io.hwspring.cloud.autoscaling.model.UpdateGroupRequest;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.client.Lookup;

/** The hand-written methods of {@link Groups}. The cloud answers a change with only an id. */
final class GroupsExtension {

    private GroupsExtension() {}

    /**
     * Creates a group and reads it back. Call {@code resume} to let it scale.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingGroup create(Groups groups, CreateGroupRequest request) {
        return Lookup.readBack("as groups.create", groups.sendCreate(request), groups::get);
    }

    /** Changes a group and reads it back. */
    static ScalingGroup update(Groups groups, String groupId, UpdateGroupRequest request) {
        groups.sendUpdate(groupId, request);
        return groups.get(groupId);
    }

    /** Sets how many instances a group keeps, within its limits. The servers come or go after this returns. */
    static ScalingGroup setDesiredCount(Groups groups, String groupId, int desiredCount) {
        return groups.update(groupId, request -> request.desiredCount(desiredCount));
    }
}
