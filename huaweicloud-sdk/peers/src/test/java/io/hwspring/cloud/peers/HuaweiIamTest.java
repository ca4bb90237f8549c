package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.huaweicloud.sdk.core.exception.ClientRequestException;
import com.huaweicloud.sdk.iam.v3.IamClient;
import com.huaweicloud.sdk.iam.v3.model.CreateCredentialResult;
import com.huaweicloud.sdk.iam.v3.model.CreatePermanentAccessKeyRequest;
import com.huaweicloud.sdk.iam.v3.model.CreatePermanentAccessKeyRequestBody;
import com.huaweicloud.sdk.iam.v3.model.CreateUserRequest;
import com.huaweicloud.sdk.iam.v3.model.CreateUserRequestBody;
import com.huaweicloud.sdk.iam.v3.model.DeletePermanentAccessKeyRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneAddUserToGroupRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneAssociateGroupWithProjectPermissionRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneCheckUserInGroupRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneCreateGroupRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneCreateGroupRequestBody;
import com.huaweicloud.sdk.iam.v3.model.KeystoneDeleteUserRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneListAuthDomainsRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneListPermissionsRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneListProjectPermissionsForGroupRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneListProjectsRequest;
import com.huaweicloud.sdk.iam.v3.model.KeystoneListUsersForGroupByAdminRequest;
import com.huaweicloud.sdk.iam.v3.model.ShowUserRequest;
import com.huaweicloud.sdk.vpc.v2.VpcClient;
import com.huaweicloud.sdk.vpc.v2.model.ListVpcsRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiIamTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final IamClient iam = sdk.global(IamClient.newBuilder(), "iam");
    private final String domainId = sdk.emulator().domainId();

    @Test
    void aUserJoinsAGroupThatHoldsARoleAndIsDeleted() {
        String userId = createUser();
        String groupId = iam.keystoneCreateGroup(new KeystoneCreateGroupRequest()
                        .withBody(new KeystoneCreateGroupRequestBody()
                                .withGroup(g -> g.withName("builders").withDomainId(domainId))))
                .getGroup()
                .getId();
        KeystoneCheckUserInGroupRequest check =
                new KeystoneCheckUserInGroupRequest().withGroupId(groupId).withUserId(userId);
        assertThatThrownBy(() -> iam.keystoneCheckUserInGroup(check))
                .isInstanceOfSatisfying(
                        ClientRequestException.class,
                        e -> assertThat(e.getHttpStatusCode()).isEqualTo(404));

        iam.keystoneAddUserToGroup(
                new KeystoneAddUserToGroupRequest().withGroupId(groupId).withUserId(userId));
        assertThat(iam.keystoneCheckUserInGroup(check).getHttpStatusCode()).isEqualTo(204);

        String projectId = sdk.emulator().projectId();
        String roleId = iam.keystoneListPermissions(new KeystoneListPermissionsRequest())
                .getRoles()
                .get(0)
                .getId();
        iam.keystoneAssociateGroupWithProjectPermission(new KeystoneAssociateGroupWithProjectPermissionRequest()
                .withProjectId(projectId)
                .withGroupId(groupId)
                .withRoleId(roleId));
        assertThat(iam.keystoneListProjectPermissionsForGroup(new KeystoneListProjectPermissionsForGroupRequest()
                                .withProjectId(projectId)
                                .withGroupId(groupId))
                        .getRoles())
                .extracting(r -> r.getId())
                .containsExactly(roleId);

        iam.keystoneDeleteUser(new KeystoneDeleteUserRequest().withUserId(userId));
        assertThat(iam.keystoneListUsersForGroupByAdmin(
                                new KeystoneListUsersForGroupByAdminRequest().withGroupId(groupId))
                        .getUsers())
                .isEmpty();
        assertRefused(404, () -> iam.showUser(new ShowUserRequest().withUserId(userId)));
    }

    @Test
    void aNewAccessKeySignsUntilItIsDeleted() {
        String userId = createUser();
        CreateCredentialResult key = iam.createPermanentAccessKey(new CreatePermanentAccessKeyRequest()
                        .withBody(new CreatePermanentAccessKeyRequestBody().withCredential(c -> c.withUserId(userId))))
                .getCredential();
        VpcClient vpc = sdk.regional(VpcClient.newBuilder(), "vpc", key.getAccess(), key.getSecret());

        assertThat(vpc.listVpcs(new ListVpcsRequest()).getHttpStatusCode()).isEqualTo(200);

        iam.deletePermanentAccessKey(new DeletePermanentAccessKeyRequest().withAccessKey(key.getAccess()));
        assertRefused(401, () -> vpc.listVpcs(new ListVpcsRequest()));
    }

    @Test
    void theProjectAndTheAccountAreFoundAsTheSdkWouldLookThemUp() {
        assertThat(iam.keystoneListProjects(new KeystoneListProjectsRequest()
                                .withName(sdk.emulator().region()))
                        .getProjects())
                .extracting(p -> p.getId())
                .containsExactly(sdk.emulator().projectId());
        assertThat(iam.keystoneListAuthDomains(new KeystoneListAuthDomainsRequest())
                        .getDomains())
                .extracting(d -> d.getId())
                .containsExactly(domainId);
    }

    private String createUser() {
        return iam.createUser(new CreateUserRequest()
                        .withBody(new CreateUserRequestBody()
                                .withUser(u -> u.withName("builder")
                                        .withDomainId(domainId)
                                        .withPassword("Long-enough-1"))))
                .getUser()
                .getId();
    }
}
