/** Who calls, and where: accounts, projects, logins, agencies and ids. Outside the compatibility promise. */
@NullMarked
package io.hwspring.cloud.core.internal.account;

import org.jspecify.annotations.NullMarked;
