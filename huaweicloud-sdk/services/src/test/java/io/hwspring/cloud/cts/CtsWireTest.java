package io.hwspring.cloud.cts;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.cts.model.BucketCheck;
import io.hwspring.cloud.cts.model.BucketSpec;
import io.hwspring.cloud.cts.model.Trace;
import io.hwspring.cloud.testing.CannedCloud;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The hand-written methods, and the requests and replies that depart from the usual form. */
class CtsWireTest {

    private static final String NO_TRACES = "{'traces':[],'meta_data':{'count':0,'marker':null}}";

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final CtsClient cts = canned.cloud().cts();
    private final Instant now = canned.time().clock().instant();

    private static String millis(Instant time) {
        return Long.toString(time.toEpochMilli());
    }

    @Test
    void oneEndOfARangeBringsTheOther() {
        canned.reply(NO_TRACES).reply(NO_TRACES).reply(NO_TRACES);
        Instant yesterday = now.minus(Duration.ofDays(1));

        cts.traces().list(f -> f.from(yesterday)).toList();
        assertThat(canned.last().query())
                .containsEntry("from", millis(yesterday))
                .containsEntry("to", millis(now.plusSeconds(1)));

        cts.traces().list(f -> f.to(yesterday)).toList();
        assertThat(canned.last().query()).containsEntry("from", millis(now.minus(Duration.ofDays(8))));

        cts.traces().list().toList();
        assertThat(canned.last().query()).containsEntry("trace_type", "system").doesNotContainKeys("from", "to");
        assertThatThrownBy(() -> cts.traces().list(f -> f.from(now).to(yesterday)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void namingADataTrackerAsksForDataTraces() {
        canned.reply(NO_TRACES);

        cts.traces().list(f -> f.trackerName("uploads")).toList();

        assertThat(canned.last().query()).containsEntry("trace_type", "data");
    }

    @Test
    void aTraceIsReadWithJsonAsTextOrAsObjects() {
        canned.reply("{'traces':[{'trace_id':'t1','code':200,'request':{'a':1},'user':{'principal_is_root_user':'true',"
                + "'session_context':{'attributes':{'created_at':'1000','mfa_authenticated':'false'}}}}]}");

        Trace trace = cts.traces().get("t1");

        assertThat(trace.code()).isEqualTo("200");
        assertThat(trace.request()).isEqualTo("{\"a\":1}");
        assertThat(trace.user().rootUser()).isTrue();
        assertThat(trace.user().session().createdAt()).isEqualTo(Instant.ofEpochSecond(1));
    }

    @Test
    void disablingADataTrackerRepeatsItsBucket() {
        String tracker = "{'trackers':[{'tracker_name':'uploads',"
                + "'data_bucket':{'data_bucket_name':'b','data_event':['READ'],'search_enabled':false}}]}";
        canned.reply(tracker).reply("{}").reply(tracker);

        cts.trackers().disable("uploads");

        assertThat(canned.sent().get(1).json())
                .isEqualTo(json("{'tracker_name':'uploads','tracker_type':'data','status':'disabled',"
                        + "'data_bucket':{'data_bucket_name':'b','data_event':['READ']}}"));
    }

    @Test
    void aDeleteAlwaysNamesItsTrackerSinceNoNameMeansAll() {
        canned.reply(204, "");

        assertThatThrownBy(() -> cts.trackers().delete(" ")).isInstanceOf(IllegalArgumentException.class);
        cts.trackers().delete("system");

        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::query)
                .containsExactly(Map.of("tracker_name", "system", "tracker_type", "system"));
    }

    @Test
    void bucketsAreCheckedUnderTheAccountsId() {
        canned.reply("{'buckets':[{'bucket_name':'b','check_bucket_response':{'success':false,'error_code':'X'}}]}");

        List<BucketCheck> checks = cts.trackers()
                .checkBuckets(List.of(BucketSpec.builder().name("b").region("r").build()));

        assertThat(canned.last().path()).isEqualTo("/v3/domain1/checkbucket");
        assertThat(checks.get(0).result().succeeded()).isFalse();
    }
}
