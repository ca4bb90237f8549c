package io.hwspring.cloud.core.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;

class ScalarReadingPropertiesTest {

    private static final String SEED = "20201";

    @Property(seed = SEED, tries = 300)
    void anInstantIsReadAsTheJdkWroteIt(
            @ForAll @LongRange(min = 0, max = 9_000_000_000L) long seconds,
            @ForAll @IntRange(min = 0, max = 999_999) int micros,
            @ForAll @IntRange(min = -48, max = 56) int quarterHours) {
        Instant instant = Instant.ofEpochSecond(seconds, micros * 1000L);
        OffsetDateTime local = instant.atOffset(ZoneOffset.ofTotalSeconds(quarterHours * 900));

        for (String pattern : List.of("uuuu-MM-dd'T'HH:mm:ss.SSSSSSXXX", "uuuu-MM-dd HH:mm:ss.SSSSSSSSSxx")) {
            assertThat(Timestamps.parse(DateTimeFormatter.ofPattern(pattern).format(local)))
                    .isEqualTo(instant);
        }
    }

    @Property(seed = SEED, tries = 1000)
    void aDamagedDateNeverThrows(
            @ForAll @IntRange(min = 0, max = 28) int at,
            @ForAll @NumericChars @Chars({'-', ':', '.', ' ', 'T', 'Z', '+', 'e'}) @StringLength(max = 6)
                    String noise) {
        String text = "2021-03-04T05:06:07.123+08:00".substring(0, at) + noise;

        for (Type<?> type : List.of(Types.TIMESTAMP, Types.DATE, Types.MONTH, Types.TIME_OF_DAY, Types.LONG)) {
            Object value = ScalarReadingTest.read(type, "'" + text + "'");
            if (value instanceof TypeMismatch odd) {
                assertThat(odd.raw()).isEqualTo(text);
            } else {
                assertThat(value == null).isEqualTo(text.isBlank());
            }
        }
    }

    @Property(seed = SEED, tries = 300)
    void aWholeNumberIsTheSameQuotedOrNot(@ForAll long number) {
        assertThat(ScalarReadingTest.read(Types.LONG, Long.toString(number))).isEqualTo(number);
        assertThat(ScalarReadingTest.read(Types.LONG, "'" + number + "'")).isEqualTo(number);
    }

    @Property(seed = SEED, tries = 300)
    void anAmountKeepsEveryDigit(@ForAll long unscaled, @ForAll @IntRange(min = 0, max = 12) int scale) {
        BigDecimal amount = BigDecimal.valueOf(unscaled, scale);

        assertThat(ScalarReadingTest.read(Types.DECIMAL, Json.text(amount))).isEqualTo(amount);
        assertThat(ScalarReadingTest.read(Types.DECIMAL, "'" + amount + "'")).isEqualTo(amount);
    }
}
