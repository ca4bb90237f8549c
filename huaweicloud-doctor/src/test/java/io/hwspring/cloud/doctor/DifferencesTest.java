package io.hwspring.cloud.doctor;

import static io.hwspring.cloud.doctor.Relay.object;
import static io.hwspring.cloud.doctor.Relay.objects;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the report says of replies that do not fit the models. */
class DifferencesTest extends DoctorFixture {

    private static final String SERVERS = "/ecs/v1/\\w+/cloudservers/detail";
    private static final String VPCS = "/vpc/v1/\\w+/vpcs";

    @BeforeEach
    void fill() {
        furnish();
    }

    @Test
    void aRenamedFieldAWrongTypeAndARefusalAreExactlyThreeFindings() {
        relay.editItems(SERVERS, "servers", server -> server.put("display_name", server.remove("name")));
        relay.editItems(VPCS, "vpcs", vpc -> vpc.put("cidr", Map.of("zebra", "10.77.0.0/16")));
        emulator.nextCall("rds").matching("GET", "/instances").fail(403, "DBS.280032", "zebra may not");

        Run run = throughRelay();

        assertThat(run.findings())
                .containsExactly(
                        "differs servers.list",
                        "unknown field display_name: string",
                        "not permitted instances.list: HTTP 403 DBS.280032",
                        "differs vpcs.list",
                        "wrong type in cidr: expected string, got object");
        assertThat(run.exitCode()).isZero();
        assertThat(run.everything()).doesNotContain(MarkedAccount.MARKER, MarkedAccount.ADDRESSES);
    }

    @Test
    void differencesAreFoundInsideObjectsListsAndMapsWhoseKeysStayHidden() {
        relay.editItems(SERVERS, "servers", server -> {
            object(server.get("flavor")).put("vcpus", List.of("many", 2));
            object(server.get("addresses"))
                    .values()
                    .forEach(addresses -> objects(addresses).get(0).put("mtu", 1500));
        });

        assertThat(throughRelay("--services=ecs").findings())
                .containsExactlyInAnyOrder(
                        "differs servers.list",
                        "wrong type in flavor.vcpus: expected integer, got array of number and string",
                        "unknown field addresses.*[].mtu: number");
    }

    @Test
    void aFieldOfManyItemsIsNamedOnceWithAllItsTypes() {
        relay.edit("/iam/v3/users", reply -> {
            objects(reply.get("users")).get(0).put("badge", null);
            objects(reply.get("users")).get(1).put("badge", true);
        });

        assertThat(throughRelay("--services=iam").findings())
                .containsExactly("differs users.list", "unknown field badge: boolean or null");
    }

    @Test
    void theReplyOfAGetIsComparedToo() {
        relay.edit(VPCS + "/[\\w-]+", reply -> object(reply.get("vpc")).put("peers", Map.of("zebra_inside", 1)));

        assertThat(throughRelay("--services=vpc").findings())
                .containsExactly("differs vpcs.get", "unknown field peers: object");
    }

    @Test
    void anUnknownNameThatIsTheAccountsDataIsNotShown() {
        relay.editItems(VPCS, "vpcs", vpc -> {
            for (Object key : List.of(vpc.get("id"), vpc.get("name"), "10.77.0.1", "zebra.example.com", "zebra_key")) {
                vpc.put((String) key, "x");
            }
        });

        assertThat(throughRelay("--services=vpc").findings())
                .containsExactly("differs vpcs.list", "unknown field <name not shown>: string");
    }

    @Test
    void anImagesOwnPropertiesAreNoFindingButItsWrongTypesAre() {
        relay.editItems("/ims/v2/cloudimages", "images", image -> {
            image.put("owner_team", "x");
            image.put("min_disk", "large");
        });

        assertThat(throughRelay("--services=ims").findings())
                .containsExactly("differs images.list", "wrong type in min_disk: expected integer, got string");
    }

    @Test
    void aListUnderAnotherNameIsNotTakenForAnEmptyOne() {
        relay.edit(VPCS, reply -> reply.put("private_clouds", reply.remove("vpcs")));

        assertThat(throughRelay("--services=vpc").findings())
                .containsExactly(
                        "differs vpcs.list: we read no item, but the reply has a list",
                        "unknown field private_clouds: array of object");
    }

    @Test
    void anItemWithoutItsIdIsNotFetched() {
        relay.editItems("/rds/v3/\\w+/configurations", "configurations", item -> item.put("uuid", item.remove("id")));

        assertThat(throughRelay("--services=rds").findings())
                .containsExactly(
                        "differs parameterTemplates.list",
                        "unknown field uuid: string",
                        "not tried parameterTemplates.get: the list's first item came without its id");
    }

    @Test
    void aReplyThatCannotBeReadFailsWithoutBeingQuoted() {
        relay.edit(VPCS + "/[\\w-]+", reply -> reply.put("vpc", 77));

        Run run = throughRelay("--services=vpc");

        assertThat(run.findings()).containsExactly("failed vpcs.get: HTTP 200; not the reply that we expect");
        assertThat(run.exitCode()).isEqualTo(1);
    }
}
