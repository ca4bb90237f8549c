package io.hwspring.cloud.emulator.internal.ces;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CesApiTest {
    private static final String V1 = "/V1.0/{project_id}";
    private static final String V2 = "/v2/{project_id}";
    private static final String METRIC =
            "{'namespace':'SHOP.web','metric_name':'load','dimensions':[{'name':'host','value':'a'}]}";
    private static final String POLICY =
            "{'metric_name':'load','period':1,'filter':'average','comparison_operator':'>','value':%d,'count':2}";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client ces = cloud.client("ces");
    private final long hour = Instant.now()
            .truncatedTo(ChronoUnit.HOURS)
            .minus(Duration.ofHours(1))
            .toEpochMilli();

    @Test
    void aggregatesSamplesByPeriodUntilTheyExpire() {
        put(0, 2).expect(201);
        put(60, 6).expect(201);
        put(300, 10).expect(201);

        assertThat(values("average", 300)).containsExactly(4.0, 10.0);
        assertThat(values("variance", 300)).containsExactly(4.0, 0.0);
        assertThat(values("min", 300)).containsExactly(2.0, 10.0);
        assertThat(values("max", 3600)).containsExactly(10.0);
        assertThat(values("sum", 3600)).containsExactly(18.0);
        assertThat(values("average", 1)).containsExactly(2.0, 6.0, 10.0);
        assertThat(ces.get(V1 + "/metrics?dim.0=host,a").ok().each("metrics", "metric_name"))
                .containsExactly("load");
        assertThat(ces.get(V1 + "/metrics?dim.0=host,b").ok().objs("metrics")).isEmpty();
        assertThat(ces.post(
                                V2 + "/batch-query-metric-data",
                                "{'namespace':'SHOP.web','metric_name':'load','metric_dimension':'host','from':%d,'to':%d}",
                                hour,
                                hour + 100_000)
                        .ok()
                        .objs("data_points"))
                .hasSize(2);

        cloud.emulator().advanceClock(Duration.ofHours(2));
        assertThat(values("sum", 3600)).isEmpty();
    }

    @Test
    void aLargeBatchLosesItsOlderPointsAndALargerOneIsRefused() {
        put(0, 2).ok();
        put(3000, 6).ok();

        assertThat(batch(1).ok().objs("metrics.0.datapoints")).hasSize(2);
        // 3000 points for 100 metrics are the last 30 minutes.
        assertThat(batch(100).ok().each("metrics.0.datapoints", "timestamp"))
                .containsExactly(String.valueOf(hour + 3_000_000));
        batch(501).expect(400);
    }

    @Test
    void refusesStaleSamplesAndReservedNamespaces() {
        assertThat(put(-4 * 86_400, 1).expect(400).text()).contains("collect_time");
        ces.post(
                        V1 + "/metric-data",
                        "[{'metric':%s,'ttl':60,'collect_time':%d,'value':1}]",
                        METRIC.replace("SHOP", "SYS").replace('\'', '"'),
                        hour)
                .expect(400);
        assertThat(ces.get(V1 + "/metrics").ok().objs("metrics")).isEmpty();
    }

    @Test
    void aRuleMadeInV1FiresAndIsManagedInV2() {
        String id = ces.post(
                        V1 + "/alarms", "{'alarm_name':'busy','metric':" + METRIC + ",'condition':" + POLICY + "}", 5)
                .expect(201)
                .str("alarm_id");
        String state = "metric_alarms.0.alarm_state";
        assertThat(ces.get(V1 + "/alarms/" + id).ok().str(state)).isEqualTo("insufficient_data");
        put(0, 9).ok();
        assertThat(ces.get(V1 + "/alarms").ok().str(state)).isEqualTo("ok");
        put(60, 9).ok();
        assertThat(ces.get(V1 + "/alarms").ok().str(state)).isEqualTo("alarm");
        put(120, 1).ok();
        assertThat(ces.get(V2 + "/alarm-histories?alarm_id=" + id).ok().each("alarm_histories", "status"))
                .containsExactly("ok");

        assertThat(ces.get(V2 + "/alarms?resource_id=a").ok().each("alarms", "name"))
                .containsExactly("busy");
        ces.post(V2 + "/alarms/action", "{'alarm_ids':['%s'],'alarm_enabled':false}", id)
                .ok();
        assertThat(ces.get(V1 + "/alarms").ok().bool("metric_alarms.0.alarm_enabled"))
                .isFalse();
        ces.post(V2 + "/alarms/batch-delete", "{'alarm_ids':['%s','nope']}", id).expect(404);
        ces.post(V2 + "/alarms/batch-delete", "{'alarm_ids':['%s']}", id).ok();
        ces.get(V1 + "/alarms/" + id).expect(404);
    }

    @Test
    void aRuleMadeInV2IsEditedInPartsAndShowsInV1() {
        String id = ces.post(
                        V2 + "/alarms",
                        "{'name':'busy','namespace':'SHOP.web','type':'MULTI_INSTANCE','enabled':false,'notification_enabled':false,"
                                + "'resources':[[{'name':'host','value':'a'}]],'policies':[" + POLICY + "]}",
                        5)
                .ok()
                .str("alarm_id");
        String rule = V2 + "/alarms/" + id;
        ces.put(rule + "/policies", "{'policies':[" + POLICY + "]}", 7).ok();
        ces.put(rule + "/policies", "{'policies':[]}").expect(400);
        ces.put(
                        rule + "/notifications",
                        "{'notification_enabled':true,'alarm_notifications':[{'type':'notification','notification_list':['urn:t']}]}")
                .ok();
        ces.post(rule + "/resources/batch-create", "{'resources':[[{'name':'host','value':'b'}]]}")
                .ok();
        ces.post(rule + "/resources/batch-delete", "{'resources':[[{'name':'host','value':'a'}]]}")
                .ok();
        ces.put(V1 + "/alarms/" + id + "/action", "{'alarm_enabled':true}").expect(204);

        assertThat(ces.get(rule + "/policies").ok().integer("policies.0.value")).isEqualTo(7);
        assertThat(ces.get(rule + "/resources").ok().each("resources.0", "value"))
                .containsExactly("b");
        assertThat(ces.get(V1 + "/alarms/" + id).ok().strings("metric_alarms.0.alarm_actions.0.notificationList"))
                .containsExactly("urn:t");
        assertThat(ces.get(V1 + "/quotas").ok().integer("quotas.resources.0.used"))
                .isEqualTo(1);
        ces.delete(V1 + "/alarms/" + id).expect(204);
        assertThat(ces.get(V2 + "/alarms").ok().integer("count")).isZero();
    }

    private Response put(int second, int value) {
        return ces.post(
                V1 + "/metric-data",
                "[{'metric':" + METRIC + ",'ttl':3600,'collect_time':%d,'value':%d}]",
                hour + second * 1000L,
                value);
    }

    private Response batch(int metrics) {
        return ces.post(
                V1 + "/batch-query-metric-data",
                "{'metrics':[" + String.join(",", Collections.nCopies(metrics, METRIC))
                        + "],'period':'1','filter':'max','from':%d,'to':%d}",
                hour,
                hour + 3_600_000);
    }

    private List<Double> values(String filter, int period) {
        return ces
                .get(V1 + "/metric-data?namespace=SHOP.web&metric_name=load&dim.0=host,a&filter=" + filter + "&period="
                        + period + "&from=" + hour + "&to=" + (hour + 3_600_000))
                .ok()
                .each("datapoints", filter)
                .stream()
                .map(Double::valueOf)
                .toList();
    }
}
