package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.huaweicloud.sdk.ces.v1.CesClient;
import com.huaweicloud.sdk.ces.v1.model.CreateAlarmRequest;
import com.huaweicloud.sdk.ces.v1.model.CreateAlarmRequestBody;
import com.huaweicloud.sdk.ces.v1.model.CreateMetricDataRequest;
import com.huaweicloud.sdk.ces.v1.model.Datapoint;
import com.huaweicloud.sdk.ces.v1.model.DeleteAlarmRequest;
import com.huaweicloud.sdk.ces.v1.model.ListAlarmsRequest;
import com.huaweicloud.sdk.ces.v1.model.ListMetricsRequest;
import com.huaweicloud.sdk.ces.v1.model.MetricDataItem;
import com.huaweicloud.sdk.ces.v1.model.MetricsDimension;
import com.huaweicloud.sdk.ces.v1.model.ModifyAlarmActionReq;
import com.huaweicloud.sdk.ces.v1.model.ShowAlarmRequest;
import com.huaweicloud.sdk.ces.v1.model.ShowMetricDataRequest;
import com.huaweicloud.sdk.ces.v1.model.UpdateAlarmActionRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HuaweiCesTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final CesClient ces = sdk.regional(CesClient.newBuilder(), "ces");
    private final List<MetricsDimension> dimensions =
            List.of(new MetricsDimension().withName("queue").withValue("orders"));

    @Test
    void metricDataIsPutListedAndAveraged() {
        Instant start = sdk.emulator().now().truncatedTo(ChronoUnit.HOURS).minus(Duration.ofHours(1));
        ces.createMetricData(new CreateMetricDataRequest()
                .withBody(List.of(point(start.plusSeconds(10), 2), point(start.plusSeconds(70), 5))));

        assertThat(ces.listMetrics(new ListMetricsRequest().withNamespace("SHOP.App"))
                        .getMetrics())
                .extracting(m -> m.getMetricName())
                .containsExactly("depth");
        assertThat(ces.showMetricData(new ShowMetricDataRequest()
                                .withNamespace("SHOP.App")
                                .withMetricName("depth")
                                .withDim0("queue,orders")
                                .withFilter(ShowMetricDataRequest.FilterEnum.AVERAGE)
                                .withPeriod(300)
                                .withFrom(start.toEpochMilli())
                                .withTo(start.plusSeconds(600).toEpochMilli()))
                        .getDatapoints())
                .extracting(Datapoint::getTimestamp, Datapoint::getAverage)
                .containsExactly(tuple(start.toEpochMilli(), 3.5));
    }

    @Test
    void anAlarmIsCreatedDisabledAndDeleted() {
        String id = ces.createAlarm(new CreateAlarmRequest()
                        .withBody(new CreateAlarmRequestBody()
                                .withAlarmName("backlog")
                                .withMetric(m -> m.withNamespace("SHOP.App")
                                        .withMetricName("depth")
                                        .withDimensions(dimensions))
                                .withCondition(c -> c.withComparisonOperator(">")
                                        .withValue(100.0)
                                        .withCount(3)
                                        .withFilter("average")
                                        .withPeriod(300))))
                .getAlarmId();
        ShowAlarmRequest show = new ShowAlarmRequest().withAlarmId(id);
        assertThat(ces.showAlarm(show).getMetricAlarms())
                .extracting(a -> tuple(
                        a.getAlarmName(), a.getAlarmEnabled(), a.getCondition().getValue()))
                .containsExactly(tuple("backlog", true, 100.0));

        ces.updateAlarmAction(new UpdateAlarmActionRequest()
                .withAlarmId(id)
                .withBody(new ModifyAlarmActionReq().withAlarmEnabled(false)));
        assertThat(ces.listAlarms(new ListAlarmsRequest()).getMetricAlarms())
                .extracting(a -> a.getAlarmEnabled())
                .containsExactly(false);

        ces.deleteAlarm(new DeleteAlarmRequest().withAlarmId(id));
        assertRefused(404, () -> ces.showAlarm(show));
    }

    private MetricDataItem point(Instant time, double value) {
        return new MetricDataItem()
                .withMetric(
                        m -> m.withNamespace("SHOP.App").withMetricName("depth").withDimensions(dimensions))
                .withTtl(86_400)
                .withCollectTime(time.toEpochMilli())
                .withValue(value);
    }
}
