package io.hwspring.cloud.emulator.internal.obs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The grants on a bucket or an object. Only those to everyone have an effect: the account may do all. */
record Acl(List<Grant> grants) {
    /** The account is null for everyone. A delivered grant on a bucket also holds for its objects. */
    record Grant(@Nullable String account, String permission, boolean delivered) {}

    private static final String ALL_USERS = "http://acs.amazonaws.com/groups/global/AllUsers";
    private static final List<String> PERMISSIONS = List.of("READ", "WRITE", "READ_ACP", "WRITE_ACP", "FULL_CONTROL");

    static Acl canned(@Nullable String name, String owner) {
        List<Grant> grants = new ArrayList<>(List.of(new Grant(owner, "FULL_CONTROL", false)));
        String canned = Objects.requireNonNullElse(name, "private");
        if (!canned.matches("private|bucket-owner-full-control|public-read(-write)?(-delivered)?")) {
            throw ObsError.invalid("'" + name + "' is not an ACL such as private, public-read or public-read-write");
        }
        if (canned.startsWith("public-read")) {
            grants.add(new Grant(null, "READ", canned.endsWith("-delivered")));
        }
        if (canned.startsWith("public-read-write")) {
            grants.add(new Grant(null, "WRITE", false));
        }
        return new Acl(grants);
    }

    /** From the header if there is one, else from the body. */
    static Acl read(ObsRequest request, String owner) {
        if (request.own("acl") != null) {
            return canned(request.own("acl"), owner);
        }
        List<Grant> grants = new ArrayList<>();
        for (Xml list : request.xml("AccessControlPolicy").all("AccessControlList")) {
            for (Xml grant : list.all("Grant")) {
                Xml grantee = grant.required("Grantee");
                boolean everyone = request.dialect.pick(
                        "Everyone".equals(grantee.text("Canned")), ALL_USERS.equals(grantee.text("URI")));
                String permission = grant.required("Permission").text();
                if (!PERMISSIONS.contains(permission) || (!everyone && grantee.text("ID") == null)) {
                    throw new ObsError(400, "MalformedACLError", "A grant needs a grantee and one of " + PERMISSIONS);
                }
                grants.add(new Grant(
                        everyone ? null : grantee.text("ID"), permission, "true".equals(grant.text("Delivered"))));
            }
        }
        return new Acl(grants);
    }

    boolean letsEveryone(String permission) {
        return toEveryone(permission).findAny().isPresent();
    }

    boolean deliversToEveryone(String permission) {
        return toEveryone(permission).anyMatch(Grant::delivered);
    }

    private Stream<Grant> toEveryone(String permission) {
        return grants.stream()
                .filter(grant -> grant.account() == null
                        && List.of(permission, "FULL_CONTROL").contains(grant.permission()));
    }

    Xml write(Dialect dialect, String owner, boolean ofBucket) {
        Xml policy = new Xml("AccessControlPolicy");
        policy.open("Owner").add("ID", owner);
        Xml list = policy.open("AccessControlList");
        for (Grant grant : grants) {
            Xml entry = list.open("Grant");
            Xml grantee = entry.open("Grantee").add("ID", grant.account());
            if (grant.account() == null) {
                grantee.add(dialect.pick("Canned", "URI"), dialect.pick("Everyone", ALL_USERS));
            }
            entry.add("Permission", grant.permission());
            if (dialect == Dialect.S3) {
                grantee.attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                        .attribute("xsi:type", grant.account() == null ? "Group" : "CanonicalUser");
            } else if (ofBucket) {
                entry.add("Delivered", grant.delivered());
            }
        }
        return policy;
    }
}
