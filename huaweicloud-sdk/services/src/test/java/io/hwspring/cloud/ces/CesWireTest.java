package io.hwspring.cloud.ces;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.ces.model.Aggregation;
import io.hwspring.cloud.ces.model.AlarmType;
import io.hwspring.cloud.ces.model.EventData;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.ces.model.MetricRef;
import io.hwspring.cloud.ces.model.MetricSample;
import io.hwspring.cloud.ces.model.NotificationType;
import io.hwspring.cloud.ces.model.SampleType;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The hand-written methods, and the requests that depart from the usual form. */
class CesWireTest {

    private static final Instant FROM = Instant.ofEpochMilli(1_700_000_100_000L);

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final CesClient ces = canned.cloud().ces();

    @Test
    void dimensionsAreNumberedInTheQuery() {
        canned.reply("{'datapoints':[{'type':'instance_host_info','timestamp':1700000100000,'value':'x'}]}");

        List<EventData> events = ces.metrics()
                .getEventData(q -> q.namespace("SYS.ECS")
                        .type("instance_host_info")
                        .addDimension(d -> d.name("instance_id").value("s1"))
                        .addDimension(d -> d.name("disk").value("vda"))
                        .from(FROM)
                        .to(FROM.plusSeconds(1)));

        assertThat(canned.last().query())
                .containsEntry("dim.0", "instance_id,s1")
                .containsEntry("dim.1", "disk,vda")
                .hasSize(6);
        assertThat(events).extracting(EventData::timestamp).containsExactly(FROM);
    }

    @Test
    void anIncompleteQueryIsRefusedBeforeItIsSent() {
        assertThatThrownBy(() -> ces.metrics().list(f -> f.addDimension(d -> d.name("instance_id"))))
                .hasMessageContaining("dimensions[0] needs a value");
        assertThatThrownBy(() -> ces.metrics()
                        .getEventData(
                                q -> q.namespace("SYS.ECS").type("t").from(FROM).to(FROM)))
                .hasMessageContaining("dimensions is required");
        assertThatThrownBy(() -> ces.metrics().getAllData(q -> q.from(FROM).to(FROM.minusSeconds(1))))
                .hasMessageContaining("in that order");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void aSmallBatchIsOneCallWithItsPeriodAsText() {
        canned.reply("{'metrics':[]}");

        ces.metrics()
                .getAllData(q -> q.addMetric(m -> m.namespace("SYS.ECS")
                                .metricName("cpu_util")
                                .addDimension(d -> d.name("instance_id").value("s1")))
                        .from(FROM)
                        .to(FROM.plusSeconds(60))
                        .period(MetricPeriod.RAW)
                        .aggregation(Aggregation.AVERAGE));

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::json)
                .containsExactly(json("{'from':1700000100000,'to':1700000160000,'period':'1','filter':'average',"
                        + "'metrics':[{'namespace':'SYS.ECS','metric_name':'cpu_util',"
                        + "'dimensions':[{'name':'instance_id','value':'s1'}]}]}"));
    }

    @Test
    void samplesAreAskedForFiveMinutesAtATime() {
        canned.reply("{'data_points':[]}").reply("{'data_points':[]}");

        ces.metrics()
                .getSamples(q -> q.namespace("SYS.ECS")
                        .metricName("cpu_util")
                        .addDimensionName("instance_id")
                        .from(FROM)
                        .to(FROM.plusSeconds(360)));

        assertThat(canned.sent())
                .extracting(sent -> Trees.text(sent.json(), "from") + " " + Trees.text(sent.json(), "to"))
                .containsExactly("1700000100000 1700000400000", "1700000400000 1700000460000");
    }

    @Test
    void theLongestSamplesStayUnderTheLimitOfABody() {
        canned.otherwise(request -> new CannedCloud.Answer(201, ""));
        MetricRef.Builder metric = MetricRef.builder().namespace("n".repeat(32)).metricName("m".repeat(96));
        for (int i = 0; i < 4; i++) {
            metric.addDimension(d -> d.name("d".repeat(32)).value("v".repeat(256)));
        }
        MetricSample sample = MetricSample.builder()
                .metric(metric.build())
                .timestamp(FROM)
                .value(-Double.MIN_NORMAL)
                .ttlSeconds(604_800)
                .unit("u".repeat(32))
                .type(SampleType.FLOAT)
                .build();

        ces.metrics().putData(Stream.generate(() -> sample).limit(700).toList());

        assertThat(canned.sent()).allMatch(sent -> sent.body().length < 512_000);
        assertThat(canned.sent()).flatMap(sent -> (List<?>) sent.json()).hasSize(700);
    }

    @Test
    void anAlarmWithATargetNotifiesAndItsIdSurvivesAFailedRead() {
        canned.reply("{'alarm_id':'al1'}").reply(403, "{'error_code':'ces.0017','error_msg':'no'}");

        assertThatThrownBy(() -> ces.alarms()
                        .create(a -> a.name("busy")
                                .namespace("SYS.ECS")
                                .type(AlarmType.SYSTEM_EVENT)
                                .addOkNotification(
                                        n -> n.type(NotificationType.TOPIC).addTarget("urn"))))
                .hasMessageContaining("al1 was created");

        assertThat(canned.sent().get(0).json())
                .isEqualTo(json("{'name':'busy','namespace':'SYS.ECS','type':'EVENT.SYS','enabled':true,'resources':[],"
                        + "'notification_enabled':true,"
                        + "'ok_notifications':[{'type':'notification','notification_list':['urn']}]}"));
    }

    @Test
    void recordsTakeTimesWithAnOffset() {
        canned.reply("{'alarm_histories':[],'count':0}");

        ces.alarmRecords().list(f -> f.from(FROM)).toList();

        assertThat(canned.last().query()).containsEntry("from", "2023-11-14T22:15:00+00:00");
    }

    @Test
    void thePoliciesOfAOneClickAlarmAreSwitched() {
        canned.reply("{'alarm_policy_ids':['p1']}");

        assertThat(ces.oneClickAlarms().disablePolicies("o1", "al1", List.of("p1")))
                .containsExactly("p1");
        assertThat(canned.last().json()).isEqualTo(json("{'alarm_policy_ids':['p1'],'enabled':false}"));
    }
}
