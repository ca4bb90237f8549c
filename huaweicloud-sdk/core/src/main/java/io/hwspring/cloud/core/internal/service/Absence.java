package io.hwspring.cloud.core.internal.service;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Calls to which "there is none" is an answer. Their spans and metrics show no failure for it. */
public final class Absence {

    private static final ThreadLocal<Predicate<ServiceException>> EXPECTED = new ThreadLocal<>();

    private Absence() {}

    /** Empty after a {@link NotFoundException}. */
    public static <T> Optional<T> orEmpty(Supplier<T> calls) {
        return orEmpty(NotFoundException.class::isInstance, calls);
    }

    /** Empty after a refusal that means absence. */
    public static <T> Optional<T> orEmpty(Predicate<ServiceException> meansAbsence, Supplier<T> calls) {
        Predicate<ServiceException> outer = EXPECTED.get();
        EXPECTED.set(outer == null ? meansAbsence : meansAbsence.or(outer));
        try {
            return Optional.of(calls.get());
        } catch (ServiceException e) {
            if (meansAbsence.test(e)) {
                return Optional.empty();
            }
            throw e;
        } finally {
            if (outer == null) {
                EXPECTED.remove();
            } else {
                EXPECTED.set(outer);
            }
        }
    }

    /** Whether this thread's caller takes the refusal for an answer. */
    public static boolean isExpected(ServiceException refusal) {
        Predicate<ServiceException> expected = EXPECTED.get();
        return expected != null && expected.test(refusal);
    }
}
