package io.hwspring.cloud.emulator.internal.tms;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TmsTest {
    private static final String PREDEFINED = "/v1.0/predefine_tags";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    final Client tms = cloud.client("tms");

    @Test
    void predefinedTagsArePagedByIndex() {
        tms.post(
                        PREDEFINED + "/action",
                        "{'action':'create','tags':[{'key':'a','value':'1'},{'key':'b','value':'2'},{'key':'c','value':'3'}]}")
                .expect(204);
        tms.put(PREDEFINED, "{'old_tag':{'key':'c','value':'3'},'new_tag':{'key':'d','value':'4'}}")
                .expect(204);
        String list = PREDEFINED + "?order_field=key&order_method=asc&limit=2";

        Response first = tms.get(list).ok();
        Response second = tms.get(list + "&marker=" + first.str("marker")).ok();

        assertThat(first.each("tags", "key")).containsExactly("a", "b");
        assertThat(second.each("tags", "key")).containsExactly("d");
        assertThat(tms.get(list + "&marker=" + second.str("marker")).ok().objs("tags"))
                .isEmpty();
        tms.post(PREDEFINED + "/action", "{'action':'delete','tags':[{'key':'a','value':'1'},{'key':'b','value':'9'}]}")
                .expect(204);
        assertThat(tms.get(PREDEFINED + "?limit=0").ok().each("tags", "key")).containsExactlyInAnyOrder("b", "d");
        assertThat(tms.get(PREDEFINED + "?key=B").ok().each("tags", "value")).containsExactly("2");
    }

    @Test
    void tagsAreThoseOfTheResourcesOwnService() {
        Client vpc = cloud.client("vpc");
        String id = vpc.post("/v1/{project_id}/vpcs", "{'vpc':{'name':'shop','cidr':'10.0.0.0/16'}}")
                .ok()
                .str("vpc.id");
        String batch =
                "{'resources':[{'resource_id':'%s','resource_type':'vpcs'},{'resource_id':'gone','resource_type':'vpcs'}],"
                        + "'tags':[{'key':'team','value':'web'}]}";
        String filter = "{'resource_types':['%s'],'tags':[{'key':'team','values':['%s']}]}";

        Response created =
                tms.post("/v1.0/resource-tags/batch-create", batch, id).ok();

        assertThat(created.each("failed_resources", "resource_id")).containsExactly("gone");
        assertThat(vpc.get("/v2.0/{project_id}/vpcs/" + id + "/tags").ok().each("tags", "value"))
                .containsExactly("web");
        assertThat(tms.get("/v1.0/tag-keys").ok().strings("keys")).containsExactly("team");
        assertThat(tms.get("/v1.0/tag-keys?region_id=eu-west-0").ok().strings("keys"))
                .isEmpty();
        assertThat(tms.get("/v1.0/tag-values?key=team").ok().strings("values")).containsExactly("web");
        assertThat(tms.post("/v1.0/resource-instances/filter", filter, "vpcs", "web")
                        .ok()
                        .each("resources", "resource_name"))
                .containsExactly("shop");
        assertThat(tms.post("/v1.0/resource-instances/filter", filter, "vpcs", "db")
                        .ok()
                        .objs("resources"))
                .isEmpty();
        tms.post("/v1.0/resource-instances/filter", filter, "bucket", "web").expect(400);
        tms.post("/v1.0/resource-tags/batch-delete", batch, id).ok();
        assertThat(tms.get("/v1.0/tag-keys").ok().strings("keys")).isEmpty();
    }
}
