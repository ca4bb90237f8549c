package io.hwspring.cloud.core.internal.wire;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Every type that a model can give a field. */
public final class Types {

    public static final Type<String> STRING = new ScalarType<>(ScalarType.Kind.STRING);
    /** Text that the cloud sends at times as JSON in a string, at times as the JSON itself. */
    public static final Type<String> JSON_TEXT = new ScalarType<>(ScalarType.Kind.JSON_TEXT);

    public static final Type<Boolean> BOOLEAN = new ScalarType<>(ScalarType.Kind.BOOLEAN);
    public static final Type<Integer> INTEGER = new ScalarType<>(ScalarType.Kind.INTEGER);
    public static final Type<Long> LONG = new ScalarType<>(ScalarType.Kind.LONG);
    public static final Type<Double> DOUBLE = new ScalarType<>(ScalarType.Kind.DOUBLE);
    public static final Type<BigDecimal> DECIMAL = new ScalarType<>(ScalarType.Kind.DECIMAL);
    public static final Type<Object> DOCUMENT = new ScalarType<>(ScalarType.Kind.DOCUMENT);

    public static final Type<Instant> TIMESTAMP = new TimeType<>(TimeType.Kind.TIMESTAMP, null);
    public static final Type<Instant> EPOCH_MILLIS = new TimeType<>(TimeType.Kind.EPOCH_MILLIS, null);
    public static final Type<LocalDate> DATE = new TimeType<>(TimeType.Kind.DATE, null);
    public static final Type<YearMonth> MONTH = new TimeType<>(TimeType.Kind.MONTH, null);
    public static final Type<LocalTime> TIME_OF_DAY = new TimeType<>(TimeType.Kind.TIME_OF_DAY, null);

    public static final Type<byte[]> BASE64_BYTES = new BytesType(null);
    public static final Type<byte[]> HEX_BYTES = new BytesType(HexFormat.of().withUpperCase());
    public static final Type<byte[]> LOWER_HEX_BYTES = new BytesType(HexFormat.of());

    private Types() {}

    /** A time type that is sent in a {@link DateTimeFormatter} pattern, in UTC. */
    public static <T> Type<T> formatted(Type<T> time, String pattern) {
        return ((TimeType<T>) time).withPattern(pattern);
    }

    public static <T extends Data> DataType<T> data(Supplier<? extends DataBuilder<T>> builder) {
        return new DataType<>(builder);
    }

    public static <T extends OpenEnum> Type<T> openEnum(Function<String, T> of) {
        return new EnumType<>(STRING, of);
    }

    /** Reads a constant in any letter case, since a service may answer {@code mysql} where it takes {@code MySQL}. */
    public static <T extends OpenEnum> Type<T> openEnum(Function<String, T> of, List<T> constants) {
        Set<T> known = Set.copyOf(constants);
        return openEnum(text -> {
            T exact = of.apply(text);
            return known.contains(exact)
                    ? exact
                    : constants.stream()
                            .filter(constant -> text.equalsIgnoreCase(constant.toString()))
                            .findFirst()
                            .orElse(exact);
        });
    }

    public static <T extends OpenEnum> Type<T> openIntEnum(Function<Integer, T> of) {
        return new EnumType<>(INTEGER, of);
    }

    public static <E> Type<List<E>> list(Type<E> element) {
        return new ListType<>(element, null);
    }

    /** A list that travels as one string. */
    public static <E> Type<List<E>> joined(Type<E> element, String separator) {
        return new ListType<>(element, separator);
    }

    public static <V> Type<Map<String, V>> map(Type<V> value) {
        return new MapType<>(value);
    }

    /** A map whose keys are found in any letter case. */
    public static <V> Type<Map<String, V>> anyCaseMap(Type<V> value) {
        return new MapType<>(value, true);
    }

    /** Tags that are sent as {@code pairs}, as a {@code map}, or as strings with the given separator. */
    public static Type<Map<String, String>> tags(String form) {
        return new TagsType(form, null);
    }

    /** Tags that are strings, all sent as one text. */
    public static Type<Map<String, String>> joinedTags(String form, String separator) {
        return new TagsType(form, joined(STRING, separator));
    }
}
