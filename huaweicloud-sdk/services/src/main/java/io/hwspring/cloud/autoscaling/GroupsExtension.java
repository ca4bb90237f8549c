package io.hwspring.cloud.autoscaling;

import io.hwspring.cloud.autoscaling.model.CreateGroupRequest;
import io.hwspring.cloud.autoscaling.model.ScalingGroup;
import io.hwspring.cloud.autoscaling.model.UpdateGroupRequest;
import java.util.function.Consumer;

/** The hand-written methods of {@link Groups}. The cloud answers a change with only an id. */
final class GroupsExtension {

    private GroupsExtension() {}

    /**
     * Creates a group and reads it back. Call {@code resume} to let it scale.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingGroup create(Groups groups, CreateGroupRequest request) {
        return ReadBack.of("groups.create", groups.sendCreate(request), groups::get);
    }

    /**
     * Creates a group and reads it back. Call {@code resume} to let it scale.
     *
     * @throws ReadBackException if it was created but could not be read
     */
    static ScalingGroup create(Groups groups, Consumer<CreateGroupRequest.Builder> request) {
        CreateGroupRequest.Builder builder = CreateGroupRequest.builder();
        request.accept(builder);
        return create(groups, builder.build());
    }

    /** Changes a group and reads it back. */
    static ScalingGroup update(Groups groups, String groupId, UpdateGroupRequest request) {
        groups.sendUpdate(groupId, request);
        return groups.get(groupId);
    }

    /** Changes a group and reads it back. */
    static ScalingGroup update(Groups groups, String groupId, Consumer<UpdateGroupRequest.Builder> request) {
        UpdateGroupRequest.Builder builder = UpdateGroupRequest.builder();
        request.accept(builder);
        return update(groups, groupId, builder.build());
    }

    /** Sets how many instances a group keeps, within its limits. The servers come or go after this returns. */
    static ScalingGroup setDesiredCount(Groups groups, String groupId, int desiredCount) {
        return update(groups, groupId, request -> request.desiredCount(desiredCount));
    }
}
