package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.util.List;

/** One way to ask the canned server for servers. Safe for many threads. */
interface Contender extends AutoCloseable {

    /** Fetches one server, and gives its id. */
    String one() throws IOException;

    List<?> page(int size) throws IOException;

    @Override
    default void close() {}
}
