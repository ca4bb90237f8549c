package io.hwspring.cloud.emulator.internal.iam;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.Signer;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DirectoryTest {
    private static final String KEYS = "/v3.0/OS-CREDENTIAL/credentials";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    final HuaweiCloudEmulator emulator = cloud.emulator();
    final Client iam = cloud.client("iam");

    @Test
    void aNewUserLogsInUntilThePasswordChanges() {
        String id = createUser();
        Client builder = cloud.anonymous("iam")
                .withHeader("X-Auth-Token", logIn("First-1").expect(201).header("X-Subject-Token"));

        builder.post("/v3/users/" + id + "/password", "{'user':{'password':'Second-2','original_password':'no'}}")
                .expect(401);
        builder.post("/v3/users/" + id + "/password", "{'user':{'password':'Second-2','original_password':'First-1'}}")
                .expect(204);

        assertThat(builder.get("/v3/auth/domains").expect(401).errorCode()).isEqualTo("APIGW.0307");
        logIn("First-1").expect(401);
        logIn("Second-2").expect(201);
        iam.patch("/v3/users/" + id, "{'user':{'enabled':false}}").ok();
        logIn("Second-2").expect(403);
        iam.delete("/v3/users/" + id).expect(204);
        iam.get("/v3/users/" + id).expect(404);
    }

    @Test
    void bothFamiliesShowOneUserAndNeverThePassword() {
        String path = "/v3.0/OS-USER/users";
        String id = iam.post(
                        path, "{'user':{'name':'builder','password':'First-1','domain_id':'%s'}}", emulator.domainId())
                .expect(201)
                .str("user.id");
        iam.put(path + "/" + id, "{'user':{'description':'builds'}}").ok();
        iam.put(path + "/" + id + "/info", "{'user':{'mobile':'0086-123'}}").expect(204);

        assertThat(iam.get(path + "/" + id).ok().str("user.phone")).isEqualTo("123");
        assertThat(iam.get("/v3/users?name=builder").ok().each("users", "description"))
                .containsExactly("builds");
        assertThat(emulator.requests())
                .noneMatch(request -> request.responseBody().contains("First-1"));
    }

    @Test
    void refusesATakenNameAWeakPasswordAndTheLossOfTheOwner() {
        String rule = iam.get("/v3/domains/{domain_id}/config/security_compliance/password_regex")
                .ok()
                .str("config.password_regex");
        assertThat("lowercase").doesNotMatch(rule);

        iam.post("/v3/users", "{'user':{'name':'weak','password':'lowercase'}}").expect(400);
        iam.post("/v3/users", "{'user':{'name':'%s'}}", emulator.username()).expect(409);
        iam.delete("/v3/users/" + iam.get("/v3/users").str("users.0.id")).expect(400);
        assertThat(iam.get("/v3/users").ok().each("users", "name")).containsExactly(emulator.username());
    }

    @Test
    void aNewKeySignsWhileItIsActive() {
        String user = createUser();
        Obj key = iam.post(KEYS, "{'credential':{'user_id':'%s'}}", user)
                .expect(201)
                .obj("credential");
        Signer signer = new Signer(emulator, key.str("access"), key.str("secret"));
        String path = KEYS + "/" + key.str("access");

        assertThat(signer.get("iam", KEYS).ok().each("credentials", "access")).containsExactly(key.str("access"));
        assertThat(iam.get(path).ok().text()).doesNotContain(key.str("secret"));
        iam.put(path, "{'credential':{'status':'inactive'}}").ok();
        signer.get("iam", KEYS).expect(401);
        iam.post(KEYS, "{'credential':{'user_id':'%s'}}", user).expect(201);
        iam.post(KEYS, "{'credential':{'user_id':'%s'}}", user).expect(400);
        iam.delete(path).expect(204);
        iam.get(path).expect(404);
    }

    @Test
    void aGroupsGrantsReachItsMembers() {
        String user = createUser();
        String group =
                iam.post("/v3/groups", "{'group':{'name':'ops'}}").expect(201).str("group.id");
        String role = iam.get("/v3/roles?display_name=ECS").ok().str("roles.0.id");
        String member = "/v3/groups/" + group + "/users/" + user;
        String roles = "/v3/projects/{project_id}/groups/" + group + "/roles";
        emulator.projectId("eu-west-0");
        iam.head(member).expect(404);
        iam.head(roles + "/" + role).expect(404);

        iam.put(member).expect(204);
        iam.put(roles + "/" + role).expect(204);

        iam.head(member).expect(204);
        iam.head(roles + "/" + role).expect(204);
        assertThat(iam.get(roles).ok().each("roles", "id")).containsExactly(role);
        assertThat(iam.get("/v3/domains/{domain_id}/groups/" + group + "/roles")
                        .ok()
                        .objs("roles"))
                .isEmpty();
        assertThat(iam.get("/v3/groups/" + group + "/users").ok().each("users", "id"))
                .containsExactly(user);
        assertThat(iam.get("/v3/users/" + user + "/groups").ok().each("groups", "name"))
                .containsExactly("ops");
        assertThat(projectsOf(user)).containsExactly(emulator.region());
        iam.put("/v3/OS-INHERIT/domains/{domain_id}/groups/" + group + "/roles/" + role + "/inherited_to_projects")
                .expect(204);
        assertThat(projectsOf(user)).containsExactly(emulator.region(), "eu-west-0");
        iam.delete("/v3/groups/" + group).expect(204);
        assertThat(projectsOf(user)).isEmpty();
    }

    @Test
    void aCustomPolicyCannotBeDeletedWhileGranted() {
        String path = "/v3.0/OS-ROLE/roles";
        String body = "{'role':{'display_name':'%s','type':'AX','description':'','policy':{'Version':'1.1',"
                + "'Statement':[{'Action':['iam:agencies:assume'],'Effect':'Allow','Resource':%s}]}}}";
        String id = iam.post(path, body, "first", "[]").expect(201).str("role.id");
        iam.patch(path + "/" + id, body, "second", "{\"uri\":[\"/iam/agencies/1\"]}")
                .ok();
        String group = iam.post("/v3/groups", "{'group':{'name':'ops'}}").str("group.id");
        String grant = "/v3/domains/{domain_id}/groups/" + group + "/roles/" + id;
        iam.put(grant).expect(204);

        assertThat(iam.get(path).ok().each("roles", "display_name")).containsExactly("second");
        assertThat(iam.get("/v3/roles?domain_id={domain_id}").ok().each("roles", "id"))
                .containsExactly(id);
        assertThat(iam.get(path + "/" + id).ok().integer("role.references")).isEqualTo(1);
        iam.delete(path + "/" + id).expect(409);
        iam.delete(grant).expect(204);
        iam.delete(path + "/" + id).ok();
        iam.delete(path + "/" + iam.get("/v3/roles").ok().str("roles.0.id")).expect(404);
    }

    @Test
    void aSubProjectHasResourcesOfItsOwn() {
        String create = "{'project':{'name':'%s','parent_id':'%s'}}";
        iam.post("/v3/projects", create, "shop", emulator.projectId()).expect(400);
        String id = iam.post("/v3/projects", create, "cn-north-4_shop", emulator.projectId())
                .expect(201)
                .str("project.id");
        iam.patch("/v3/projects/" + id, "{'project':{'name':'cn-north-4_store'}}")
                .ok();
        cloud.client("vpc")
                .post("/v1/{project_id}/vpcs", "{'vpc':{'name':'a','cidr':'10.0.0.0/16'}}")
                .ok();

        assertThat(Signer.owner(emulator).get("vpc", "/v1/" + id + "/vpcs").ok().objs("vpcs"))
                .isEmpty();
        assertThat(iam.get("/v3/projects?page=2&per_page=1").ok().each("projects", "name"))
                .containsExactly("cn-north-4_store");
        assertThat(iam.get("/v3/regions").ok().each("regions", "id")).containsExactly("cn-north-4");
        iam.get("/v3/projects?page=2").expect(400);
    }

    private List<String> projectsOf(String user) {
        return iam.get("/v3/users/" + user + "/projects").ok().each("projects", "name");
    }

    private String createUser() {
        return iam.post("/v3/users", "{'user':{'name':'builder','password':'First-1'}}")
                .expect(201)
                .str("user.id");
    }

    private Response logIn(String password) {
        return cloud.logIn("builder", password, new Obj());
    }
}
