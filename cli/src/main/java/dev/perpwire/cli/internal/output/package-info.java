/** Writes tables, JSON, CSV and live views, and keeps a venue's text harmless. */
@NullMarked
package dev.perpwire.cli.internal.output;

import org.jspecify.annotations.NullMarked;
