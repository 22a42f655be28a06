/**
 * A venue on loopback for testing trading bots. Start at {@link dev.perpwire.sandbox.Sandbox}.
 * Packages under {@code internal} carry no compatibility promise.
 */
package dev.perpwire.sandbox;
