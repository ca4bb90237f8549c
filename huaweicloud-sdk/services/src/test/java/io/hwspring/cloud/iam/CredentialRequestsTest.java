package io.hwspring.cloud.iam;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.iam.model.PolicyEffect;
import io.hwspring.cloud.iam.model.TemporaryKey;
import io.hwspring.cloud.iam.model.Token;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CredentialRequestsTest {

    private static final Answer TOKEN =
            new Answer(201, "{\"token\":{\"methods\":[\"password\"]}}", Map.of("X-Subject-Token", "MIIabc"));
    private static final String KEY = "{'credential':{'access':'AK','secret':'sk-1','securitytoken':'st-1'}}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final IamClient iam = canned.cloud().iam();

    @Test
    void aLoginIsUnsignedAndForTheClientsOwnAccount() {
        canned.reply(TOKEN);

        Token token = iam.tokens().logIn("ann", "pw");

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['password'],"
                        + "'password':{'user':{'name':'ann','password':'pw','domain':{'id':'domain1'}}}},"
                        + "'scope':{'domain':{'id':'domain1'}}}}"));
        assertThat(canned.last().headers()).doesNotContainKeys("Authorization", "X-Auth-Token");
        assertThat(token.value()).isEqualTo("MIIabc");
        assertThat(token.toString()).doesNotContain("MIIabc");
    }

    @Test
    void anMfaLoginNamesTheUserByIdForTheCode() {
        canned.reply(TOKEN);

        iam.tokens()
                .logInWithMfa(
                        "u1",
                        "012345",
                        l -> l.username("ann")
                                .password("pw")
                                .domainName("acme")
                                .projectName("cn-north-4")
                                .withoutCatalog(true));

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['password','totp'],"
                        + "'password':{'user':{'name':'ann','password':'pw','domain':{'name':'acme'}}},"
                        + "'totp':{'user':{'id':'u1','passcode':'012345'}}},"
                        + "'scope':{'project':{'name':'cn-north-4'}}}}"));
        assertThat(canned.last().query()).containsOnlyKeys("nocatalog");
    }

    @Test
    void anAgencysTokenIsForTheAccountThatMadeIt() {
        canned.reply(TOKEN);

        iam.tokens()
                .assumeAgency(a -> a.agencyName("audit")
                        .domainName("acme")
                        .withoutCatalog(false)
                        .extra("new", 1));

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['assume_role'],"
                        + "'assume_role':{'agency_name':'audit','domain_name':'acme','new':1}},"
                        + "'scope':{'domain':{'name':'acme'}}}}"));
        assertThat(canned.last().headers()).containsKey("Authorization");
        // The cloud takes even "false" to mean that the catalog is unwanted.
        assertThat(canned.last().query()).isEmpty();
    }

    @Test
    void aFederatedTokenIsExchangedForOneWithAScope() {
        canned.reply(201, "{'token':{'user':{'OS-FEDERATION':{'identity_provider':{'id':'corp'}}}}}");

        Token token = iam.tokens().exchange(e -> e.token("MIIbare").projectId("p2"));

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['token'],'token':{'id':'MIIbare'}},"
                        + "'scope':{'project':{'id':'p2'}}}}"));
        assertThat(token.user().federation().identityProviderId()).isEqualTo("corp");
    }

    @Test
    void anExchangeNamesTheAccountOfAProjectThatItGivesByName() {
        canned.reply(201, "{'token':{}}");

        iam.tokens().exchange(e -> e.token("MIIbare").projectName("cn-north-4").domainName("acme"));

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['token'],'token':{'id':'MIIbare'}},"
                        + "'scope':{'project':{'name':'cn-north-4','domain':{'name':'acme'}}}}}"));
    }

    @Test
    void aTemporaryKeysPolicyStandsBesideItsMethod() {
        canned.reply(201, KEY);

        TemporaryKey key = iam.temporaryKeys()
                .create(k -> k.durationSeconds(3600)
                        .policy(p ->
                                p.addStatement(s -> s.effect(PolicyEffect.ALLOW).addAction("obs:*:*"))));

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['token'],'token':{'duration_seconds':3600},"
                        + "'policy':{'Version':'1.1','Statement':[{'Effect':'Allow','Action':['obs:*:*']}]}}}}"));
        assertThat(List.of(key.accessKey(), key.secretKey(), key.securityToken()))
                .containsExactly("AK", "sk-1", "st-1");
        assertThat(key.toString()).doesNotContain("sk-1", "st-1");
    }

    @Test
    void anAgencysKeyHasItsDurationInsideTheAgency() {
        canned.reply(201, KEY);

        iam.temporaryKeys()
                .assumeAgency(a -> a.agencyName("audit")
                        .domainId("d2")
                        .durationSeconds(900)
                        .sessionUsername("nightly"));

        assertThat(canned.last().json())
                .isEqualTo(json("{'auth':{'identity':{'methods':['assume_role'],'assume_role':{'agency_name':'audit',"
                        + "'domain_id':'d2','duration_seconds':900,'session_user':{'name':'nightly'}}}}}"));
    }

    @Test
    void incompleteRequestsAreNamedAndNeverSent() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> iam.tokens().logIn(l -> l.password("pw")))
                .withMessage("iam tokens.logIn: request.username is required");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> iam.tokens().logIn("ann", ""))
                .withMessageContaining("request.password");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> iam.tokens()
                        .logInWithMfa("u1", " ", l -> l.username("ann").password("pw")))
                .withMessageContaining("passcode");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> iam.temporaryKeys().assumeAgency(a -> a.agencyName("audit")))
                .withMessageContaining("domainName");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> iam.tokens().isValid(""))
                .withMessageContaining("token");
        assertThat(canned.sent()).isEmpty();
    }
}
