package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.obs.Buckets;
import io.hwspring.cloud.obs.ObsClient;
import io.hwspring.cloud.obs.model.Bucket;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.FileNotFoundException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.health.contributor.Status;
import org.springframework.core.io.Resource;
import org.springframework.core.io.WritableResource;

class ObsTest {

    @RegisterExtension
    final Applications applications = new Applications();

    static final class Pages {

        @Value("obs://demo/site/a [b].html")
        WritableResource page;
    }

    @Test
    void aLocationIsAResourceThatIsReadWrittenAndRelative() {
        applications.withKey().withBean(Pages.class).run(context -> {
            WritableResource page = context.getBean(Pages.class).page;
            assertThat(applications.emulator.requests()).isEmpty();
            assertThat(page.exists()).isFalse();
            context.getBean(ObsClient.class).buckets().create("demo");
            assertThatThrownBy(page::getInputStream).isInstanceOf(FileNotFoundException.class);

            try (OutputStream out = page.getOutputStream()) {
                out.write('x');
            }

            Resource site = context.getResource("obs://demo/site/");
            assertThat(site.exists()).isTrue();
            assertThat(site.isReadable()).isFalse();
            assertThat(site.createRelative("css/../a [b].html")).isEqualTo(page);
            assertThat(page.createRelative("../other/").exists()).isFalse();
            assertThatThrownBy(() -> site.createRelative("../../x")).isInstanceOf(FileNotFoundException.class);
            assertThat(page.getContentAsString(StandardCharsets.UTF_8)).isEqualTo("x");
            assertThat(page.getURL().openStream()).hasContent("x");
            assertThat(page.getURI()).hasToString("obs://demo/site/a%20%5Bb%5D.html");
            assertThat(page.getFilename()).isEqualTo("a [b].html");
            assertThat(page.contentLength()).isOne();
            assertThat(page.lastModified()).isPositive();

            applications.emulator.nextCall("obs").fail(403, "AccessDenied", "No");
            assertThatThrownBy(page::exists).isInstanceOf(ForbiddenException.class);
        });
    }

    @Test
    void theSwitchRemovesTheClientAndTheScheme() {
        applications
                .withKey()
                .withPropertyValues("huaweicloud.services.obs.enabled=false")
                .run(context -> {
                    assertThat(context).doesNotHaveBean(ObsClient.class);
                    assertThat(context.getResource("obs://demo/k")).isNotInstanceOf(WritableResource.class);
                });
    }

    @Test
    void thePropertiesTuneTransfersAndNoTagHoldsABucketOrAKey() {
        applications
                .withPassword()
                .withConfiguration(Applications.metrics())
                .withPropertyValues("huaweicloud.obs.part-size=100KB", "huaweicloud.obs.checksums=false")
                .run(context -> {
                    ObsClient obs = context.getBean(ObsClient.class);
                    obs.buckets().create("private-bucket");
                    obs.objects().put("private-bucket", "private-key", new byte[250_000]);
                    obs.objects().find("private-bucket", "private-other");

                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    assertThat(meters.get("huaweicloud.client.requests")
                                    .tags("service", "obs", "operation", "multipartUploads.uploadPart")
                                    .timer()
                                    .count())
                            .isEqualTo(3);
                    assertThat(meters.getMeters())
                            .noneMatch(meter -> meter.getId().toString().contains("private"));
                    assertThat(applications.emulator.requests("obs"))
                            .allMatch(request -> request.header("x-obs-checksum-crc64ecma") == null);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"aksk", "token"})
    void healthListsTheBuckets(String mode) {
        applications
                .inMode(mode)
                .withPropertyValues("huaweicloud.health.services=obs")
                .run(context -> {
                    assertThat(Applications.health(context).getStatus()).isEqualTo(Status.UP);
                    assertThat(applications.emulator.requests("obs"))
                            .singleElement()
                            .hasToString("obs GET / -> 200");
                });
    }

    @Test
    void anotherXmlParserOnTheClassPathMakesNoDifference() {
        assertThat(XMLInputFactory.newFactory().getClass().getName()).contains("wstx");

        applications.withKey().run(context -> {
            Buckets buckets = context.getBean(ObsClient.class).buckets();
            buckets.create("demo");
            assertThat(buckets.list()).extracting(Bucket::name).containsExactly("demo");
        });
    }

    @Test
    void theEmulatorIsReachedWhateverTheAddressing() {
        Applications.bare()
                .withPropertyValues("huaweicloud.emulator.enabled=true", "huaweicloud.obs.addressing=virtual-host")
                .run(context -> {
                    context.getBean(ObsClient.class).buckets().create("demo");
                    assertThat(context.getResource("obs://demo").exists()).isTrue();
                });
    }
}
