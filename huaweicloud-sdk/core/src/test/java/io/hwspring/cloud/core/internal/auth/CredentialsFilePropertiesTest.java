package io.hwspring.cloud.core.internal.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CredentialsFilePropertiesTest {

    /** How an editor saves text. */
    record Saving(String charset, boolean mark, String lineEnd, String title, boolean capitals) {

        byte[] save(String... lines) {
            String text = title + lineEnd + String.join(lineEnd, lines);
            return ((mark && !charset.equals("GBK") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
        }

        String name(String name) {
            return capitals ? name.toUpperCase(Locale.ROOT) : name;
        }
    }

    @Provide
    Arbitrary<Saving> savings() {
        return Combinators.combine(
                        Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "GBK"),
                        Arbitraries.of(true, false),
                        Arbitraries.of("\n", "\r\n", "\r", " \n\n"),
                        Arbitraries.of("", "我的访问密钥", "Keys, 2026"),
                        Arbitraries.of(true, false))
                .as(Saving::new);
    }

    @Provide
    Arbitrary<String> keys() {
        return Arbitraries.strings().alpha().numeric().ofMinLength(20).ofMaxLength(40);
    }

    @Provide
    Arbitrary<String> quotes() {
        return Arbitraries.of("", "\"", " ");
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of(",", ";", "\t");
    }

    @Property(seed = "5", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void anIniFileReadsTheSameHoweverItIsSaved(
            @ForAll("savings") Saving saving,
            @ForAll("keys") String ak,
            @ForAll("keys") String sk,
            @ForAll("quotes") String quote) {
        byte[] file = saving.save(
                saving.name("[basic]"),
                saving.name("ak=") + quote + ak + quote,
                "; 备注",
                saving.name("sk = ") + quote + sk + quote,
                saving.name("project_id=") + "p1");
        assertThat(CredentialsFile.parse(file).regional()).isEqualTo(HuaweiCloudCredentials.ofAccessKey(ak, sk));
        assertThat(CredentialsFile.parse(file).projectId()).isEqualTo("p1");
    }

    @Property(seed = "5", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void aCsvFileReadsTheSameHoweverItIsSaved(
            @ForAll("savings") Saving saving,
            @ForAll("keys") String ak,
            @ForAll("keys") String sk,
            @ForAll("quotes") String quote,
            @ForAll("separators") String separator) {
        String between = quote + separator + quote;
        byte[] file = saving.save(
                quote + saving.name(String.join(between, "User Name", "Access Key Id", "Secret Access Key")) + quote,
                quote + String.join(between, "张三", ak, sk) + quote);
        assertThat(CredentialsFile.parse(file).regional()).isEqualTo(HuaweiCloudCredentials.ofAccessKey(ak, sk));
    }

    @Property(seed = "5", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void aDamagedFileIsReadOrRefusedWithoutShowingTheSecret(
            @ForAll boolean csv, @ForAll int place, @ForAll byte damage) {
        byte[] file = (csv
                        ? "User Name,Access Key Id,Secret Access Key\nann,AK1,MarkerMarker"
                        : "[basic]\nak=AK1\nsk=MarkerMarker")
                .getBytes(StandardCharsets.UTF_8);
        file[Math.floorMod(place, file.length)] = damage;
        Throwable refusal = catchThrowable(() -> CredentialsFile.parse(file));
        if (refusal != null) {
            assertThat(refusal)
                    .isExactlyInstanceOf(IllegalArgumentException.class)
                    .hasMessageNotContaining("Marker");
        }
    }
}
