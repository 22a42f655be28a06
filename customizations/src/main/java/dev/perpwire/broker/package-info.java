/** Typed clients for BHEX, its white labels and ACE. */
@NullMarked
package dev.perpwire.broker;

import org.jspecify.annotations.NullMarked;
