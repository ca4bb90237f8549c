package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.wire.OpenEnum;
import io.hwspring.cloud.ecs.model.VolumeType;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A wrong import of an enum that several services have must not make a comparison false. */
class NamesakeEnumsTest {

    /** The same word for different things, or values that are spelt differently in each service. */
    private static final Set<String> UNRELATED = Set.of(
            "AccessMode",
            "CertificateType",
            "HealthCheckMethod",
            "InstanceStatus",
            "IpVersion",
            "NotificationType",
            "QuotaType",
            "SigningAlgorithm",
            "ZoneStatus");

    @Test
    void aServersDiskTypeIsThatOfAVolume() {
        Object ofVolume = io.hwspring.cloud.evs.model.VolumeType.SSD;

        assertThat(VolumeType.SSD).isEqualTo(ofVolume).hasSameHashCodeAs(ofVolume);
        assertThat(ofVolume).isEqualTo(VolumeType.SSD).isNotEqualTo(VolumeType.SAS);
    }

    @Test
    void everyPairIsEqualOrListedAsUnrelated() throws Exception {
        List<Class<?>> enums = EveryDataClassTest.modelClasses(OpenEnum.class).stream()
                .filter(type -> Samples.call(type, null, "values") instanceof List<?> values
                        && Samples.call(type, values.get(0), "value") instanceof String)
                .toList();
        Set<String> unequal = new TreeSet<>();
        for (Class<?> one : enums) {
            for (Class<?> other : enums) {
                boolean equal = valueOf(one).equals(valueOf(other));
                if (!one.getSimpleName().equals(other.getSimpleName())) {
                    assertThat(equal).as("%s and %s", one, other).isFalse();
                } else if (!equal) {
                    unequal.add(one.getSimpleName());
                }
            }
        }

        assertThat(unequal).containsExactlyInAnyOrderElementsOf(UNRELATED);
    }

    private static Object valueOf(Class<?> type) throws ReflectiveOperationException {
        return type.getMethod("of", String.class).invoke(null, "same");
    }
}
