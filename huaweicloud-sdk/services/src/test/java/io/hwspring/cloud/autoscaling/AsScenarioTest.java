package io.hwspring.cloud.autoscaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.autoscaling.model.ActivityStatus;
import io.hwspring.cloud.autoscaling.model.GroupStatus;
import io.hwspring.cloud.autoscaling.model.InstanceStatus;
import io.hwspring.cloud.autoscaling.model.LifecycleAction;
import io.hwspring.cloud.autoscaling.model.LifecycleActionStatus;
import io.hwspring.cloud.autoscaling.model.LifecycleHook;
import io.hwspring.cloud.autoscaling.model.LifecycleHookType;
import io.hwspring.cloud.autoscaling.model.LifecycleResult;
import io.hwspring.cloud.autoscaling.model.Notification;
import io.hwspring.cloud.autoscaling.model.PolicyStatus;
import io.hwspring.cloud.autoscaling.model.PolicyType;
import io.hwspring.cloud.autoscaling.model.Quota;
import io.hwspring.cloud.autoscaling.model.QuotaType;
import io.hwspring.cloud.autoscaling.model.Recurrence;
import io.hwspring.cloud.autoscaling.model.ScalingActivity;
import io.hwspring.cloud.autoscaling.model.ScalingConfiguration;
import io.hwspring.cloud.autoscaling.model.ScalingEvent;
import io.hwspring.cloud.autoscaling.model.ScalingGroup;
import io.hwspring.cloud.autoscaling.model.ScalingInstance;
import io.hwspring.cloud.autoscaling.model.ScalingOperation;
import io.hwspring.cloud.autoscaling.model.ScalingPolicy;
import io.hwspring.cloud.autoscaling.model.VolumeRole;
import io.hwspring.cloud.autoscaling.model.VolumeTemplate;
import io.hwspring.cloud.autoscaling.model.VolumeType;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.testing.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AsScenarioTest extends Scenario {

    private static final String TOPIC = "urn:smn:cn-north-4:project:scaling";

    private final HuaweiCloud cloud = emulated.cloud();
    private final AsClient autoScaling = cloud.autoscaling();
    private final Groups groups = autoScaling.groups();

    AsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aGroupGrowsShrinksAndGoes() {
        ScalingGroup group = group();
        String id = group.id();
        assertThat(group.status()).isEqualTo(GroupStatus.PAUSED);
        assertThat(group.configurationName()).isEqualTo("web");

        groups.resume(id);
        groups.waitUntil(id, GroupStatus.IN_SERVICE);
        assertThat(groups.setDesiredCount(id, 3).desiredCount()).isEqualTo(3);
        List<ScalingInstance> instances = settled(id);
        assertThat(instances).extracting(ScalingInstance::status).hasSize(3).containsOnly(InstanceStatus.IN_SERVICE);
        ScalingActivity growth = autoScaling.activities().list(id).toList().get(0);
        assertThat(growth.status()).isEqualTo(ActivityStatus.SUCCESS);
        assertThat(growth.addedServerNames())
                .containsExactlyInAnyOrderElementsOf(
                        instances.stream().map(ScalingInstance::name).toList());
        assertThat(autoScaling
                        .activities()
                        .list(id, f -> f.from(growth.endedAt().plusMillis(60_500))))
                .isEmpty();

        String kept = instances.get(0).id();
        autoScaling.instances().remove(kept);
        assertThat(settled(id)).hasSize(2);
        autoScaling.instances().add(id, kept);
        assertThat(settled(id)).hasSize(3);
        autoScaling.instances().removeAll(id, List.of(instances.get(1).id()), o -> o.deleteServers(true));
        assertThat(settled(id))
                .extracting(ScalingInstance::id)
                .containsOnly(kept, instances.get(2).id());
        assertThat(autoScaling.quotas().listForGroup(id))
                .filteredOn(quota -> QuotaType.INSTANCE.equals(quota.type()))
                .extracting(Quota::used)
                .containsExactly(2);

        groups.pause(id);
        assertThat(groups.list(f -> f.status(GroupStatus.PAUSED))).hasSize(1);
        assertThatExceptionOfType(ServiceException.class).isThrownBy(() -> groups.delete(id));
        groups.delete(id, o -> o.force(true));
        groups.waitUntilDeleted(id);
        assertThat(groups.deleteIfExists(id)).isFalse();
        assertThat(autoScaling.configurations().deleteIfExists(group.configurationId()))
                .isTrue();
    }

    @Test
    void configurationsAreFoundAndDeletedTogether() {
        ScalingConfiguration blue = configuration("blue");
        ScalingConfiguration green = configuration("green");

        assertThat(blue.template().volumes()).extracting(VolumeTemplate::sizeGb).containsExactly(40);
        assertThat(autoScaling.configurations().find("green")).contains(green);
        assertThat(autoScaling.quotas().list())
                .filteredOn(quota -> QuotaType.CONFIGURATION.equals(quota.type()))
                .extracting(Quota::used)
                .containsExactly(2);
        autoScaling.configurations().deleteAll(List.of(blue.id(), green.id()));
        assertThat(autoScaling.configurations().list()).isEmpty();
    }

    @Test
    void aPolicyChangesTheDesiredCount() {
        String id = group().id();
        groups.resume(id);
        Policies policies = autoScaling.policies();
        Instant end = Instant.parse("2099-01-01T00:00:00Z");
        ScalingPolicy policy = policies.create(p -> p.groupId(id)
                .name("mornings")
                .type(PolicyType.RECURRING)
                .schedule(s -> s.launchTime("08:00")
                        .recurrence(Recurrence.WEEKLY)
                        .days(List.of(2, 6))
                        .to(end))
                .action(a -> a.operation(ScalingOperation.ADD).count(2)));
        assertThat(policy.schedule().days()).containsExactly(2, 6);
        assertThat(policy.schedule().to()).isEqualTo(end);

        policies.pause(policy.id());
        assertThat(policies.update(policy.id(), p -> p.name("early")).status()).isEqualTo(PolicyStatus.PAUSED);
        policies.resume(policy.id());
        policies.execute(policy.id());

        assertThat(groups.get(id).desiredCount()).isEqualTo(2);
        assertThat(policies.find(id, "early")).map(ScalingPolicy::id).contains(policy.id());
        assertThat(policies.deleteIfExists(policy.id())).isTrue();
        assertThat(policies.deleteIfExists(policy.id())).isFalse();
    }

    @Test
    void aHookHoldsAnInstanceUntilItIsAnswered() {
        String id = group().id();
        LifecycleHooks hooks = autoScaling.lifecycleHooks();
        hooks.create(id, h -> h.name("warm").type(LifecycleHookType.LAUNCHING).topicUrn(TOPIC));
        hooks.update(id, "warm", h -> h.timeoutSeconds(7200));
        assertThat(hooks.list(id)).extracting(LifecycleHook::timeoutSeconds).containsExactly(7200);
        groups.resume(id);
        groups.setDesiredCount(id, 1);
        assertThat(settled(id)).extracting(ScalingInstance::status).containsExactly(InstanceStatus.PENDING_WAIT);

        LifecycleAction held = autoScaling.lifecycleActions().list(id).toList().get(0);
        assertThat(held.status()).isEqualTo(LifecycleActionStatus.WAITING);
        autoScaling.lifecycleActions().respond(id, r -> r.key(held.key()).result(LifecycleResult.CONTINUE));

        assertThat(settled(id)).extracting(ScalingInstance::status).containsExactly(InstanceStatus.IN_SERVICE);
        assertThat(hooks.deleteIfExists(id, "warm")).isTrue();
        assertThat(hooks.deleteIfExists(id, "warm")).isFalse();
        assertThat(hooks.find(id, "warm")).isEmpty();
    }

    @Test
    void aGroupHasTopicsAndTags() {
        String id = group().id();
        Notifications notifications = autoScaling.notifications();

        notifications.set(id, TOPIC, List.of(ScalingEvent.SCALE_OUT_FAILED));
        assertThat(notifications.list(id))
                .flatExtracting(Notification::events)
                .containsOnly(ScalingEvent.SCALE_OUT_FAILED);
        assertThat(notifications.deleteIfExists(id, TOPIC)).isTrue();
        assertThat(notifications.deleteIfExists(id, TOPIC)).isFalse();

        groups.addTags(id, Map.of("env", "test", "team", "shop"));
        groups.removeTags(id, "team");
        assertThat(groups.getTags(id)).isEqualTo(Map.of("env", "test"));
        assertThat(groups.listTags()).extracting(tag -> tag.key()).containsExactly("env");
    }

    private ScalingConfiguration configuration(String name) {
        return autoScaling
                .configurations()
                .create(c -> c.name(name)
                        .flavorId("s6.small.1")
                        .imageId(emulated.emulator().imageId())
                        .addVolume(v ->
                                v.role(VolumeRole.SYSTEM).type(VolumeType.SSD).sizeGb(40)));
    }

    private ScalingGroup group() {
        Network network = Network.create(cloud, "shop");
        String configurationId = configuration("web").id();
        return groups.create(g -> g.name("web")
                .configurationId(configurationId)
                .vpcId(network.vpcId())
                .addNic(n -> n.subnetId(network.subnetId()))
                .maxCount(5));
    }

    private List<ScalingInstance> settled(String groupId) {
        emulated.emulator().advanceClock(Duration.ofMinutes(2));
        return autoScaling.instances().list(groupId).toList();
    }
}
