/** Our client beside Huawei's SDK and a bare socket. {@link io.hwspring.cloud.peers.benchmark.Report} runs it all. */
@NullMarked
package io.hwspring.cloud.peers.benchmark;

import org.jspecify.annotations.NullMarked;
