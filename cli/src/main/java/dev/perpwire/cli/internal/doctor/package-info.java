/** The doctor's checks and its report. */
@NullMarked
package dev.perpwire.cli.internal.doctor;

import org.jspecify.annotations.NullMarked;
