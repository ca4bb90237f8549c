package io.hwspring.cloud.core.internal.job;

import io.hwspring.cloud.core.JobProgress;
import java.util.List;

/** What one poll told. */
record Reading(JobProgress progress, List<String> resourceIds) {}
