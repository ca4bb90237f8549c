package io.hwspring.cloud.conformance;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.OpenEnum;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Makes arguments for any method of the clients, with every member of a request set. */
final class Samples {

    private static final int DEEPEST = 7;

    private final Path file;
    private long tick;

    /** @param file an existing file, for uploads */
    Samples(Path file) {
        this.file = file;
    }

    Object[] arguments(Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .map(type -> of(type, 0))
                .toArray();
    }

    Object of(Type type, int depth) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type element = arguments[arguments.length - 1];
            if (generic.getRawType() == Consumer.class) {
                return (Consumer<Object>) builder -> fill(builder, depth);
            } else if (generic.getRawType() == Map.class) {
                return Map.of("key", of(element, depth));
            }
            return generic.getRawType() == Set.class ? Set.of(of(element, depth)) : List.of(of(element, depth));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            Object array = Array.newInstance(plain.getComponentType(), 1);
            Array.set(array, 0, of(plain.getComponentType(), depth));
            return array;
        } else if (Data.class.isAssignableFrom(plain)) {
            Object builder = call(plain, null, "builder");
            fill(builder, depth);
            return call(builder.getClass(), builder, "build");
        } else if (OpenEnum.class.isAssignableFrom(plain)) {
            return ((List<?>) call(plain, null, "values")).get(0);
        }
        return plain.isEnum() ? plain.getEnumConstants()[0] : scalar(plain);
    }

    private Object scalar(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String", "Object" -> "text";
            case "boolean", "Boolean" -> true;
            case "int", "Integer" -> 1;
            case "long", "Long" -> 1L;
            case "byte" -> (byte) 1;
            case "double", "Double" -> 1.5;
            case "BigDecimal" -> new BigDecimal("1.50");
            // Later each time, so that the end of a range comes after its start.
            case "Instant" -> Instant.parse("2020-01-01T00:00:00Z").plusSeconds(tick++);
            case "Duration" -> Duration.ofMinutes(20);
            case "LocalDate" -> LocalDate.of(2020, 1, 31);
            case "YearMonth" -> YearMonth.of(2020, 1);
            case "LocalTime" -> LocalTime.NOON;
            case "Path" -> file;
            case "Upload" -> Upload.of(file);
            case "InputStream" -> new ByteArrayInputStream(new byte[1]);
            case "LongConsumer" -> (LongConsumer) sent -> {};
            default -> throw new AssertionError("No sample of " + type);
        };
    }

    private void fill(Object builder, int depth) {
        if (depth >= DEEPEST) {
            return;
        }
        List<Method> setters = Arrays.stream(builder.getClass().getDeclaredMethods())
                .filter(method ->
                        Modifier.isPublic(method.getModifiers()) && method.isAnnotationPresent(JsonProperty.class))
                .filter(method -> !isObjectForm(method))
                .sorted(Comparator.comparing((Method method) -> method.getName().matches("to|end.*|.*(To|Before|End)"))
                        .thenComparing(Method::getName))
                .toList();
        for (Method setter : setters) {
            try {
                setter.invoke(builder, of(setter.getGenericParameterTypes()[0], depth + 1));
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }
    }

    /** Such a member cannot be sent together with its plain form. */
    private static boolean isObjectForm(Method setter) {
        String type = setter.getDeclaringClass().getEnclosingClass().getName();
        return Reference.CATALOG
                .members(Reference.CATALOG.shape(type.replaceFirst("\\.\\w+\\.(\\w+)$", "#$1")))
                .stream()
                .anyMatch(member -> member.name().equals(setter.getName()) && member.is("objectFormOf"));
    }

    static Object call(Class<?> type, Object target, String method) {
        try {
            return type.getMethod(method).invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
