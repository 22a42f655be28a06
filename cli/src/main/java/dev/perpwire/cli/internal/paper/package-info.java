/** Carries a real venue's public data into a sandbox. */
@NullMarked
package dev.perpwire.cli.internal.paper;

import org.jspecify.annotations.NullMarked;
