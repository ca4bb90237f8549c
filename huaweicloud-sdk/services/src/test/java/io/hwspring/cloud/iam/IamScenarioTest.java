package io.hwspring.cloud.iam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.iam.model.AccessKey;
import io.hwspring.cloud.iam.model.AccessKeyStatus;
import io.hwspring.cloud.iam.model.AccessMode;
import io.hwspring.cloud.iam.model.Agency;
import io.hwspring.cloud.iam.model.AuthMethod;
import io.hwspring.cloud.iam.model.CatalogService;
import io.hwspring.cloud.iam.model.Domain;
import io.hwspring.cloud.iam.model.Endpoint;
import io.hwspring.cloud.iam.model.EndpointVisibility;
import io.hwspring.cloud.iam.model.GrantLevel;
import io.hwspring.cloud.iam.model.Group;
import io.hwspring.cloud.iam.model.PasswordRulePart;
import io.hwspring.cloud.iam.model.PermissionType;
import io.hwspring.cloud.iam.model.Policy;
import io.hwspring.cloud.iam.model.PolicyEffect;
import io.hwspring.cloud.iam.model.PolicyStatement;
import io.hwspring.cloud.iam.model.Project;
import io.hwspring.cloud.iam.model.ProjectStatus;
import io.hwspring.cloud.iam.model.Role;
import io.hwspring.cloud.iam.model.RoleRef;
import io.hwspring.cloud.iam.model.RoleScope;
import io.hwspring.cloud.iam.model.TemporaryKey;
import io.hwspring.cloud.iam.model.Token;
import io.hwspring.cloud.iam.model.User;
import io.hwspring.cloud.testing.AuthMode;
import io.hwspring.cloud.testing.Scenario;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IamScenarioTest extends Scenario {

    private static final String PASSWORD = "First-pass1";

    private final HuaweiCloudEmulator emulator = emulated.emulator();

    IamScenarioTest(boolean realistic) {
        super(realistic);
    }

    @ParameterizedTest
    @EnumSource
    void aUserIsMadeChangedGroupedAndDeleted(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        User user = iam.users().create(u -> u.name("ann").password(PASSWORD).accessMode(AccessMode.PROGRAMMATIC));
        assertThat(user.domainId()).isEqualTo(emulator.domainId());

        iam.users().update(user.id(), u -> u.description("on call").mustChangePassword(false));
        iam.users().updateContact(user.id(), c -> c.email("ann@example.com").mobile("0086-123"));
        assertThat(iam.users().get(user.id()))
                .extracting(User::description, User::email, User::countryCode, User::phone, User::accessMode)
                .containsExactly("on call", "ann@example.com", "0086", "123", AccessMode.PROGRAMMATIC);
        assertThat(iam.users().find("ann").map(User::id)).contains(user.id());

        Group group = iam.groups().create(g -> g.name("ops"));
        assertThat(iam.groups().update(group.id(), g -> g.name("operators")).name())
                .isEqualTo("operators");
        assertThat(iam.groups().hasUser(group.id(), user.id())).isFalse();
        iam.groups().addUser(group.id(), user.id());
        assertThat(iam.groups().hasUser(group.id(), user.id())).isTrue();
        assertThat(iam.groups().listUsers(group.id())).extracting(User::name).containsExactly("ann");
        assertThat(iam.users().listGroups(user.id())).extracting(Group::name).containsExactly("operators");
        iam.groups().removeUser(group.id(), user.id());
        assertThat(iam.users().listGroups(user.id())).isEmpty();

        iam.groups().delete(group.id());
        assertThat(iam.groups().find("operators")).isEmpty();
        iam.users().delete(user.id());
        assertThatExceptionOfType(NotFoundException.class)
                .isThrownBy(() -> iam.users().get(user.id()));
    }

    @ParameterizedTest
    @EnumSource
    void keystoneSeesTheSameUsers(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        String id = iam.keystone().users().create(u -> u.name("bob")).id();
        iam.keystone().users().update(id, u -> u.enabled(false));

        assertThat(iam.keystone().users().get(id).enabled()).isFalse();
        assertThat(iam.users().list(f -> f.enabled(false)))
                .extracting(User::name)
                .containsExactly("bob");
    }

    @ParameterizedTest
    @EnumSource
    void aGroupsRolesAreGrantedAndRevokedAtEachLevel(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        GroupRoles grants = iam.groupRoles();
        String project = emulator.projectId();
        String group = iam.groups().create(g -> g.name("ops")).id();
        String guest = iam.roles().find("Tenant Guest").orElseThrow().id();
        String ecs = iam.roles().find("ECS FullAccess").orElseThrow().id();
        String vpc = iam.roles()
                .list(f ->
                        f.catalog("VPC").permissionType(PermissionType.POLICY).grantableIn(GrantLevel.PROJECT))
                .toList()
                .get(0)
                .id();

        grants.grantInDomain(group, guest);
        grants.grantInProject(project, group, ecs);
        grants.grantInAllProjects(group, vpc);
        assertThat(grants.listInDomain(group)).extracting(Role::id).containsExactly(guest);
        assertThat(grants.listInProject(project, group)).extracting(Role::id).containsExactly(ecs);
        assertThat(grants.listInAllProjects(group)).extracting(Role::id).containsExactly(vpc);
        assertThat(grants.isGrantedInDomain(group, guest)).isTrue();
        assertThat(grants.isGrantedInProject(project, group, ecs)).isTrue();
        assertThat(grants.isGrantedInAllProjects(group, vpc)).isTrue();

        grants.revokeInDomain(group, guest);
        grants.revokeInProject(project, group, ecs);
        grants.revokeInAllProjects(group, vpc);
        assertThat(grants.isGrantedInDomain(group, guest)).isFalse();
        assertThat(grants.isGrantedInProject(project, group, ecs)).isFalse();
        assertThat(grants.isGrantedInAllProjects(group, vpc)).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void customPoliciesOfBothFormsComeBackAsTheyWereWritten(AuthMode mode) {
        CustomPolicies policies = mode.open(emulated).iam().customPolicies();
        PolicyStatement reading = PolicyStatement.builder()
                .effect(PolicyEffect.ALLOW)
                .addAction("obs:object:GetObject")
                .addResource("obs:*:*:object:logs/*")
                .putCondition("StringStartWith", Map.of("g:ProjectName", List.of("cn-")))
                .build();
        String id = policies.create(p -> p.displayName("logs")
                        .description("Reads logs")
                        .scope(RoleScope.DOMAIN)
                        .policy(d -> d.addStatement(reading)))
                .id();
        assertThat(policies.get(id).policy().statements()).containsExactly(reading);

        policies.updateForAgencies(id, "partners", "Assumes", List.of("a1"));
        Policy assuming = policies.find("partners").orElseThrow().policy();
        Role widened = policies.update(
                id,
                p -> p.displayName("both")
                        .description("Both")
                        .scope(RoleScope.DOMAIN)
                        .policy(assuming.toBuilder().addStatement(reading).build()));
        assertThat(widened.policy().statements().get(0).agencies().uris()).containsExactly("/iam/agencies/a1");
        assertThat(widened.policy().statements().get(1)).isEqualTo(reading);

        policies.createForAgencies("second", "Assumes", List.of("a2"));
        policies.createForAgencies("third", "Assumes", List.of("a3"));
        assertThat(policies.list().pageSize(1))
                .extracting(Role::displayName)
                .containsExactlyInAnyOrder("both", "second", "third");
        policies.delete(id);
        assertThat(policies.deleteIfExists(id)).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void anAgencyIsGrantedRolesAndAssumed(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        AgencyRoles grants = iam.agencyRoles();
        String project = emulator.projectId();
        Agency agency = iam.agencies()
                .create(a ->
                        a.name("audit").trustDomainName(emulator.domainName()).durationDays(2));
        assertThat(Duration.between(agency.createdAt(), agency.expiresAt())
                        .plusMinutes(1)
                        .toDays())
                .isEqualTo(2);
        assertThat(iam.agencies().removeExpiry(agency.id()).expiresAt()).isNull();
        iam.agencies().update(agency.id(), a -> a.description("Reads all"));
        assertThat(iam.agencies().find("audit").map(Agency::description)).contains("Reads all");

        String guest = iam.roles().find("Tenant Guest").orElseThrow().id();
        grants.grantInDomain(agency.id(), guest);
        grants.grantInProject(project, agency.id(), guest);
        assertThat(grants.isGrantedInDomain(agency.id(), guest)).isTrue();
        assertThat(grants.isGrantedInProject(project, agency.id(), guest)).isTrue();

        Token token = iam.tokens()
                .assumeAgency(a ->
                        a.agencyName("audit").domainName(emulator.domainName()).projectId(project));
        assertThat(token.assumedBy().name()).isEqualTo(emulator.username());
        assertThat(token.roles()).extracting(RoleRef::name).containsExactly("readonly");
        TemporaryKey key =
                iam.temporaryKeys().assumeAgency(a -> a.agencyName("audit").domainId(emulator.domainId()));
        assertThat(signingWith(key).agencies().get(agency.id()).name()).isEqualTo("audit");

        grants.revokeInDomain(agency.id(), guest);
        grants.revokeInProject(project, agency.id(), guest);
        assertThat(grants.listInDomain(agency.id())).isEmpty();
        assertThat(grants.listInProject(project, agency.id())).isEmpty();
        iam.agencies().delete(agency.id());
        assertThat(iam.agencies().list()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void keysThatAreMadeHereCanSign(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        String userId = iam.users().create(u -> u.name("ci")).id();
        AccessKey key = iam.accessKeys().create(userId, k -> k.description("build"));
        IamClient asUser =
                emulated.open(b -> b.accessKey(key.id(), key.secretKey())).iam();

        assertThat(asUser.accessKeys().list()).extracting(AccessKey::id).containsExactly(key.id());
        assertThat(iam.accessKeys().get(key.id()).secretKey()).isNull();
        assertThat(key.toString()).doesNotContain(key.secretKey());
        assertThat(signingWith(asUser.temporaryKeys().create()).accessKeys().list())
                .extracting(AccessKey::userId)
                .containsExactly(userId);

        iam.accessKeys().update(key.id(), k -> k.status(AccessKeyStatus.INACTIVE));
        assertThatExceptionOfType(UnauthorizedException.class)
                .isThrownBy(() -> asUser.accessKeys().list().toList());
        iam.accessKeys().delete(key.id());
        assertThat(iam.accessKeys().list(f -> f.userId(userId))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aTokenLivesUntilThePasswordChanges(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        String userId =
                iam.users().create(u -> u.name("ann").password(PASSWORD)).id();
        Token token = iam.tokens().logIn("ann", PASSWORD);

        assertThat(token.domain().id()).isEqualTo(emulator.domainId());
        assertThat(iam.tokens().isValid(token.value())).isTrue();
        assertThat(iam.tokens().get(token.value())).isEqualTo(token);
        assertThat(iam.tokens().get(token.value(), o -> o.withoutCatalog(true)).catalog())
                .isEmpty();
        assertThat(iam.tokens().get(token.value(), o -> o.withoutCatalog(false)).catalog())
                .isNotEmpty();

        iam.users().changePassword(userId, PASSWORD, "Second-pass2");
        assertThat(iam.tokens().isValid(token.value())).isFalse();
        Token second = iam.tokens()
                .logInWithMfa(
                        userId,
                        "123456",
                        l -> l.username("ann")
                                .password("Second-pass2")
                                .domainName(emulator.domainName())
                                .projectName(emulator.region()));
        assertThat(second.methods()).containsExactly(AuthMethod.PASSWORD, AuthMethod.TOTP);
        assertThat(second.project().id()).isEqualTo(emulator.projectId());
    }

    @ParameterizedTest
    @EnumSource
    void aWrongPasswordIsSentOnceAndLeavesTheClientWorking(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        String userId =
                iam.users().create(u -> u.name("ann").password(PASSWORD)).id();
        emulator.clearRequests();

        for (int i = 0; i < 3; i++) {
            assertThatExceptionOfType(UnauthorizedException.class)
                    .isThrownBy(() -> iam.tokens().logIn("ann", "wrong"));
            assertThatExceptionOfType(UnauthorizedException.class)
                    .isThrownBy(() -> iam.users().changePassword(userId, "wrong", "Second-pass2"));
        }

        assertThat(emulator.requests()).hasSize(6);
        assertThat(iam.users().get(userId).name()).isEqualTo("ann");
    }

    @Test
    void refreshReplacesTheClientsOwnToken() {
        IamClient iam = AuthMode.TOKEN.open(emulated).iam();
        iam.regions().list().toList();
        iam.tokens().refresh();
        iam.regions().list().toList();

        assertThat(emulator.requests())
                .filteredOn(request -> request.path().equals("/v3/regions"))
                .extracting(request -> request.header("X-Auth-Token"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void aSubProjectIsMadeSuspendedAndResumed(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();
        Projects projects = iam.projects();
        String name = emulator.region() + "_dev";
        Project project = projects.create(p -> p.name(name));
        assertThat(project.parentId()).isEqualTo(emulator.projectId());

        projects.update(project.id(), p -> p.description("Trials"));
        assertThat(projects.find(name).map(Project::description)).contains("Trials");
        projects.suspend(project.id());
        assertThat(projects.getWithStatus(project.id()).status()).isEqualTo(ProjectStatus.SUSPENDED);
        projects.resume(project.id());
        assertThat(projects.getWithStatus(project.id()).status()).isEqualTo(ProjectStatus.NORMAL);

        String ownerId = iam.users().find(emulator.username()).orElseThrow().id();
        assertThat(projects.list().pageSize(1)).extracting(Project::name).contains(emulator.region(), name);
        assertThat(projects.listAccessible()).extracting(Project::name).contains(name);
        assertThat(iam.users().listProjects(ownerId)).extracting(Project::name).contains(name);
    }

    @ParameterizedTest
    @EnumSource
    void theCloudDescribesItself(AuthMode mode) {
        IamClient iam = mode.open(emulated).iam();

        assertThat(iam.versions().list()).containsExactly(iam.versions().getV3());
        assertThat(iam.domains().list()).extracting(Domain::name).containsExactly(emulator.domainName());
        assertThat(PASSWORD).matches(iam.domains().getPasswordRule().regex());
        assertThat(iam.domains()
                        .getPasswordRulePart(PasswordRulePart.DESCRIPTION)
                        .description())
                .isNotBlank();
        assertThat(iam.regions().get(emulator.region()).displayNames()).containsKey("en-us");

        String serviceId =
                iam.services().list(f -> f.type("identity")).toList().get(0).id();
        assertThat(iam.services().get(serviceId).type()).isEqualTo("identity");
        assertThat(iam.services().listCatalog())
                .extracting(CatalogService::type)
                .contains("identity");
        Endpoint endpoint = iam.endpoints()
                .list(f -> f.serviceId(serviceId).visibility(EndpointVisibility.PUBLIC))
                .toList()
                .get(0);
        assertThat(iam.endpoints().get(endpoint.id()).url()).endsWith("/v3");
    }

    private IamClient signingWith(TemporaryKey key) {
        return emulated.open(b -> b.accessKey(key.accessKey(), key.secretKey()).securityToken(key.securityToken()))
                .iam();
    }
}
