package io.hwspring.cloud.eps;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EpsRequestsTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final EnterpriseProjects projects = canned.cloud().eps().enterpriseProjects();

    @Test
    void resourcesAreSoughtInTheClientsProjectUnlessOthersAreNamed() {
        canned.otherwise(request -> new Answer(200, "{\"resources\":[],\"errors\":[],\"total_count\":0}"));

        projects.listResources("0", f -> f.addResourceType("disk")).pageSize(10).toList();
        assertThat(canned.last().json())
                .isEqualTo(json("{'projects':['project1'],'resource_types':['disk'],'offset':0,'limit':10}"));

        projects.listResources("0", f -> f.addResourceType("disk").addProjectId("p2"))
                .toList();
        assertThat(Trees.at(canned.last().json(), "projects")).isEqualTo(List.of("p2"));
    }

    @Test
    void aSearchThatMissedAProjectIsNotTakenForComplete() {
        canned.reply("{'resources':[],'total_count':0,'errors':[{'error_msg':'denied','project_id':'p2'}]}");

        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(() -> projects.listResources("0", f -> f.addResourceType("disk"))
                        .toList())
                .withMessageContainingAll("incomplete", "p2");
    }
}
