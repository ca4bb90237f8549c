package io.hwspring.cloud.peers.benchmark;

/** What every client is told. None of it exists anywhere but on the benchmark's own servers. */
final class Account {

    static final String REGION = "cn-north-4";
    static final String ACCESS_KEY = "BENCHMARKACCESSKEY00";
    static final String SECRET_KEY = "benchmark-secret-key-of-forty-characters";
    static final String PROJECT_ID = "52d0a8e1c6f34b79a1e5093bd7c48f60";
    static final String SERVER_ID = "c81f4a70-2e9b-4d35-86c7-b03a5e1d92f4";

    private Account() {}

    static String endpoint(int port) {
        return "http://127.0.0.1:" + port;
    }
}
