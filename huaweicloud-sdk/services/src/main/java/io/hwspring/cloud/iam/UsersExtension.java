package io.hwspring.cloud.iam;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.iam.model.User;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hand-written methods of {@link Users}. */
final class UsersExtension {

    private UsersExtension() {}

    /**
     * The one with this id or exact name, whether enabled or not, or nothing.
     *
     * @throws io.hwspring.cloud.core.AmbiguousNameException if several match
     */
    static Optional<User> find(Users users, String idOrName) {
        // A list holds either the enabled users or the others.
        return search(idOrName, users::get, name -> users.list(filter -> filter.name(name)))
                .or(() -> search(idOrName, null, name -> users.list(filter -> filter.enabled(false))));
    }

    private static Optional<User> search(
            String idOrName, @Nullable Function<String, User> get, Function<@Nullable String, Pager<User>> list) {
        return Lookup.find("iam users", idOrName, get, list, User::id, User::name, user -> true);
    }
}
