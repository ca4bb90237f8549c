package io.hwspring.cloud.core.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;

class ScalarReadingTest {

    static Object read(Type<?> type, String json) {
        try (JsonParser parser = Json.parser(json.replace('\'', '"'))) {
            parser.nextToken();
            Object value = type.read(parser);
            assertThat(parser.nextToken()).as("the whole value is consumed").isNull();
            return value;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '2021-03-04T05:06:07Z'            | 2021-03-04T05:06:07Z
            '2021-03-04T05:06:07.120Z'        | 2021-03-04T05:06:07.120Z
            '2021-03-04T05:06:07.123456Z'     | 2021-03-04T05:06:07.123456Z
            '2021-03-04T05:06:07.123456'      | 2021-03-04T05:06:07.123456Z
            '2021-03-04T05:06:07'             | 2021-03-04T05:06:07Z
            '2021-03-04T05:06:07+0800'        | 2021-03-03T21:06:07Z
            '2021-03-04T05:06:07-03:30'       | 2021-03-04T08:36:07Z
            '2021-03-04T05:06Z'               | 2021-03-04T05:06:00Z
            '2021-03-04 05:06:07'             | 2021-03-04T05:06:07Z
            '2021-03-04 05:06:07.0'           | 2021-03-04T05:06:07Z
            '2021/03/04 05:06:07 GMT+08:00'   | 2021-03-03T21:06:07Z
            '2021-03-04t05:06:07'             | 2021-03-04T05:06:07Z
            '2021-03-04T05: 06: 07'           | 2021-03-04T05:06:07Z
            '2021-03-04'                      | 2021-03-04T00:00:00Z
            '04-Mar-2021 05:06:07:089'        | 2021-03-04T05:06:07.089Z
            1614834367089                     | 2021-03-04T05:06:07.089Z
            '1614834367089'                   | 2021-03-04T05:06:07.089Z
            1614834367                        | 2021-03-04T05:06:07Z
            """)
    void readsEverySpellingOfAnInstant(String json, Instant expected) {
        assertThat(read(Types.TIMESTAMP, json)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2021-03-004T05:06:07", "2021-02-30T05:06:07", "2021-03-04T25:06", "2021-03-04T05:06:7", "16:00"
            })
    void keepsTextThatIsNoInstant(String text) {
        assertThat(read(Types.TIMESTAMP, "'" + text + "'")).isEqualTo(new TypeMismatch(text));
    }

    @Test
    void readsTimesThatAreNotInstants() {
        assertThat(read(Types.MONTH, "'2021-03'")).isEqualTo(YearMonth.of(2021, 3));
        assertThat(read(Types.MONTH, "'202103'")).isEqualTo(YearMonth.of(2021, 3));
        assertThat(read(Types.DATE, "'2021-03-04'")).isEqualTo(LocalDate.of(2021, 3, 4));
        assertThat(read(Types.TIME_OF_DAY, "'9:30'")).isEqualTo(LocalTime.of(9, 30));
        assertThat(read(Types.TIME_OF_DAY, "'01:00:05'")).isEqualTo(LocalTime.of(1, 0, 5));
    }

    @Test
    void readsNumbersAndBooleansFromTheOtherTypes() {
        assertThat(read(Types.INTEGER, "'1024'")).isEqualTo(1024);
        assertThat(read(Types.INTEGER, "40.0")).isEqualTo(40);
        assertThat(read(Types.DOUBLE, "2")).isEqualTo(2.0);
        assertThat(read(Types.BOOLEAN, "'False'")).isEqualTo(false);
        assertThat(read(Types.BOOLEAN, "1")).isEqualTo(true);
        assertThat(read(Types.STRING, "0")).isEqualTo("0");
        assertThat(read(Types.STRING, "true")).isEqualTo("true");
    }

    @Test
    void neverRoundsOrWrapsANumber() {
        assertThat(read(Types.INTEGER, "1.5")).isEqualTo(new TypeMismatch(new BigDecimal("1.5")));
        assertThat(read(Types.INTEGER, "4294967296")).isEqualTo(new TypeMismatch(4294967296L));
        assertThat(read(Types.INTEGER, "'4294967296'")).isEqualTo(new TypeMismatch("4294967296"));
        assertThat(read(Types.INTEGER, "'2147483647'")).isEqualTo(Integer.MAX_VALUE);
        assertThat(read(Types.DECIMAL, "12345678901234567.89")).isEqualTo(new BigDecimal("12345678901234567.89"));
        assertThat(read(Types.DECIMAL, "'1e999999999'")).isEqualTo(new TypeMismatch("1e999999999"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"''", "'None'", "'null'", "null"})
    void textThatSpellsNothingIsAbsent(String json) {
        for (Type<?> type : List.of(
                Types.INTEGER, Types.BOOLEAN, Types.TIMESTAMP, Types.list(Types.STRING), Types.map(Types.STRING))) {
            assertThat(read(type, json)).isNull();
        }
    }

    @Test
    void aStringNamedNoneIsKeptUnlessItsFieldSaysOtherwise() {
        assertThat(read(Types.STRING, "'None'")).isEqualTo("None");
        assertThat(read(Types.STRING.nullAsText(), "'None'")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'n':7}", "{'n':'007','links':[{'n':1}]}", "{'links':{'n':1},'n':7,'x':2}", "7"})
    void aWrappedValueIsFoundWhereverItStands(String json) {
        assertThat(read(Types.INTEGER.wrapped("n"), json)).isEqualTo(7);
    }

    @Test
    void anOddValueIsKeptWithAllItsWrapper() {
        assertThat(read(Types.INTEGER.wrapped("n"), "{'a':1,'n':'many','b':2}"))
                .isEqualTo(new TypeMismatch(Map.of("a", 1, "n", "many", "b", 2)));
        assertThat(read(Types.INTEGER.wrapped("n"), "{'n':[1]}")).isEqualTo(new TypeMismatch(Map.of("n", List.of(1))));
        assertThat(read(Types.list(Types.INTEGER).wrapped("n"), "{'n':[1]}")).isEqualTo(List.of(1));
    }

    @Test
    void aMapDropsNullsAndIsKeptWholeWithAnOddValue() {
        Type<?> map = Types.map(Types.INTEGER);

        assertThat(read(map, "{'a':1}")).isEqualTo(Map.of("a", 1));
        assertThat(read(map, "{'a':null}")).isEqualTo(Map.of());
        assertThat(read(map, "{'a':null,'b':2}")).isEqualTo(Map.of("b", 2));
        assertThat(read(map, "{'a':'x'}")).isEqualTo(new TypeMismatch(Map.of("a", "x")));
        assertThat(read(map, "{'a':1,'b':'x'}")).isEqualTo(new TypeMismatch(Map.of("a", 1, "b", "x")));
    }

    @Test
    void aListWithAnOddElementIsKeptWhole() {
        assertThat(read(Types.list(Types.INTEGER), "[1,'two',3]")).isEqualTo(new TypeMismatch(List.of(1, "two", 3)));
        assertThat(read(Types.list(Types.STRING), "'one'")).isEqualTo(List.of("one"));
        assertThat(read(Types.joined(Types.INTEGER, ","), "'1, 2'")).isEqualTo(List.of(1, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"['a=1=2','b']", "[{'key':'a','value':'1=2'},{'key':'b'}]", "{'a':'1=2','b':''}"})
    void tagsAreAMapInEveryForm(String json) {
        assertThat(read(Types.tags("pairs"), json)).isEqualTo(Map.of("a", "1=2", "b", ""));
    }

    @Test
    void aTagKeyCannotSmuggleInTheSeparator() {
        assertThat(Types.tags("*").toWire(Map.of("a", "1"), "tags")).isEqualTo(List.of("a*1"));
        assertThatIllegalArgumentException().isThrownBy(() -> Types.tags("*").toWire(Map.of("a*b", "1"), "tags"));
    }
}
