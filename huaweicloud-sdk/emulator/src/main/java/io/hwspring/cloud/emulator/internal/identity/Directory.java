package io.hwspring.cloud.emulator.internal.identity;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import org.jspecify.annotations.Nullable;

/** The account's users, permanent keys and agencies. */
public final class Directory {
    private static final String SECRET = "secret";
    private static final String GENERATION = "generation";

    public final Table users = new Table("User", "IAM.0004");
    public final Table keys = new Table("Access key", "IAM.0004", "access");
    public final Table agencies = new Table("Agency", "IAM.0004");
    private final Account account;

    private Directory(Account account) {
        this.account = account;
    }

    public static Directory of(Account account) {
        return account.state(Directory.class, Directory::new);
    }

    public static Directory of(Call call) {
        return of(call.account());
    }

    /** The same after every reset, so that the owner's tokens outlive one. */
    public String ownerId() {
        return Ids.hex(account.id() + "/owner");
    }

    public void seed(Owner owner) {
        setSecret(addUser(ownerId(), owner.username()), owner.password());
        addKey(ownerId(), owner.accessKey(), owner.secretKey(), "");
    }

    public Obj addUser(String id, String name) {
        return users.add(Obj.of("id", id, "name", name, "domain_id", account.id(), "enabled", true)
                .set("description", "", "pwd_status", false, "create_time", Times.MICROS.format(account.now())));
    }

    public Obj addKey(String userId, String access, String secret, String description) {
        Obj key = keys.add(Obj.of("access", access, "user_id", userId, "status", "active", "description", description)
                .set("create_time", Times.MICROS_Z.format(account.now())));
        setSecret(key, secret);
        return key;
    }

    /** A user's password or a key's secret; null for a user who has no password. */
    public static @Nullable String secret(Obj userOrKey) {
        return userOrKey.hidden().strOrNull(SECRET);
    }

    public static void setSecret(Obj userOrKey, String secret) {
        userOrKey.hidden().set(SECRET, secret);
    }

    /** Ends the user's tokens and temporary keys. */
    public static void revokeSessions(Obj user) {
        user.hidden().set(GENERATION, generation(user) + 1);
    }

    static int generation(Obj user) {
        return user.hidden().integer(GENERATION, 0);
    }
}
