package io.hwspring.cloud.elb;

import static io.hwspring.cloud.testing.RefusedCall.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobFailedException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.elb.model.ChangeMode;
import io.hwspring.cloud.elb.model.LoadBalancer;
import io.hwspring.cloud.elb.model.PeriodType;
import io.hwspring.cloud.elb.model.Protocol;
import io.hwspring.cloud.elb.model.ProvisioningStatus;
import io.hwspring.cloud.elb.model.V2Pool;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.EmulatedCloud;
import io.hwspring.cloud.testing.Network;
import io.hwspring.cloud.testing.RefusedCall;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // LBaaS has the same rules
class ElbBehaviourTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    @RegisterExtension
    final EmulatedCloud emulated = new EmulatedCloud(true);

    private final ElbClient elb = canned.cloud().elb();

    static Stream<RefusedCall> busy() {
        return Stream.of(
                refused(409, "ELB.8902", c -> c.elb().v2().loadBalancers().update("lb", b -> b.name("shop"))),
                refused(409, "ELB.8902", c -> c.elb().v2().loadBalancers().delete("lb")),
                refused(409, "ELB.8902", c -> c.elb().v2().pools().delete("p1")),
                refused(409, "ELB.8902", c -> c.elb().v2().members().update("p1", "m1", m -> m.weight(2))),
                refused(409, "ELB.8902", c -> c.elb().v2().l7Policies().delete("l1")),
                refused(409, "ELB.8902", c -> c.elb().v2().l7Rules().delete("l1", "r1")),
                refused(409, "ELB.8902", c -> c.elb().lbaas().members().delete("p1", "m1")));
    }

    @ParameterizedTest
    @MethodSource("busy")
    void aBusyResourceIsOutwaited(RefusedCall call) {
        call.assertIsOutwaited(canned, "{'loadbalancer':{},'member':{}}", ConflictException.class);
    }

    static Stream<RefusedCall> conflicts() {
        return Stream.of(
                refused(409, "ELB.8907", c -> c.elb().v2().pools().delete("p1")),
                refused(409, "ELB.8905", c -> c.elb().v2().loadBalancers().update("lb", b -> b.name("shop"))),
                refused(409, "ELB.8902", c -> c.elb().pools().delete("p1")),
                refused(
                        400,
                        "ELB.6200",
                        c -> c.elb()
                                .listeners()
                                .create(l -> l.loadBalancerId("lb")
                                        .protocol(Protocol.HTTP)
                                        .port(80))));
    }

    @ParameterizedTest
    @MethodSource("conflicts")
    void aConflictIsThrownAtOnce(RefusedCall call) {
        call.assertThrowsAtOnce(canned, ConflictException.class);
    }

    static Stream<RefusedCall> absences() {
        return Stream.of(
                refused(400, "ELB.9800", c -> c.elb().loadBalancers().get("lb")),
                refused(400, "ELB.9800", c -> c.elb().v2().listeners().get("l1")));
    }

    @ParameterizedTest
    @MethodSource("absences")
    void anAbsenceIsNotFound(RefusedCall call) {
        call.assertThrowsAtOnce(canned, NotFoundException.class);
    }

    private long seconds() {
        return canned.time().slept().toSeconds();
    }

    private static String balancer(String status, String flavorId) {
        return "{'loadbalancer':{'id':'lb','provisioning_status':'" + status + "','l4_flavor_id':'" + flavorId + "'}}";
    }

    private void serve(int orderStatus, Supplier<String> balancer) {
        canned.reply("{'order_id':'CS1','loadbalancer_id':'lb'}")
                .otherwise(request -> request.service().equals("bss")
                        ? new Answer(orderStatus, "{\"order_info\":{\"status\":5}}")
                        : new Answer(200, balancer.get().replace('\'', '"')));
    }

    @Test
    void aNewLoadBalancerOfAnyFamilyComesBackActive() {
        for (int family = 0; family < 3; family++) {
            canned.reply(balancer("PENDING_CREATE", "small")).reply(404, "{}").reply(balancer("ACTIVE", "small"));
        }

        assertThat(elb.loadBalancers()
                        .create(b -> b.vpcId("v1").addAvailabilityZone("az1"))
                        .provisioningStatus())
                .isEqualTo(ProvisioningStatus.ACTIVE);
        assertThat(elb.v2().loadBalancers().create(b -> b.neutronSubnetId("n1")).provisioningStatus())
                .isEqualTo(ProvisioningStatus.ACTIVE);
        assertThat(elb.lbaas()
                        .loadBalancers()
                        .create(b -> b.neutronSubnetId("n1"))
                        .provisioningStatus())
                .isEqualTo(ProvisioningStatus.ACTIVE);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 403})
    void aLoadBalancerThatFailsAfterItsOrderFailsTheJob(int orderStatus) {
        serve(orderStatus, () -> balancer(seconds() < 40 ? "PENDING_CREATE" : "ERROR", "small"));
        Job<LoadBalancer> job = elb.loadBalancers()
                .createPrepaid(
                        b -> b.vpcId("v1").addAvailabilityZone("az1").prepaid(p -> p.periodType(PeriodType.MONTH)));

        assertThatThrownBy(job::await).isInstanceOf(JobFailedException.class).hasMessageContaining("lb is ERROR");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 403})
    void aResizeEndsWhenTheLoadBalancerHasItsFlavor(int orderStatus) {
        serve(
                orderStatus,
                () -> seconds() < 20
                        ? balancer("ACTIVE", "small")
                        : balancer(seconds() < 60 ? "PENDING_UPDATE" : "ACTIVE", "big"));

        LoadBalancer resized = elb.loadBalancers()
                .resizePrepaid("lb", r -> r.l4FlavorId("big"))
                .await();

        assertThat(resized.l4FlavorId()).isEqualTo("big");
        assertThat(resized.provisioningStatus()).isEqualTo(ProvisioningStatus.ACTIVE);
    }

    @Test
    void aResizeForTheNextTermEndsWithItsOrder() {
        serve(200, () -> balancer("ACTIVE", "big"));

        LoadBalancer same = elb.loadBalancers()
                .resizePrepaid("lb", r -> r.l4FlavorId("small").prepaid(p -> p.changeMode(ChangeMode.ON_RENEWAL)))
                .await();

        assertThat(same.l4FlavorId()).isEqualTo("big");
        assertThat(seconds()).isZero();
    }

    @Test
    void aSharedListThatIgnoresPagingGivesEachItemOnce() {
        canned.otherwise(request -> new Answer(200, "{\"pools\":[{\"id\":\"p1\"},{\"id\":\"p2\"}]}"));

        assertThat(elb.v2().pools().list().toList()).extracting(V2Pool::id).containsExactly("p1", "p2");
    }

    @Test
    void theConfiguredFilterGoesToV2AndNotToLbaas() {
        try (CannedCloud filtered = new CannedCloud(cloud -> cloud.enterpriseProjectFilter("ep1"))) {
            filtered.reply("{'pools':[]}").reply("{'pools':[]}");

            filtered.cloud().elb().v2().pools().list().toList();
            filtered.cloud().elb().lbaas().pools().list().toList();

            assertThat(filtered.sent())
                    .extracting(request -> request.query().containsKey("enterprise_project_id"))
                    .containsExactly(true, false);
        }
    }

    @Test
    void everyReplyWithTagsHasThoseThatWereAdded() {
        ElbClient real = emulated.cloud().elb();
        Map<String, String> tags = Map.of("env", "prod");
        String subnetId = Objects.requireNonNull(
                Network.create(emulated.cloud(), "shop").subnet().neutronSubnetId());
        String balancerId = real.v2()
                .loadBalancers()
                .create(b -> b.neutronSubnetId(subnetId))
                .id();
        String listenerId = real.listeners()
                .create(l ->
                        l.loadBalancerId(balancerId).protocol(Protocol.HTTP).port(80))
                .id();

        real.loadBalancers().addTags(balancerId, tags);
        real.listeners().addTags(listenerId, tags);

        assertThat(real.loadBalancers().get(balancerId).tags()).isEqualTo(tags);
        assertThat(real.v2().loadBalancers().get(balancerId).tags()).isEqualTo(tags);
        assertThat(real.listeners().get(listenerId).tags()).isEqualTo(tags);
        assertThat(real.v2().listeners().get(listenerId).tags()).isEqualTo(tags);
    }
}
