package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.obs.model.Bucket;
import io.hwspring.cloud.obs.model.BucketAcl;
import io.hwspring.cloud.obs.model.BucketEncryption;
import io.hwspring.cloud.obs.model.BucketGrant;
import io.hwspring.cloud.obs.model.BucketPermission;
import io.hwspring.cloud.obs.model.CannedAcl;
import io.hwspring.cloud.obs.model.CorsRule;
import io.hwspring.cloud.obs.model.LifecycleRule;
import io.hwspring.cloud.obs.model.ServerSideEncryption;
import io.hwspring.cloud.obs.model.StorageClass;
import io.hwspring.cloud.obs.model.VersioningStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BucketsTest extends EmulatedObs {

    private final Buckets buckets = obs.buckets();

    @Test
    void areCreatedFoundListedAndDeleted() {
        cloud.inRegion("cn-east-3").obs().buckets().create("far.away", o -> o.storageClass(StorageClass.WARM));

        assertThat(buckets.list())
                .extracting(Bucket::name, Bucket::region)
                .containsExactly(tuple("demo", emulator.region()), tuple("far.away", "cn-east-3"));
        assertThat(buckets.getLocation("far.away")).isEqualTo("cn-east-3");
        assertThat(buckets.get("far.away").storageClass()).isEqualTo(StorageClass.WARM);
        assertThat(buckets.deleteIfExists("far.away")).isTrue();
        assertThat(buckets.deleteIfExists("far.away")).isFalse();
        assertThat(buckets.find("far.away")).isEmpty();

        objects.put("demo", "k", "x");
        assertThatThrownBy(() -> buckets.delete("demo")).isInstanceOf(ConflictException.class);
    }

    @Test
    void aMissingBucketMayBeElsewhereAndIsNoMissingSettingOrObject() {
        assertThatThrownBy(() -> buckets.getTags("absent"))
                .isInstanceOf(NotFoundException.class)
                .hasMessageContaining("another region");
        assertThatThrownBy(() -> objects.find("absent", "k"))
                .hasMessageContainingAll("NoSuchBucket", "absent/k", "request id");
    }

    @Test
    void tagsAreMerged() {
        assertThat(buckets.getTags("demo")).isEmpty();
        buckets.addTags("demo", Map.of("env", "prod", "team", ""));
        buckets.addTags("demo", Map.of("env", "test"));
        assertThat(buckets.getTags("demo")).isEqualTo(Map.of("env", "test", "team", ""));

        buckets.removeTags("demo", List.of("env", "team"));
        assertThat(buckets.getTags("demo")).isEmpty();
    }

    @Test
    void corsRulesComeBackEqual() {
        List<CorsRule> rules = List.of(
                CorsRule.builder()
                        .id("web")
                        .addAllowedMethod("GET")
                        .addAllowedMethod("PUT")
                        .addAllowedOrigin("https://*.example.com")
                        .addAllowedHeader("*")
                        .maxAgeSeconds(60)
                        .addExposedHeader("ETag")
                        .build(),
                CorsRule.builder().addAllowedMethod("GET").addAllowedOrigin("*").build());

        buckets.setCors("demo", rules);
        assertThat(buckets.getCors("demo")).isEqualTo(rules);
        buckets.setCors("demo", List.of());
        assertThat(buckets.getCors("demo")).isEmpty();
    }

    @Test
    void lifecycleRulesComeBackEqual() {
        List<LifecycleRule> rules = List.of(
                LifecycleRule.builder()
                        .id("logs")
                        .prefix("a&b/")
                        .enabled(true)
                        .expiration(e -> e.days(90))
                        .addTransition(t -> t.days(30).storageClass(StorageClass.WARM))
                        .noncurrentExpirationDays(70)
                        .addNoncurrentTransition(t -> t.days(40).storageClass(StorageClass.COLD))
                        .abortUploadsAfterDays(1)
                        .build(),
                LifecycleRule.builder()
                        .id("all")
                        .prefix("")
                        .enabled(false)
                        .expiration(e -> e.date(Instant.parse("2030-01-01T00:00:00Z")))
                        .build());

        buckets.setLifecycle("demo", rules);

        assertThat(requests("PUT").get(0).body())
                .isEqualTo(
                        "<LifecycleConfiguration><Rule><ID>logs</ID><Prefix>a&amp;b/</Prefix>"
                                + "<Status>Enabled</Status><Expiration><Days>90</Days></Expiration><Transition><Days>30</Days>"
                                + "<StorageClass>WARM</StorageClass></Transition><NoncurrentVersionExpiration><NoncurrentDays>70"
                                + "</NoncurrentDays></NoncurrentVersionExpiration><NoncurrentVersionTransition><NoncurrentDays>40"
                                + "</NoncurrentDays><StorageClass>COLD</StorageClass></NoncurrentVersionTransition>"
                                + "<AbortIncompleteMultipartUpload><DaysAfterInitiation>1</DaysAfterInitiation>"
                                + "</AbortIncompleteMultipartUpload></Rule><Rule><ID>all</ID><Prefix></Prefix><Status>Disabled</Status>"
                                + "<Expiration><Date>2030-01-01T00:00:00.000Z</Date></Expiration></Rule></LifecycleConfiguration>");
        assertThat(buckets.getLifecycle("demo")).isEqualTo(rules);
    }

    @Test
    void singleSettingsAreSetReadAndRemoved() {
        String policy =
                "{\"Statement\":[{\"Effect\":\"Allow\",\"Principal\":\"*\",\"Action\":[\"GetObject\"],\"Resource\":[\"demo/*\"]}]}";
        assertThat(buckets.getVersioning("demo")).isEmpty();

        buckets.setPolicy("demo", policy);
        buckets.setEncryption("demo", e -> e.algorithm(ServerSideEncryption.KMS).kmsKeyId("key-1"));
        buckets.setVersioning("demo", VersioningStatus.SUSPENDED);
        buckets.setStorageClass("demo", StorageClass.COLD);

        assertThat(buckets.getPolicy("demo")).contains(policy);
        assertThat(buckets.getEncryption("demo").map(BucketEncryption::kmsKeyId))
                .contains("key-1");
        assertThat(buckets.getVersioning("demo")).contains(VersioningStatus.SUSPENDED);
        assertThat(buckets.getStorageClass("demo")).isEqualTo(StorageClass.COLD);
        buckets.deletePolicy("demo");
        buckets.deleteEncryption("demo");
        assertThat(buckets.getPolicy("demo")).isEmpty();
        assertThat(buckets.getEncryption("demo")).isEmpty();
    }

    @Test
    void anAclIsSetByNameOrByGrants() {
        buckets.setAcl("demo", CannedAcl.PUBLIC_READ);
        BucketAcl acl = buckets.getAcl("demo");
        assertThat(acl.ownerId()).isEqualTo(emulator.domainId());
        assertThat(acl.grants())
                .extracting(BucketGrant::everyone, BucketGrant::permission)
                .contains(tuple(true, BucketPermission.READ));

        BucketAcl more = acl.toBuilder()
                .addGrant(g -> g.domainId("friend")
                        .everyone(false)
                        .permission(BucketPermission.WRITE)
                        .delivered(true))
                .build();
        buckets.setAcl("demo", more);
        assertThat(buckets.getAcl("demo")).isEqualTo(more);
    }
}
