package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.testing.ModelledFixture;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.client.support.HttpRequestWrapper;

/** Hosts are only ever text here: an interceptor notes each, and sends the request to the test's server. */
class HostsTest extends ModelledFixture {

    private static final String COM = ".myhuaweicloud.com";
    private static final Answer NO_ACCOUNT = Answer.of(200, "{\"domains\":[]}");

    private final List<String> urls = new ArrayList<>();
    private final Set<String> unresolvable = new HashSet<>();

    private Builder in(String region) {
        return offline()
                .region(region)
                .customizer(setup -> setup.interceptor((request, body, next) -> {
                    URI uri = request.getURI();
                    urls.add(uri.getHost() + uri.getPath());
                    if (unresolvable.contains(uri.getHost())) {
                        throw new UnknownHostException(uri.getHost());
                    }
                    HttpRequestWrapper local = new HttpRequestWrapper(request) {
                        @Override
                        public URI getURI() {
                            return URI.create(server.url() + uri.getRawPath());
                        }
                    };
                    return next.execute(local, body);
                }));
    }

    private List<String> hosts() {
        return urls.stream().map(url -> url.split("/", 2)[0]).toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            eu-west-101, international, , ecs, ecs.eu-west-101.myhuaweicloud.com
            eu-west-101, china, , vpc, vpc.eu-west-101.myhuaweicloud.com
            eu-west-101, europe, , ecs, ecs.eu-west-101.myhuaweicloud.eu
            eu-west-101, international, , iam, iam.myhuaweicloud.com
            eu-west-101, international, , bss, bss-intl.myhuaweicloud.com
            eu-west-101, china, myhuaweicloud.eu, ecs, ecs.eu-west-101.myhuaweicloud.eu
            eu-west-101, , , eps, eps.eu-west-101.myhuaweicloud.eu
            eu-west-101, , , rms, rms.eu-west-101.myhuaweicloud.eu
            eu-west-101, , , cc, cc.eu-west-101.myhuaweicloud.eu
            eu-west-101, , , ga, ga.eu-west-101.myhuaweicloud.eu
            eu-west-101, , , organizations, organizations.eu-west-101.myhuaweicloud.eu
            eu-west-101, , , ram, ram.myhuaweicloud.eu
            cn-north-4, , myhuaweicloud.cn, tms, tms.myhuaweicloud.cn
            cn-north-4, , myhuaweicloud.cn, eps, eps.myhuaweicloud.cn
            cn-north-4, , myhuaweicloud.cn, cts, cts.cn-north-4.myhuaweicloud.cn
            ap-southeast-3, international, myhuaweicloud.cn, tms, tms.ap-southeast-1.myhuaweicloud.cn
            ru-moscow-1, , myhuaweicloud.cn, tms, tms.ru-moscow-1.myhuaweicloud.cn
            my-kualalumpur-1, international, , tms, tms.my-kualalumpur-1.myhuaweicloud.com
            tr-west-1, , , iam, iam.myhuaweicloud.com
            ae-ad-1, , , iam, iam.ae-ad-1.myhuaweicloud.com
            cn-north-4, , , eip, vpc.cn-north-4.myhuaweicloud.com
            cn-north-4, , , csms, kms.cn-north-4.myhuaweicloud.com
            cn-north-4, , , kps, kms.cn-north-4.myhuaweicloud.com
            cn-north-4, , , kafka, dms.cn-north-4.myhuaweicloud.com
            cn-north-4, , , swr, swr-api.cn-north-4.myhuaweicloud.com
            cn-north-4, , , dc, dcaas.cn-north-4.myhuaweicloud.com
            cn-north-4, , , rms, rms.myhuaweicloud.com
            cn-north-4, , , config, rms.myhuaweicloud.com
            cn-north-4, , , geip, eip.myhuaweicloud.com
            ap-southeast-3, international, , coc, coc-intl.myhuaweicloud.com
            """)
    void hostsAreThoseOfHuaweisTables(String region, String site, String cloud, String service, String host) {
        Session session = offline().region(region).site(site).cloud(cloud).build();
        assertThat(session.endpoint(service)).isEqualTo("https://" + host);
    }

    @Test
    void aServiceAtAnothersHostFollowsItsAddressUnlessItHasItsOwn() {
        Builder builder = offline().region("r-1").endpoint("{service}.example");
        assertThat(builder.build().endpoint("eip")).isEqualTo("https://vpc.example");
        assertThat(builder.build().endpoint("swr")).isEqualTo("https://swr.example");
        assertThat(builder.endpoint("vpc", "net.example").build().endpoint("eip"))
                .isEqualTo("https://net.example");
        Session session = builder.endpoint("eip", "own.example").build();
        assertThat(session.endpoint("eip")).isEqualTo("https://own.example");
        assertThat(session.endpoint("vpc")).isEqualTo("https://net.example");
    }

    @ParameterizedTest
    @CsvSource({
        "tr-west-1,,iam.tr-west-1.myhuaweicloud.com,iam.myhuaweicloud.com",
        "ae-ad-1,,iam.ae-ad-1.myhuaweicloud.com,iam.ae-ad-1.myhuaweicloud.com",
        "eu-west-101,,iam.eu-west-101.myhuaweicloud.eu,iam.eu-west-101.myhuaweicloud.eu",
        "cn-north-4,europe,iam.eu-west-101.myhuaweicloud.eu,iam.eu-west-101.myhuaweicloud.eu"
    })
    void anAccountsOwnCallsGoToItsRegionsIam(
            String region, String site, String own, String management, @TempDir Path folder) throws IOException {
        Path idToken = Files.writeString(folder.resolve("token"), "id-token");
        server.handle(request -> request.path().endsWith("/securitytokens")
                ? temporaryKey("TEMP", Duration.ofHours(1))
                : request.path().endsWith("/tokens")
                        ? token("t")
                        : Answer.of(
                                200,
                                "{\"domains\":[{\"id\":\"d\"}],\"projects\":[{\"id\":\"p\",\"name\":\"" + region
                                        + "\"}]}"));
        Session session = in(region)
                .site(site)
                .accessKey(AK, SK)
                .agency(agency -> agency.name("a").domainName("b"))
                .build();

        session.projectId();
        session.domainId();
        session.probe(Duration.ofMinutes(1));
        in(region).site(site).password("ann", PASSWORD, "acme").build().projectId();
        in(region)
                .site(site)
                .oidc(oidc -> oidc.idpId("ci").idTokenFile(idToken))
                .build()
                .refreshCredentials();
        assertThat(hosts()).hasSize(8).containsOnly(own);

        call(session, request(Operation.of("iam", "users.list", "GET", "/v3/users")));
        assertThat(hosts()).last().isEqualTo(management);
    }

    @Test
    void theGlobalIamStandsInForANameThatDoesNotResolve() {
        unresolvable.add("iam.xx-new-9" + COM);
        server.handle(request -> token("t"));
        Session session = in("xx-new-9").password("ann", PASSWORD, "acme").build();

        session.probe(Duration.ofMinutes(1));
        assertThat(hosts()).containsExactly("iam.xx-new-9" + COM, "iam" + COM, "iam.xx-new-9" + COM, "iam" + COM);
        assertThat(time.pauses()).isEmpty();

        unresolvable.add("iam" + COM);
        assertThatThrownBy(() -> session.probe(Duration.ofMinutes(1))).isInstanceOf(TransportException.class);
        assertThat(hosts()).hasSize(6);
    }

    @Test
    void neitherAConfiguredIamNorAPartnersHasAStandIn() {
        unresolvable.addAll(Set.of("iam.example", "iam.ae-ad-1" + COM));
        for (Builder builder :
                List.of(in("r-1").authUrl("iam.example"), in("r-1").endpoint("iam", "iam.example"), in("ae-ad-1"))) {
            assertThatThrownBy(builder.accessKey(AK, SK).build()::projectId).isInstanceOf(TransportException.class);
        }
        assertThat(hosts()).containsExactly("iam.example", "iam.example", "iam.ae-ad-1" + COM);
    }

    @ParameterizedTest
    @CsvSource({
        "file.example,variable.example,file.example",
        "file.example,'',file.example",
        "'',variable.example,variable.example"
    })
    void theFilesIamBeatsTheVariables(String inFile, String variable, String host, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("keys"), "[basic]\nak=a\nsk=s\niam_endpoint=" + inFile);
        Session session = offline()
                .region("r-1")
                .customizer(sandbox.withEnvironment(Map.of("HUAWEICLOUD_SDK_IAM_ENDPOINT", variable)))
                .credentialsFile(file)
                .build();
        assertThat(session.endpoint("iam")).isEqualTo("https://" + host);
    }

    @Test
    void stsNamesTheAccountOfATemporaryKey() {
        Session session = in("cn-north-4").accessKey(AK, SK).securityToken("t").build();
        server.next(NO_ACCOUNT, Answer.error(404, "APIGW.0101", "no API"));
        assertThatThrownBy(session::domainId).hasMessageStartingWith("huaweicloud.domain-id is not set");

        server.next(NO_ACCOUNT, Answer.of(200, "{\"account_id\":\"d9\"}"));
        assertThat(session.domainId()).isEqualTo("d9");
        assertThat(urls).last().isEqualTo("sts.cn-north-4" + COM + "/v5/caller-identity");
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
    }

    @Test
    void aPrivateCloudsKeyGoesOnlyToItsOwnSts() {
        Builder builder = in("r-1").authUrl("iam.example").accessKey(AK, SK).securityToken("t");
        server.next(NO_ACCOUNT, NO_ACCOUNT, Answer.of(200, "{\"account_id\":\"d9\"}"));

        assertThatThrownBy(builder.build()::domainId).hasMessageStartingWith("huaweicloud.domain-id is not set");
        builder.customizer(sandbox.withEnvironment(Map.of("HUAWEICLOUD_SDK_STS_ENDPOINT", "sts.example")));
        assertThat(builder.build().domainId()).isEqualTo("d9");
        assertThat(hosts()).containsExactly("iam.example", "iam.example", "sts.example");
    }

    /** Each entry is a type, a region and a URL. The result must be the same in every rotation of them. */
    private Set<String> urlsWithCatalog(String site, String service, String path, String... entries) {
        List<String> order = new ArrayList<>(List.of(entries));
        Set<String> found = new HashSet<>();
        for (int turn = 0; turn < entries.length; turn++) {
            Collections.rotate(order, 1);
            server.next(token(
                    "t",
                    order.stream()
                            .map(entry -> "{\"type\":\"%s\",\"endpoints\":[{\"region\":\"%s\",\"url\":\"https://%s\"}]}"
                                    .formatted((Object[]) entry.split(" ", 3)))
                            .collect(Collectors.joining(",", "[", "]"))));
            Session session = in("cn-north-4")
                    .site(site)
                    .password("ann", PASSWORD, "acme")
                    .build();
            session.restClient(service).get().uri(path).retrieve().toBodilessEntity();
            found.add(urls.get(urls.size() - 1));
        }
        return found;
    }

    @ParameterizedTest
    @CsvSource({",bss", "china,bss", "international,bss-intl"})
    void theSiteAndNotTheCatalogsOrderPicksTheBillingHost(String site, String label) {
        assertThat(urlsWithCatalog(
                        site,
                        "bss",
                        "/v2/orders",
                        "bss-intlv2 * bss-intl" + COM + "/v2",
                        "bss-intlv1 * cbc.ap-southeast-1" + COM + "/v1.0",
                        "bssv1 * bss" + COM + "/v1.0",
                        "bssv2 * bss" + COM + "/v2"))
                .containsExactly(label + COM + "/v2/orders");
        assertThat(urlsWithCatalog(
                        site,
                        "bss",
                        "/v2/orders",
                        "bss-intlv2 * bss-intl.example/v2",
                        "bss-intlv1 * old.example/v1.0",
                        "bssv1 * bss.example/v1.0"))
                .containsExactly(label + ".example/v2/orders");
    }

    @Test
    void aCatalogWithOneHostForAServiceIsBelievedUnlessTheSiteIsSet() {
        String entry = "tmsv1 * tms.ap-southeast-1" + COM + "/v1.0";
        assertThat(urlsWithCatalog(null, "tms", "/v1.0/x", entry))
                .containsExactly("tms.ap-southeast-1" + COM + "/v1.0/x");
        assertThat(urlsWithCatalog("china", "tms", "/v1.0/x", entry)).containsExactly("tms" + COM + "/v1.0/x");
    }

    @Test
    void aRetiredVersionInTheCatalogLendsItsHostAtMost() {
        String retired = "rdsv1 cn-north-4 old.example/rds/v1/p1";
        assertThat(urlsWithCatalog(null, "rds", "/v3/x", retired)).containsExactly("old.example/v3/x");
        assertThat(urlsWithCatalog(null, "rds", "/v3/x", retired, "rdsv3 cn-north-4 new.example/v3/p1"))
                .containsExactly("new.example/v3/x");
    }

    @ParameterizedTest
    @CsvSource({
        "cce,cce,a.example/api/v1,/api/v3/clusters,a.example/api/v3/clusters",
        "cce,cce,a.example/cce/api/v1,/api/v3/clusters,a.example/cce/api/v3/clusters",
        "cce,cce,a.example/api/v1,/v3/clusters,a.example/api/v3/clusters",
        "smn,smn,a.example/v2/p1/notifications,/v2/p1/notifications/topics,a.example/v2/p1/notifications/topics",
        "vpc,eip,a.example/v1/p1,/v1/p1/publicips,a.example/v1/p1/publicips"
    })
    void aCatalogsBasePathIsNotRepeated(String type, String service, String listed, String path, String url) {
        assertThat(urlsWithCatalog(null, service, path, type + " cn-north-4 " + listed))
                .containsExactly(url);
    }
}
