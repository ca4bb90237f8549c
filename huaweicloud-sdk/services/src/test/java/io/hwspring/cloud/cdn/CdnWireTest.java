package io.hwspring.cloud.cdn;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.cdn.model.CompressionAlgorithm;
import io.hwspring.cloud.cdn.model.DomainStatus;
import io.hwspring.cloud.cdn.model.LocationUsageRequest;
import io.hwspring.cloud.cdn.model.LogFile;
import io.hwspring.cloud.cdn.model.ParameterMode;
import io.hwspring.cloud.cdn.model.StatisticType;
import io.hwspring.cloud.cdn.model.Usage;
import io.hwspring.cloud.cdn.model.UsageGrouping;
import io.hwspring.cloud.cdn.model.UsageSeries;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The hand-written methods, and the requests and replies that depart from the usual form. */
class CdnWireTest {

    private static final Instant FROM = Instant.ofEpochMilli(1_700_000_100_000L);
    private static final Instant TO = FROM.plusSeconds(600);

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(cloud -> cloud.enterpriseProjectId("ep1"));

    private final CdnClient cdn = canned.cloud().cdn();

    @Test
    void anotherEnterpriseProjectReachesTheCallItsPollAndItsResult() {
        String done = "{'id':'t1','status':'task_done','total':1,'urls':[{'url':'https://a.example/x'}]}";
        canned.reply("{'refresh_task':'t1'}").reply(done).reply(done).reply("{'domains':[]}");

        cdn.inEnterpriseProject("ep2").tasks().refresh("https://a.example/x").await();
        cdn.domains().list().toList();

        assertThat(canned.sent().get(0).json()).isEqualTo(json("{'refresh_task':{'urls':['https://a.example/x']}}"));
        assertThat(canned.sent())
                .extracting(sent -> sent.query().get("enterprise_project_id"))
                .containsExactly("ep2", "ep2", "ep2", "ep1");
        assertThatThrownBy(() -> cdn.inEnterpriseProject(" ")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aHostNameIsNotTakenForADeletedDomain() {
        assertThatThrownBy(() -> cdn.domains().waitUntilDeleted("static.example.com"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("getByName");
    }

    @Test
    void aWaitEndsWhenTheReviewFails() {
        canned.reply("{'total':1,'domains':[{'id':'d1','domain_status':'check_failed'}]}");

        assertThatThrownBy(() -> cdn.domains().waitUntil("d1", DomainStatus.ONLINE))
                .hasMessageContaining("check_failed, so it will not become online");
    }

    @Test
    void switchesAndListsTakeEachSettingsOwnSpelling() {
        canned.reply(204, "");

        cdn.configs()
                .update(
                        "a.example",
                        c -> c.quicEnabled(true)
                                .ipv6Enabled(false)
                                .cacheKeyParameters(
                                        p -> p.mode(ParameterMode.KEEP_LISTED).names(List.of("a", "b")))
                                .compression(z -> z.enabled(true).addAlgorithm(CompressionAlgorithm.BROTLI)));

        assertThat(canned.last().json())
                .isEqualTo(json("{'configs':{'quic':{'status':'on'},'ipv6_accelerate':0,"
                        + "'cache_url_parameter_filter':{'type':'reserve_params','value':'a;b'},"
                        + "'compress':{'status':'on','type':'br'}}}"));
    }

    @Test
    void usageIsReadByGroupStatisticAndStatus() {
        canned.reply("{'result':{'a.example':{'flux':[5000000000,0],'status_code_4xx':{'404':[1,2]}}}}");

        Usage usage = cdn.statistics()
                .getSeries(u -> u.domainNames(List.of("a.example", "b.example"))
                        .types(List.of(StatisticType.TRAFFIC, StatisticType.BY_STATUS_4XX))
                        .groupBy(UsageGrouping.DOMAIN)
                        .from(FROM)
                        .to(TO));

        assertThat(canned.last().query())
                .containsEntry("action", "detail")
                .containsEntry("domain_name", "a.example,b.example")
                .containsEntry("stat_type", "flux,status_code_4xx")
                .containsEntry("start_time", "1700000100000");
        UsageSeries.Builder inDomain = UsageSeries.builder().addGroup("a.example");
        assertThat(usage.series())
                .containsExactly(
                        inDomain.type(StatisticType.TRAFFIC)
                                .values(List.of(5_000_000_000L, 0L))
                                .build(),
                        inDomain.type(StatisticType.BY_STATUS_4XX)
                                .statusCode("404")
                                .values(List.of(1L, 2L))
                                .build());
    }

    @Test
    void eachKindOfUsageHasItsAction() {
        canned.reply("{'result':{'flux':7}}")
                .reply("{'result':{'cn':{'beijing':{'flux':8}}}}")
                .reply("{'result':{'flux':'unknown form'}}");
        LocationUsageRequest byLocation = LocationUsageRequest.builder()
                .addDomainName("all")
                .addType(StatisticType.TRAFFIC)
                .from(FROM)
                .to(TO)
                .build();

        Usage total = cdn.statistics()
                .getTotals(u -> u.addDomainName("all")
                        .addType(StatisticType.TRAFFIC)
                        .from(FROM)
                        .to(TO));
        Usage located = cdn.statistics().getTotalsByLocation(byLocation);
        Usage odd = cdn.statistics().getSeriesByLocation(byLocation);

        assertThat(canned.sent())
                .extracting(sent -> sent.query().get("action"))
                .containsExactly("summary", "location_summary", "location_detail");
        assertThat(total.series().get(0).values()).containsExactly(7L);
        assertThat(located.series().get(0).groups()).containsExactly("cn", "beijing");
        assertThat(odd.series()).isEmpty();
        assertThat(odd.tree()).containsEntry("flux", "unknown form");
    }

    @Test
    void logsAndAddressChecksTakeTheirArgumentsInTheQuery() {
        canned.reply("{'total':1,'logs':[{'name':'a.gz','start_time':'1700000100000','size':4096}]}")
                .reply("{'cdn_ips':[{'ip':'192.0.2.1','belongs':'true'}]}");

        assertThat(cdn.logs().list("a.example").toList())
                .extracting(LogFile::from)
                .containsExactly(FROM);
        assertThat(canned.last().query()).containsEntry("domain_name", "a.example");
        assertThat(cdn.nodes()
                        .checkAddresses(List.of("192.0.2.1", "192.0.2.2"))
                        .get(0)
                        .cdnNode())
                .isTrue();
        assertThat(canned.last().query()).containsEntry("ips", "192.0.2.1,192.0.2.2");
    }
}
