package io.hwspring.cloud.obs;

import io.hwspring.cloud.obs.internal.Names;
import io.hwspring.cloud.obs.internal.Xml;
import io.hwspring.cloud.obs.internal.XmlText;
import io.hwspring.cloud.obs.model.BucketAcl;
import io.hwspring.cloud.obs.model.BucketGrant;
import io.hwspring.cloud.obs.model.BucketPermission;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A bucket's ACL as XML. */
final class Acls {

    private static final String EVERYONE = "Everyone";

    private Acls() {}

    static BucketAcl read(Xml policy) {
        BucketAcl.Builder acl = BucketAcl.builder();
        policy.all("Owner").forEach(owner -> acl.ownerId(owner.text("ID")));
        for (Xml grant : policy.all("AccessControlList", "Grant")) {
            for (Xml grantee : grant.all("Grantee")) {
                acl.addGrant(each -> each.domainId(grantee.text("ID"))
                        .everyone(EVERYONE.equals(grantee.text("Canned")))
                        .permission(BucketPermission.of(grant.required("Permission")))
                        .delivered(grant.flag("Delivered")));
            }
        }
        return acl.build();
    }

    static XmlText write(BucketAcl acl) {
        List<?> grants = acl.grants().stream().map(Acls::write).toList();
        Map<String, @Nullable Object> elements = XmlText.elements(
                "Owner", Map.of("ID", Names.id("acl.ownerId", acl.ownerId())),
                "AccessControlList", Map.of("Grant", grants));
        elements.putAll(acl.extras());
        return XmlText.of("AccessControlPolicy", elements);
    }

    private static Object write(BucketGrant grant) {
        String account = grant.domainId();
        if (Boolean.TRUE.equals(grant.everyone()) == (account != null) || grant.permission() == null) {
            throw new IllegalArgumentException("A grant needs a permission, and either a domainId or everyone");
        }
        Map<String, @Nullable Object> elements = XmlText.elements(
                "Grantee", account != null ? Map.of("ID", account) : Map.of("Canned", EVERYONE),
                "Permission", grant.permission(),
                "Delivered", grant.delivered());
        elements.putAll(grant.extras());
        return elements;
    }
}
