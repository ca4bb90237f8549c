package io.hwspring.cloud.doctor;

import io.hwspring.cloud.obs.model.Bucket;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The calls that the models give, and those of OBS, whose model has no operations. */
final class AllCalls {

    private AllCalls() {}

    static List<ServiceCalls> byService() {
        return Stream.concat(ModelledCalls.all().stream(), Stream.of(obs()))
                .sorted(Comparator.comparing(ServiceCalls::service))
                .toList();
    }

    /** The list spans all regions, and a bucket of another would answer 404. */
    private static ServiceCalls obs() {
        ServiceCalls calls = new ServiceCalls("obs");
        calls.list("buckets.list", cloud -> cloud.obs().buckets().list())
                .regionOfItems(Bucket::region)
                .thenGet(
                        "buckets.get",
                        Bucket::name,
                        (cloud, name) -> cloud.obs().buckets().get(name));
        return calls;
    }
}
