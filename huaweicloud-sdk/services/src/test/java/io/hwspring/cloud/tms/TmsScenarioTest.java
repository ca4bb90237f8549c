package io.hwspring.cloud.tms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.testing.AuthMode;
import io.hwspring.cloud.testing.Scenario;
import io.hwspring.cloud.tms.model.PredefinedTag;
import io.hwspring.cloud.tms.model.PredefinedTagSortKey;
import io.hwspring.cloud.tms.model.SortDirection;
import io.hwspring.cloud.tms.model.TagSpec;
import io.hwspring.cloud.tms.model.TaggedResource;
import io.hwspring.cloud.tms.model.TaggingFailure;
import io.hwspring.cloud.tms.model.TaggingResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TmsScenarioTest extends Scenario {

    TmsScenarioTest(boolean realistic) {
        super(realistic);
    }

    @ParameterizedTest
    @EnumSource
    void predefinedTagsAreMadeReplacedAndDeleted(AuthMode mode) {
        PredefinedTags tags = mode.open(emulated).tms().predefinedTags();
        tags.create(Map.of("team", "web"));
        tags.create(List.of(
                TagSpec.builder().key("env").value("dev").build(),
                TagSpec.builder().key("env").value("prod").build()));
        tags.update("env", "dev", "env", "test");

        assertThat(tags.list(f -> f.sortKey(PredefinedTagSortKey.VALUE).sortDirection(SortDirection.ASC))
                        .pageSize(1))
                .extracting(PredefinedTag::value)
                .containsExactly("prod", "test", "web");

        tags.delete(Map.of("env", "prod"));
        assertThat(tags.list(f -> f.key("env")))
                .extracting(PredefinedTag::value)
                .containsExactly("test");
    }

    @ParameterizedTest
    @EnumSource
    void anotherServicesResourcesAreTaggedAndFound(AuthMode mode) {
        HuaweiCloud cloud = mode.open(emulated);
        TmsClient tms = cloud.tms();
        String shop = cloud.vpc()
                .vpcs()
                .create(v -> v.name("shop").cidr("10.0.0.0/16"))
                .id();
        cloud.vpc().vpcs().create(v -> v.name("bare").cidr("10.1.0.0/16"));

        TaggingResult added = tms.resources()
                .addTags(t -> t.addResource(r -> r.type("vpcs").id(shop))
                        .addResource(r -> r.type("vpcs").id("gone"))
                        .putTag("env", "prod")
                        .putTag("team", "web"));

        assertThat(added.failures()).extracting(TaggingFailure::resourceId).containsExactly("gone");
        assertThat(tms.tags().listKeys().pageSize(1)).containsExactly("env", "team");
        assertThat(tms.tags().listValues("env")).containsExactly("prod");
        assertThat(tms.resources()
                        .list(f -> f.addResourceType("vpcs")
                                .addTag(t -> t.key("env").addValue("prod"))))
                .extracting(TaggedResource::id, TaggedResource::tags)
                .containsExactly(tuple(shop, Map.of("env", "prod", "team", "web")));
        assertThat(tms.resources().list(f -> f.addResourceType("vpcs").withoutAnyTag(true)))
                .extracting(TaggedResource::name)
                .containsExactly("bare");

        TaggingResult removed = tms.resources()
                .removeTags(t -> t.addResource(r -> r.type("vpcs").id(shop)).addKey("env"));
        assertThat(removed.failures()).isEmpty();
        assertThat(cloud.vpc().vpcs().getTags(shop)).isEqualTo(Map.of("team", "web"));
    }
}
