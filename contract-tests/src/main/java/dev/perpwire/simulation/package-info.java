/**
 * The real client and the sandbox on one thread and a virtual clock. A {@link Scenario} is what a
 * seed has chosen, a {@link Run} plays it, and each {@link Rule} judges it from the {@link Ledger}.
 */
package dev.perpwire.simulation;
