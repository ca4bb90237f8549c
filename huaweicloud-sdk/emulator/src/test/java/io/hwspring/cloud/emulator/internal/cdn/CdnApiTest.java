package io.hwspring.cloud.emulator.internal.cdn;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CdnApiTest {
    private static final String V1 = "/v1.0/cdn";
    private static final String CONFIGS = "/v1.1/cdn/configuration/domains/www.example.com/configs";
    private static final String CREATE = "{'domain':{'domain_name':'www.example.com','business_type':'web',"
            + "'sources':[{'ip_or_domain':'192.0.2.1','origin_type':'ipaddr','active_standby':1}]}}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client cdn = cloud.client("cdn");
    private final String domain =
            V1 + "/domains/" + cdn.post(V1 + "/domains", CREATE).ok().str("domain.id");

    @Test
    void aDomainIsDisabledBeforeItIsDeleted() {
        cdn.post(V1 + "/domains", CREATE).expect(400);
        assertThat(cdn.get(V1 + "/domains?domain_name=example").ok().each("domains", "domain_status"))
                .containsExactly("online");
        assertThat(cdn.get(V1 + "/domains?enterprise_project_id=other").ok().integer("total"))
                .isZero();
        cdn.delete(domain).expect(400);
        cdn.put(domain + "/disable").ok();
        cdn.post(V1 + "/content/refresh-tasks", "{'refresh_task':{'urls':['https://www.example.com/a']}}")
                .expect(400);
        cdn.put(domain + "/enable").ok();
        assertThat(cdn.get(domain + "/detail").ok().str("domain.domain_status")).isEqualTo("online");
        cdn.put(domain + "/disable").ok();
        cdn.delete(domain).ok();

        assertThat(cdn.get(CONFIGS).expect(400).errorCode()).isEqualTo("CDN.0170");
        assertThat(cdn.get(domain + "/detail").expect(200).errorCode()).isEqualTo("CDN.0170");
    }

    @Test
    void retiredSettingsAreTodaysConfigs() {
        cdn.put(
                        domain + "/origin",
                        "{'origin':{'sources':[{'ip_or_domain':'o.example.com','origin_type':'domain','active_standby':1}]}}")
                .ok();
        cdn.put(
                        domain + "/originhost",
                        "{'origin_host':{'origin_host_type':'customize','customize_domain':'h.example.com'}}")
                .ok();
        cdn.put(domain + "/range-switch", "{'range_status':'on'}").ok();
        cdn.put(domain + "/follow302-switch", "{'follow302_status':'on'}").ok();
        cdn.put(domain + "/ip-acl", "{'type':1,'ip_list':['192.0.2.8','192.0.2.9']}")
                .ok();
        cdn.put(domain + "/referer", "{'referer':{'referer_type':2,'referer_list':'a.example;b.example'}}")
                .ok();
        cdn.put(
                        domain + "/cache",
                        "{'cache_config':{'rules':[{'rule_type':1,'content':'.jpg','ttl':3,'ttl_type':4,'priority':1}]}}")
                .ok();
        cdn.put(domain + "/response-header", "{'headers':{'Content-Language':'en'}}")
                .ok();
        cdn.put(
                        domain + "/https-info",
                        "{'https':{'https_status':2,'cert_name':'c','certificate':'CERT','private_key':'SECRET'}}")
                .ok();

        Response configs = cdn.get(CONFIGS).ok();
        assertThat(configs.text()).doesNotContain("SECRET");
        assertThat(Stream.of(
                                "sources.0.origin_addr",
                                "origin_range_status",
                                "origin_follow302_status",
                                "ip_filter.type",
                                "referer.value",
                                "cache_rules.0.ttl_unit",
                                "origin_protocol")
                        .map(path -> configs.str("configs." + path)))
                .containsExactly("o.example.com", "on", "on", "black", "a.example,b.example", "d", "follow");
        assertThat(cdn.get(V1 + "/configuration/domains/www.example.com").ok().str("domain.sources.0.host_name"))
                .isEqualTo("h.example.com");
        assertThat(cdn.get(domain + "/originhost").ok().str("origin_host.origin_host_type"))
                .isEqualTo("customize");
        assertThat(cdn.get(domain + "/ip-acl").ok().strings("ip_list")).containsExactly("192.0.2.8", "192.0.2.9");
        assertThat(cdn.get(domain + "/cache").ok().integer("cache_config.rules.0.rule_type"))
                .isEqualTo(1);
        assertThat(cdn.get(domain + "/response-header").ok().str("headers.Content-Language"))
                .isEqualTo("en");
        assertThat(cdn.get(domain + "/https-info").ok().integer("https.https_status"))
                .isEqualTo(2);

        cdn.put(CONFIGS, "{'configs':{'referer':{'type':'off'}}}").expect(204);
        cdn.put(CONFIGS, "{'configs':{'referer':{'type':'black'},'sources':[]}}")
                .expect(400);
        assertThat(cdn.get(domain + "/referer").ok().integer("referer.referer_type"))
                .isZero();
    }

    @Test
    void tasksRunAtTheSetPaceAndUseTheQuota() {
        cloud.emulator().jobDuration(Duration.ofMinutes(1));
        String id = cdn.post(V1 + "/content/refresh-tasks", "{'refresh_task':{'urls':['https://www.example.com/a']}}")
                .ok()
                .str("refresh_task");
        String detail = V1 + "/historytasks/" + id + "/detail";
        assertThat(cdn.get(detail).ok().str("status")).isEqualTo("task_inprocess");
        assertThat(cdn.get(V1 + "/quota").ok().each("quotas", "used")).containsExactly("1", "1", "0", "0");
        cloud.emulator().advanceClock(Duration.ofMinutes(1));
        assertThat(cdn.get(detail).ok().each("urls", "status")).containsExactly("succeed");

        cdn.post(V1 + "/refreshtasks", "{'refreshTask':{'type':'directory','urls':['https://www.example.com/d/']}}")
                .ok();
        cdn.post(V1 + "/preheatingtasks", "{'preheatingTask':{'urls':['https://www.example.com/b']}}")
                .ok();
        assertThat(cdn.post(V1 + "/refreshtasks", "{'refreshTask':{'urls':['https://other.example/a']}}")
                        .expect(200)
                        .errorCode())
                .isEqualTo("CDN.0170");
        assertThat(cdn.get(V1 + "/historytasks").ok().each("tasks", "task_type"))
                .containsExactly("preheating", "refresh", "refresh");
        assertThat(cdn.get(V1 + "/contentgateway/url-tasks?file_type=directory")
                        .ok()
                        .each("result", "url"))
                .containsExactly("https://www.example.com/d/");
    }

    @Test
    void aFailedTaskIsDoneWithFailedUrls() {
        cloud.emulator().failNextJob();
        String id = cdn.post(
                        V1 + "/content/preheating-tasks", "{'preheating_task':{'urls':['http://www.example.com/a']}}")
                .ok()
                .str("preheating_task");

        Response task = cdn.get(V1 + "/historytasks/" + id + "/detail").ok();
        assertThat(task.str("status")).isEqualTo("task_done");
        assertThat(task.integer("failed")).isEqualTo(1);
        assertThat(task.str("urls.0.fail_desc")).isNotEmpty();
    }

    @Test
    void thereAreNoStatistics() {
        cdn.get(V1 + "/statistics/domain-stats").expect(501);
    }
}
