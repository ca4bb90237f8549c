package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Holds the working tree to a release, whose compiled copy {@code .ci/compare-api} provides. */
@EnabledIfSystemProperty(named = "api.baseline", matches = ".+", disabledReason = "Run by .ci/compare-api")
class ReleaseComparisonTest {

    private final Checkout release = new Checkout(Path.of(System.getProperty("api.baseline")));

    @TempDir
    Path scratch;

    @Test
    void noClassOrMemberBroke() throws Exception {
        expectNone(
                "The public API",
                new PublicApi(Checkout.THIS.publishedClasses())
                        .breaksSince(new PublicApi(release.publishedClasses()), scratch));
    }

    @Test
    void noPropertyBroke() {
        expectNone("The properties", PublicProperties.of(Checkout.THIS).breaksSince(PublicProperties.of(release)));
    }

    @Test
    void noMetricBroke() throws Exception {
        expectNone(
                "The metrics",
                PublicMetrics.of(Checkout.THIS, scratch).breaksSince(PublicMetrics.of(release, scratch)));
    }

    private static void expectNone(String subject, List<String> breaks) {
        assertThat(breaks)
                .withFailMessage("%s broke:%n%s", subject, String.join("\n", breaks))
                .isEmpty();
    }
}
