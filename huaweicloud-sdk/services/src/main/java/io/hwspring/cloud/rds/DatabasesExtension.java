package io.hwspring.cloud.rds;

import io.hwspring.cloud.core.internal.client.Batches;
import io.hwspring.cloud.rds.model.GrantRequest;
import io.hwspring.cloud.rds.model.RevokeRequest;

/** The hand-written methods of {@link Databases}. */
final class DatabasesExtension {

    private static final int USERS_PER_CALL = 50;

    private DatabasesExtension() {}

    /**
     * Lets users read a database, or read and write it. Each 50 users are one call, so after a failure the earlier ones
     * have their rights.
     */
    static void grant(Databases databases, String instanceId, String databaseName, GrantRequest request) {
        if (request == null || request.users().size() <= USERS_PER_CALL) {
            databases.sendGrant(instanceId, databaseName, request);
            return;
        }
        Batches.of(request.users(), USERS_PER_CALL)
                .forEach(users -> databases.sendGrant(
                        instanceId,
                        databaseName,
                        request.toBuilder().users(users).build()));
    }

    /**
     * Takes away users' rights to a database. Each 50 users are one call, so after a failure the later ones keep their
     * rights.
     */
    static void revoke(Databases databases, String instanceId, String databaseName, RevokeRequest request) {
        if (request == null || request.users().size() <= USERS_PER_CALL) {
            databases.sendRevoke(instanceId, databaseName, request);
            return;
        }
        Batches.of(request.users(), USERS_PER_CALL)
                .forEach(users -> databases.sendRevoke(
                        instanceId,
                        databaseName,
                        request.toBuilder().users(users).build()));
    }
}
