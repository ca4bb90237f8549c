package io.hwspring.cloud.evs;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.evs.model.ChargingMode;
import io.hwspring.cloud.evs.model.PeriodType;
import io.hwspring.cloud.evs.model.UnsubscribeResult;
import io.hwspring.cloud.evs.model.UnsubscribeStatus;
import io.hwspring.cloud.evs.model.Volume;
import io.hwspring.cloud.evs.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvsWireTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final EvsClient evs = canned.cloud().evs();

    @Test
    void createPutsBillingAndPlacementBesideTheVolume() {
        canned.reply("{'order_id':'o1'}");

        Job<List<Volume>> job = evs.volumes()
                .create(v -> v.availabilityZone("az")
                        .type(VolumeType.SSD)
                        .sizeGb(10)
                        .imageId("i1")
                        .tags(Map.of("k", "v"))
                        .metadata(m -> m.encrypted(true).scsi(true).fullClone(false))
                        .serverId("s1")
                        .dedicatedStorageId("d1")
                        .billing(b -> b.chargingMode(ChargingMode.PREPAID)
                                .periodType(PeriodType.YEAR)
                                .periodCount(1)
                                .autoRenew(true)));

        assertThat(job.orderId()).contains("o1");
        assertThat(canned.last().headers()).containsKey("X-Client-Token");
        assertThat(canned.last().json()).isEqualTo(json("""
                {'volume':{'availability_zone':'az','volume_type':'SSD','size':10,'imageRef':'i1','tags':{'k':'v'},
                           'metadata':{'__system__encrypted':'1','hw:passthrough':'true','full_clone':'0'}},
                 'server_id':'s1',
                 'OS-SCH-HNT:scheduler_hints':{'dedicated_storage_id':'d1'},
                 'bssParam':{'chargingMode':'prePaid','periodType':'year','periodNum':1,'isAutoRenew':'true'}}"""));
    }

    @Test
    void extendAsksToPayOnlyWhenTold() {
        canned.reply("{'job_id':'j1'}").reply("{'job_id':'j2'}");

        evs.volumes().extend("v1", 100);
        assertThat(canned.last().json()).isEqualTo(json("{'os-extend':{'new_size':100}}"));

        evs.volumes().extend("v1", 100, o -> o.autoPay(true));
        assertThat(canned.last().json())
                .isEqualTo(json("{'os-extend':{'new_size':100},'bssParam':{'isAutoPay':'true'}}"));
    }

    @Test
    void idsAndMetadataAreJsonInTheQuery() {
        canned.reply("{'count':0,'volumes':[]}");

        evs.volumes()
                .list(f -> f.ids(List.of("a", "b"))
                        .metadata(Map.of("k", "v"))
                        .withoutMetadata(Map.of("hw:passthrough", true)))
                .toList();

        assertThat(canned.last().query())
                .containsEntry("ids", "[\"a\",\"b\"]")
                .containsEntry("metadata", "{\"k\":\"v\"}")
                .containsEntry("not_metadata", "{\"hw:passthrough\":true}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'id':'v1','name':'new'}", "{'volume':{'id':'v1','name':'new'}}"})
    void updateReadsABareOrAWrappedVolume(String reply) {
        canned.reply(reply);

        assertThat(evs.volumes().update("v1", v -> v.name("new")).name()).isEqualTo("new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{'results':[%s,%s]}]", "[{'results':[%s]},{'results':[%s]}]", "{'results':[%s,%s]}"})
    void unsubscribeGivesEveryOutcomeHoweverTheyAreGrouped(String layout) {
        canned.reply(layout.formatted(
                "{'volume_id':'a','result':'SUCCESS','order_id':'o1'}",
                "{'volume_id':'b','result':'FAIL','fail_reason':'attached'}"));

        assertThat(evs.volumes().unsubscribe(List.of("a", "b")))
                .extracting(UnsubscribeResult::volumeId, UnsubscribeResult::status, UnsubscribeResult::failureReason)
                .containsExactly(
                        tuple("a", UnsubscribeStatus.SUCCESS, null), tuple("b", UnsubscribeStatus.FAIL, "attached"));
        assertThat(canned.last().json()).isEqualTo(json("{'volume_ids':['a','b']}"));
    }

    @Test
    void tagsInUseAreFetchedLazilyFromAMap() {
        canned.reply("{'tags':{'env':['dev','prod'],'team':[]}}");

        Pager<TagValues> tags = evs.volumes().listTags();
        assertThat(canned.sent()).isEmpty();

        assertThat(tags.toList())
                .extracting(TagValues::key, TagValues::values)
                .containsExactly(tuple("env", List.of("dev", "prod")), tuple("team", List.of()));
    }

    @Test
    void quotasAreAskedForWithTheirUsage() {
        canned.otherwise(request -> new CannedCloud.Answer(200, "{\"quota_set\":{\"volumes_SSD\":{\"in_use\":2}}}"));

        assertThat(evs.quotas().get().ssdVolumes().used()).isEqualTo(2);
        assertThat(canned.last().path()).isEqualTo("/v2/project1/os-quota-sets/project1");
        assertThat(canned.last().query()).isEqualTo(Map.of("usage", "True"));

        evs.quotas().getForProject("other");
        assertThat(canned.last().path()).isEqualTo("/v2/project1/os-quota-sets/other");
    }

    @Test
    void metadataItemRepeatsItsKeyInTheBody() {
        canned.reply("{'meta':{'k':'v'}}");

        evs.cinder().volumes().setMetadataItem("v1", "k", "v");

        assertThat(canned.last().path()).isEqualTo("/v2/project1/volumes/v1/metadata/k");
        assertThat(canned.last().json()).isEqualTo(json("{'meta':{'k':'v'}}"));
    }

    @Test
    void metadataReplyWithoutTheKeyIsAnError() {
        canned.reply("{'meta':{}}").reply("{'meta':{}}");

        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(() -> evs.cinder().volumes().getMetadataItem("v1", "k"))
                .withMessageContaining("lacks the key 'k'");
        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(() -> evs.cinder().snapshots().getMetadataItem("s1", "k"))
                .withMessageContaining("lacks the key 'k'");
    }
}
