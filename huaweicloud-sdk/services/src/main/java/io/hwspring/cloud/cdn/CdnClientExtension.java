package io.hwspring.cloud.cdn;

/** The hand-written methods of {@link CdnClient}. */
final class CdnClientExtension {

    private CdnClientExtension() {}

    /**
     * This client with another enterprise project in all its calls, the polls of its tasks included. {@code all} stands
     * for every one, but is no place to create a domain in.
     */
    static CdnClient inEnterpriseProject(CdnClient cdn, String enterpriseProjectId) {
        if (enterpriseProjectId == null || enterpriseProjectId.isBlank()) {
            throw new IllegalArgumentException(
                    "cdn inEnterpriseProject: enterpriseProjectId must not be null or blank");
        }
        return new CdnClient(new EnterpriseProjectExecutor(cdn.executor(), enterpriseProjectId));
    }
}
