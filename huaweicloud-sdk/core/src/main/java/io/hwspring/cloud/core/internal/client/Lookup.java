package io.hwspring.cloud.core.internal.client;

import io.hwspring.cloud.core.AmbiguousNameException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.ReadBackException;
import io.hwspring.cloud.core.internal.service.Absence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks for a resource: to find it, to see whether it is there, or to read back a new one. */
public final class Lookup {

    /** Servers read some name filters as regular expressions or lists, so only plain names are given to them. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_-]{1,64}");

    private Lookup() {}

    /** False if the cloud says that the resource does not exist. */
    public static boolean unlessAbsent(Runnable call) {
        return Absence.orEmpty(() -> {
                    call.run();
                    return true;
                })
                .isPresent();
    }

    /** For creates that answer with only an id. A failure must not look like the create's, or it would be repeated. */
    public static <T> T readBack(String operation, String id, Function<String, T> get) {
        try {
            return get.apply(id);
        } catch (HuaweiCloudException e) {
            throw new ReadBackException(
                    operation + ": " + id + " was created, so do not create it again, but it could not be read: "
                            + e.getMessage(),
                    id,
                    e);
        }
    }

    public static boolean isAbsent(Runnable get) {
        return !unlessAbsent(get);
    }

    /** @param gone asked first, since a job is accepted even for a resource that does not exist */
    public static Job<Boolean> unlessAbsent(boolean gone, Supplier<? extends Job<?>> delete) {
        Optional<? extends Job<?>> deletion = gone ? Optional.empty() : Absence.orEmpty(delete);
        return deletion.isEmpty() ? Job.completed(false) : deletion.get().map(result -> true);
    }

    /**
     * Tries the text as an id, then as an exact name.
     *
     * @param get null where a resource can only be listed
     * @param list takes a name to narrow the list by, or null for all of it
     * @param exists false for a deleted resource that the cloud still shows
     */
    public static <T> Optional<T> find(
            String resources,
            @Nullable String idOrName,
            @Nullable Function<String, T> get,
            Function<@Nullable String, Pager<T>> list,
            Function<T, @Nullable Object> id,
            Function<T, @Nullable Object> name,
            Predicate<T> exists) {
        if (idOrName == null || idOrName.isBlank()) {
            throw new IllegalArgumentException(resources + ".find: idOrName must not be null or blank");
        }
        Optional<T> byId = get == null ? Optional.empty() : getIfPresent(get, idOrName);
        if (byId.isPresent()) {
            return byId.filter(exists);
        }
        List<T> named = new ArrayList<>();
        for (T item : list.apply(get != null && PLAIN_NAME.matcher(idOrName).matches() ? idOrName : null)) {
            if (exists.test(item) && idOrName.equals(textOf(id, item))) {
                return Optional.of(item);
            } else if (exists.test(item) && idOrName.equals(textOf(name, item))) {
                named.add(item);
            }
        }
        if (named.size() > 1) {
            List<String> ids =
                    named.stream().map(item -> String.valueOf(textOf(id, item))).toList();
            throw new AmbiguousNameException(
                    resources + ".find: " + ids.size() + " matches are named '" + idOrName + "'; use one of the ids "
                            + ids,
                    ids);
        }
        return named.stream().findFirst();
    }

    private static <T> Optional<T> getIfPresent(Function<String, T> get, String id) {
        try {
            // Services answer 400 to an id of the wrong form.
            return Absence.orEmpty(e -> e instanceof NotFoundException || e.status() == 400, () -> get.apply(id));
        } catch (InvalidIdException e) {
            return Optional.empty();
        }
    }

    /** Null where the cloud left the value out, which {@code id()} reports by throwing. */
    static <T> @Nullable String textOf(Function<T, @Nullable Object> accessor, T item) {
        try {
            Object value = accessor.apply(item);
            return value == null ? null : value.toString();
        } catch (HuaweiCloudException e) {
            return null;
        }
    }
}
