package io.hwspring.cloud.core.internal.paging;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fetches one page of one list. */
public interface PageSource<T> {

    /** Names the operation in errors. */
    String name();

    /**
     * @param parameters the paging parameters to add to the request
     * @param rest receives the reply's fields other than the items
     */
    List<T> fetch(Map<String, Object> parameters, Map<String, @Nullable Object> rest);

    /** Null for items without an id. */
    @Nullable
    String idOf(T item);
}
